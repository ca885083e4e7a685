"""The flank of the wheel's tooth as a grid of points, as fine as a tolerance needs."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculations.inputs import refuse
from calculations.text import Text
from calculations.worm.solids import hobbing
from calculations.worm.solids.mesh import Floats, cartesian
from calculations.worm.solids.shape import EXPORT_TOLERANCE, PairShape
from calculations.worm.solids.thread import check_thread

# In all the teeth together. Each cell of the grid is two triangles on each of two flanks.
MOST_TRIANGLES = 600_000
_MOST_CELLS = 4000
_MOST_ROUNDS = 7
# Where the mesh cannot touch the worm, it may be this many tolerances from the true surface.
_SLACK = 4


class Flank(NamedTuple):
    """The anticlockwise side of a gap. Rows go across the face, and columns from the root to the tip.

    `z` has a value for each row, and is symmetric about zero. `angle` is in radians about Z from the
    middle of the gap. The other side of the gap has the same radii, and the angles `-angle[::-1]`.
    `heights` has a value for each column, from 0 to 1. The flank is smooth as a function of it.
    `other_diagonal` says for each cell which diagonal is nearer to the true flank.
    """

    z: Floats
    heights: Floats
    radius: Floats
    angle: Floats
    other_diagonal: NDArray[np.bool_]

    @property
    def largest_diameter(self) -> float:
        """The wheel's true daM2. A narrow rim or trimmed teeth make it less than the shape's."""
        return 2 * float(self.radius.max())


class _Errors(NamedTuple):
    """How far the middles of a grid's edges stand out of the true flank, into the gap."""

    across: Floats
    upward: Floats
    diagonal: Floats


def wheel_flank(shape: PairShape, tolerance: float = EXPORT_TOLERANCE) -> Flank:
    """The flank on a grid whose triangles stay within `tolerance` of it, and do not stand out of it.

    Raises `RefusedError` if the hob leaves no teeth.
    """
    check_thread(shape)
    most_cells = min(MOST_TRIANGLES / (4 * shape.z2), _MOST_CELLS)
    z, heights = first_stations(shape), np.linspace(0, 1, 4)
    for rounds_left in reversed(range(_MOST_ROUNDS)):
        fine = flank_at(shape, halved(z), halved(heights))
        errors, other_diagonal, lean = _errors(fine)
        by_row, by_column = _needs(shape, fine, errors)
        finer = _refined(z, heights, by_row / tolerance, by_column / tolerance, most_cells)
        if not rounds_left or len(finer[0]) + len(finer[1]) == len(z) + len(heights):
            break
        z, heights = finer
    radius, angle = fine.radius[::2, ::2], fine.angle[::2, ::2]
    thickness = math.tau / shape.z2 - angle - angle[::-1]
    relief = np.minimum(_relief(errors) / (radius * lean), thickness / 3)
    return Flank(z, heights, radius, angle + relief, other_diagonal)


def flank_at(shape: PairShape, z: Floats, heights: Floats) -> Flank:
    """The exact flank at places `z` that are symmetric about zero, and at `heights` from 0 to 1."""
    root, tip = hobbing.root_radius(shape, z)[:, None], hobbing.tip_radius(shape, z)[:, None]
    # The fillet leaves the root at a tangent, so the points crowd towards the root.
    radius = root + (tip - root) * heights**2
    angle = hobbing.gap_side(shape, radius, z[:, None])
    thickness = radius * (math.tau / shape.z2 - angle - angle[::-1])
    if not (thickness.min() > hobbing.NARROWEST_TIP * shape.m / 2 and (tip - root).min() > 0.01 * shape.m):
        refuse("z2", Text("The hob would cut through the wheel's teeth."))
    return Flank(z, heights, radius, angle, np.zeros((len(z) - 1, len(heights) - 1), dtype=bool))


def first_stations(shape: PairShape) -> Floats:
    """The places across the face that every grid has: the middle, the blank's corners and the faces."""
    face = hobbing.toothed_half_width(shape)
    places = [0.0]
    for corner in hobbing.blank_corners(shape):
        if places[-1] + 1e-3 * shape.m < corner < face - 1e-3 * shape.m:
            places.append(corner)
    half = np.array([*places, face])
    half = np.insert(half, 1, half[1] / 2)
    return np.concatenate([-half[:0:-1], half])


def halved(values: Floats) -> Floats:
    """The values, with the middle of each interval put between them."""
    return np.insert(values, np.arange(1, len(values)), (values[:-1] + values[1:]) / 2)


def _errors(fine: Flank) -> tuple[_Errors, NDArray[np.bool_], Floats]:
    """The errors of the grid that has every second point of `fine`, and the better diagonal of each cell.

    Last comes the share of each point's normal that lies along the wheel's circle.
    """
    points = cartesian(fine.radius, fine.angle, fine.z[:, None])
    normal = np.cross(np.gradient(points, axis=1), np.gradient(points, axis=0))
    normal /= np.linalg.norm(normal, axis=-1, keepdims=True)

    def error(start: Floats, end: Floats, row: int, column: int) -> Floats:
        middles = np.s_[row::2, column::2]
        return np.asarray((((start + end) / 2 - points[middles]) * normal[middles]).sum(axis=-1))

    grid = points[::2, ::2]
    rising, falling = error(grid[:-1, :-1], grid[1:, 1:], 1, 1), error(grid[:-1, 1:], grid[1:, :-1], 1, 1)
    other = _weight(falling) < _weight(rising)
    across, upward = error(grid[:-1], grid[1:], 1, 0), error(grid[:, :-1], grid[:, 1:], 0, 1)
    lean = (normal * cartesian(1, fine.angle - math.pi / 2, 0)).sum(axis=-1)[::2, ::2]
    return _Errors(across, upward, np.where(other, falling, rising)), other, np.maximum(lean, 0.3)


def _weight(error: Floats) -> Floats:
    """An error that only takes material from the tooth counts for less."""
    return np.maximum(error, -error / 2)


def _needs(shape: PairShape, fine: Flank, errors: _Errors) -> tuple[Floats, Floats]:
    """The worst error between each two rows, and between each two columns."""
    clearance = shape.hob_radius - shape.da1 / 2
    slack = np.where(fine.radius - fine.radius[:, :1] < clearance, _SLACK, 1)
    across, upward = _weight(errors.across) / slack[1::2, ::2], _weight(errors.upward) / slack[::2, 1::2]
    diagonal = _weight(errors.diagonal) / slack[1::2, 1::2]
    # A bad diagonal is mended by dividing its cell in the direction that is already the worse.
    blame_row = across[:, :-1] + across[:, 1:] > upward[:-1] + upward[1:]
    edges = fine.radius[:, [0, -1]]
    outline = np.abs((edges[:-2:2] + edges[2::2]) / 2 - edges[1::2]) / 2
    by_row = np.concatenate([across, diagonal * blame_row, outline], axis=1).max(axis=1)
    by_column = np.concatenate([upward, diagonal * ~blame_row]).max(axis=0)
    return np.maximum(by_row, by_row[::-1]), by_column


def _refined(
    z: Floats, heights: Floats, by_row: Floats, by_column: Floats, most_cells: float
) -> tuple[Floats, Floats]:
    """Halve the intervals whose error is over 1. If that makes too many cells, halve only the worst."""
    limits = np.unique(np.concatenate([[1], by_row[by_row > 1], by_column[by_column > 1]]))
    rows, columns = (len(each) + (each > limits[:, None]).sum(axis=1) for each in (by_row, by_column))
    limit = limits[rows * columns <= most_cells].min(initial=limits[-1])

    def divided(values: Floats, errors: Floats) -> Floats:
        return np.sort(np.concatenate([values, halved(values)[1::2][errors > limit]]))

    return divided(z, by_row), divided(heights, by_column)


def _relief(errors: _Errors) -> Floats:
    """How far to sink each point into the tooth, so that no triangle round it stands out of the flank."""
    across, upward, diagonal = (np.maximum(each, 0) for each in errors)
    sides = np.maximum(across[:, :-1], across[:, 1:]), np.maximum(upward[:-1], upward[1:])
    # A triangle's middle is off by 4/9 of the sum of its three edges' errors.
    cells = np.pad(np.max([*sides, diagonal, 4 / 9 * (sides[0] + sides[1] + diagonal)], axis=0), 1)
    return np.asarray(np.max([cells[:-1, :-1], cells[:-1, 1:], cells[1:, :-1], cells[1:, 1:]], axis=0))
