"""What the hob leaves of the wheel's blank.

A point of the wheel is given by its `radius`, its place `z` across the face, and its angle about Z from
the middle of a gap. Turning the hob is the same as sliding it along its axis, like a rack. So the side
of the gap at each point is the greatest of one function of the wheel's turn, and needs no cutting of solids.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from calculations.worm.solids.mesh import Floats
from calculations.worm.solids.shape import PairShape
from calculations.worm.solids.thread import half_thickness

# In modules: the land that is left on a tooth that would be pointed, and the shallowest gap.
NARROWEST_TIP, _SHALLOWEST = 0.05, 0.05
_TURNS = np.linspace(-1, 1, 25)


def reach(shape: PairShape, radius: ArrayLike, z: ArrayLike, turn: Floats) -> tuple[Floats, Floats]:
    """The angle in the wheel up to which the thread reaches, and the distance from the worm's axis.

    Both are for the moment when the point at (`radius`, `z`) is `turn` radians past the line of centres.
    """
    y = shape.aw - np.multiply(radius, np.cos(turn))
    distance = np.sqrt(y**2 + np.square(z))
    middle = np.multiply(radius, np.sin(turn)) - shape.advance * np.arctan2(z, y)
    return turn + (half_thickness(shape, distance) - middle) / shape.r2, distance


def gap_side(shape: PairShape, radius: ArrayLike, z: ArrayLike) -> Floats:
    """The angle of the gap's anticlockwise side. By symmetry, its other side is −gap_side(radius, −z)."""
    radius, z = (each[..., None] for each in np.broadcast_arrays(radius, z))
    in_reach = np.arccos(np.minimum(root_radius(shape, z) / radius, 1))
    # Single precision is several times quicker, and is enough to find where the peak is.
    rough: list[Any] = [each.astype(np.float32) for each in (radius, z, in_reach * _TURNS)]
    angles = reach(shape, *rough)[0]
    # An undercut flank has two peaks. A parabola through each three samples shows which is the higher.
    before, middle, after = angles[..., :-2], angles[..., 1:-1], angles[..., 2:]
    slope, bend = (after - before) / 2, after + before - 2 * middle
    step = np.clip(slope / np.maximum(-bend, 1e-15), -1, 1)
    best = np.argmax(middle + step * (slope + step * bend / 2), axis=-1, keepdims=True)
    turn = _TURNS[best + 1] + np.take_along_axis(step, best, axis=-1) * (_TURNS[1] - _TURNS[0])
    return reach(shape, radius, z, in_reach * turn)[0][..., 0] + shape.backlash / (2 * shape.r2)


def tooth_thickness(shape: PairShape, radius: Floats, z: Floats) -> Floats:
    """The tooth's thickness along the arc. It is negative above the point of a pointed tooth."""
    return radius * (math.tau / shape.z2 - gap_side(shape, radius, z) - gap_side(shape, radius, -z))


def root_radius(shape: PairShape, z: ArrayLike) -> Floats:
    return _torus(shape, shape.hob_radius, z)


def blank_radius(shape: PairShape, z: ArrayLike) -> Floats:
    """The radius of the turned blank: the throat, the largest diameter beside it, and the chamfers."""
    chamfered = outer_radius(shape) + np.minimum(blank_corners(shape)[1] - np.abs(z), 0)
    return np.asarray(np.minimum(_torus(shape, shape.throat_radius, z), chamfered))


def outer_radius(shape: PairShape) -> float:
    """Half of daM2, but never so much that the rim would close round the worm."""
    return min(max(shape.daM2, shape.da2) / 2, shape.aw - 0.1 * shape.throat_radius)


def blank_corners(shape: PairShape) -> tuple[float, float]:
    """The places across the face where the throat ends and where the chamfer begins.

    The chamfer gives way to the throat, so that the rim keeps its largest diameter.
    """
    throat = math.sqrt(max(shape.throat_radius**2 - (shape.aw - outer_radius(shape)) ** 2, 0))
    return throat, max(throat, shape.b2 / 2 - shape.rim_chamfer)


def tip_radius(shape: PairShape, z: Floats) -> Floats:
    """The radius of the teeth's tips: the blank's, or less where a pointed tooth is trimmed."""
    tip, land = blank_radius(shape, z), NARROWEST_TIP * shape.m
    pointed = tooth_thickness(shape, tip, z) < land
    if pointed.any():
        z = z[pointed]
        low, high = root_radius(shape, z), tip[pointed]
        for _ in range(14):
            middle = (low + high) / 2
            thick = tooth_thickness(shape, middle, z) >= land
            low, high = np.where(thick, middle, low), np.where(thick, high, middle)
        tip[pointed] = low
    return tip


def toothed_half_width(shape: PairShape) -> float:
    """Half of b2, unless the rim is so wide that the gaps run out before they reach its faces."""
    z = np.linspace(0, shape.b2 / 2, 1001)
    deep = blank_radius(shape, z) - root_radius(shape, z) >= _SHALLOWEST * shape.m
    return float(z[np.argmin(deep) - 1])


def _torus(shape: PairShape, radius: float, z: ArrayLike) -> Floats:
    """The distance from the wheel's axis to a circle about the worm's axis."""
    return np.asarray(shape.aw - np.sqrt(np.maximum(radius**2 - np.square(z), 0)))
