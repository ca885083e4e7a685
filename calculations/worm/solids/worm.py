"""The worm as a solid: its thread, cut off and chamfered at both ends, and its shaft.

It is made about the Z axis and then put in its place. Until then a point of the thread is a row of
(radius, angle, z), in which the helices, the chamfers and the end faces are all straight or flat.
"""

import math

import numpy as np
from numpy.typing import NDArray

from calculations.worm.solids.mesh import (
    Floats,
    Indices,
    Mesh,
    MeshBuilder,
    Outline,
    Ring,
    cartesian,
    grid_triangles,
    segments,
)
from calculations.worm.solids.shaft import shaft_outline, turn
from calculations.worm.solids.shape import EXPORT_TOLERANCE, PairShape
from calculations.worm.solids.thread import check_thread, half_thickness, thread_section

MOST_TRIANGLES = 300_000
_MOST_ROWS = 24
# The shaft beside the thread is at most this share of the root diameter, so that the groove runs out.
_THICKEST_NECK = 0.98
# In modules. A cut that passes this near to a vertex goes through it, and leaves no sliver.
_SNAP = 1e-3


def worm_solid(shape: PairShape, tolerance: float = EXPORT_TOLERANCE) -> Mesh:
    """The worm with its shaft, in its place. Raises `RefusedError` if the thread cannot be made."""
    check_thread(shape)
    builder = MeshBuilder(tolerance)
    points, triangles = _cut_to_length(shape, *_long_thread(shape, tolerance))
    ids = builder.add(cartesian(*points.T))
    builder.cover(ids[triangles])
    left, right = (_end_ring(points, ids, triangles, side * shape.b1 / 2) for side in (-1, 1))
    before, after = shaft_ends(shape)
    keyseat = shape.shaft.keyseat if shape.shaft else None
    builder.join([turn(builder, before[:-1], keyseat)[1], builder.ring(*before[-1], left.angles), left])
    builder.join([right, builder.ring(*after[0], right.angles), turn(builder, after[1:], keyseat)[0]])
    vertices, triangles = builder.mesh()
    return Mesh(vertices[:, [2, 0, 1]] - [0, shape.aw, 0], triangles)


def shaft_ends(shape: PairShape) -> tuple[Outline, Outline]:
    """The outlines of the shaft to the left of the thread and to the right of it."""
    outline = shaft_outline(shape.shaft) if shape.shaft else []
    mirrored = [(radius, -z) for radius, z in reversed(outline)]
    right = [(radius, -z) for radius, z in reversed(_left_end(shape, mirrored))]
    return _left_end(shape, outline), right


def chamfer_size(shape: PairShape) -> float:
    """The chamfer at each end of the thread. It takes no more than half the thread's depth."""
    return min(shape.thread_chamfer, (shape.da1 - shape.df1) / 4)


def _left_end(shape: PairShape, outline: Outline) -> Outline:
    face, thickest = -shape.b1 / 2, _THICKEST_NECK * shape.df1 / 2
    beyond = [(radius, z) for radius, z in outline if z < face - _SNAP * shape.m]
    if not beyond:
        return [(0, face), (thickest / 2, face)]
    radius, z = beyond[-1]
    if radius <= thickest:
        return [*beyond, (radius, face)]
    groove = max(face - shape.m, (z + face) / 2)
    return [*beyond, (radius, groove), (thickest, groove), (thickest, face)]


def _grid_size(shape: PairShape, tolerance: float) -> tuple[int, int, int]:
    """The numbers of columns round the worm, of rows up a flank, and of pitches to each side."""
    pitches = math.ceil(shape.b1 / 2 / shape.p) + shape.z1 + 1
    depth = (shape.da1 - shape.df1) / 2
    bend = np.abs(np.diff(half_thickness(shape, np.linspace(shape.df1 / 2, shape.da1 / 2, 17)), 2)).max()
    columns = segments(shape.da1 / 2, tolerance)
    # A cell of a helicoid is twisted, so its triangles miss it even where the section is straight.
    twist = abs(shape.advance) * math.tau / columns * depth / (2 * shape.df1)
    rows = min(math.ceil(max(twist / tolerance, 16 * math.sqrt(bend / (8 * tolerance)))), _MOST_ROWS)
    most_cells = MOST_TRIANGLES / (4 * (shape.b1 / shape.p + 2))
    if (excess := (rows + 1) * columns / most_cells) > 1:
        rows = math.ceil(rows / math.sqrt(excess))
        columns = math.ceil(most_cells / (rows + 1))
    return columns, rows, pitches


def _long_thread(shape: PairShape, tolerance: float) -> tuple[Floats, Indices]:
    """The points and triangles of a thread that is longer than the worm."""
    columns, rows, pitches = _grid_size(shape, tolerance)
    radii, half = thread_section(shape, rows)
    section = np.concatenate([-half, half[::-1]]) + shape.p * np.arange(-pitches, pitches + 1)[:, None]
    radius = np.tile(np.concatenate([radii, radii[::-1]]), len(section))[:, None]
    angle = np.arange(columns) * math.tau / columns
    z = section.reshape(-1, 1) + shape.advance * angle
    points = np.stack(np.broadcast_arrays(radius, angle, z), axis=-1).reshape(-1, 3)
    ids = np.arange(len(points)).reshape(z.shape)
    # After a whole turn a helix meets the first column z1 pitches further on.
    lead, right_hand = shape.z1 * section.shape[1], shape.advance > 0
    grid = np.hstack([ids[:-lead], ids[lead:, :1]] if right_hand else [ids[lead:], ids[:-lead, :1]])
    # Of a cell's two diagonals, this one lies inside the thread, so the mesh never touches the wheel.
    return points, grid_triangles(grid, other_diagonal=right_hand)


def _cut_to_length(shape: PairShape, points: Floats, triangles: Indices) -> tuple[Floats, Indices]:
    half, snap = shape.b1 / 2, _SNAP * shape.m
    for side in (-1, 1):
        points[np.abs(side * points[:, 2] - half) < snap, 2] = side * half
    # Only the triangles at the ends are cut, which is much quicker than looking at them all again.
    along = np.abs(points[:, 2])
    at_end = _corners(along > half - chamfer_size(shape) - snap, triangles) > 0
    middle = triangles.compress(~at_end, axis=0)
    ends = triangles.compress(at_end & (_corners(along < half, triangles) > 0), axis=0)
    for side in (-1, 1):
        points, ends = _split(points, ends, side * points[:, 2] - half)
        ends = ends[_corners(side * points[:, 2] > half + snap / 2, ends) == 0]
    points, ends = _chamfered(shape, points, ends)
    return points, np.concatenate([middle, ends])


def _chamfered(shape: PairShape, points: Floats, triangles: Indices) -> tuple[Floats, Indices]:
    half, snap = shape.b1 / 2, _SNAP * shape.m
    if not shape.thread_chamfer:
        return points, triangles
    cone = shape.da1 / 2 + half - chamfer_size(shape)
    above = points[:, 0] + np.abs(points[:, 2]) - cone
    points, triangles = _split(points, triangles, np.where(np.abs(above) < snap, 0, above))
    points[:, 0] = np.minimum(points[:, 0], cone - np.abs(points[:, 2]))
    return points, triangles


def _split(points: Floats, triangles: Indices, level: Floats) -> tuple[Floats, Indices]:
    """Divide the triangles along the line on which `level`, a value at each point, is zero."""
    above = (level > 0)[triangles]
    count = above.sum(axis=1)
    crossed = count % 3 > 0
    # Each crossed triangle is turned so that its first corner is the one alone on its side.
    alone = np.argmax(above[crossed] == (count[crossed] == 1)[:, None], axis=1)
    a, b, c = np.take_along_axis(triangles[crossed], (alone[:, None] + np.arange(3)) % 3, axis=1).T
    ends = np.sort([np.concatenate([a, a]), np.concatenate([b, c])], axis=0)
    keys, edge = np.unique(ends[0] * len(points) + ends[1], return_inverse=True)
    start, end = np.divmod(keys, len(points))
    along = points[end] - points[start]
    along[:, 1] = (along[:, 1] + math.pi) % math.tau - math.pi
    crossings = points[start] + along * (level[start] / (level[start] - level[end]))[:, None]
    new = np.select([level[start] == 0, level[end] == 0], [start, end], len(points) + np.arange(len(keys)))
    ab, ac = new[edge].reshape(2, -1)
    pieces = np.stack([a, ab, ac, ab, b, c, ab, c, ac], axis=-1).reshape(-1, 3)
    pieces = pieces[(pieces != np.roll(pieces, 1, axis=1)).all(axis=1)]
    return np.concatenate([points, crossings]), np.concatenate([triangles[~crossed], pieces])


def _corners(marked: NDArray[np.bool_], triangles: Indices) -> NDArray[np.uint8]:
    """How many corners of each triangle are marked."""
    first, second, third = marked.view(np.uint8)[triangles].T
    return np.asarray(first + second + third)


def _end_ring(points: Floats, ids: Indices, triangles: Indices, z: float) -> Ring:
    """The outline of the thread in one of its end faces."""
    on_face = np.unique(triangles[(np.abs(points[:, 2] - z) < 1e-9 * abs(z))[triangles]])
    angles = points[on_face, 1] % math.tau
    order = np.argsort(angles)
    return Ring(ids[on_face[order]], angles[order])
