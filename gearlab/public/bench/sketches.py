"""The flat pictures on which a student counts, in the units of their SVG, where y points down.

Each is scaled to fill its frame, so it shows the part's shape and none of its sizes.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calculations.worm.solids import PairShape, thread_section
from calculations.worm.solids.flank import flank_at
from calculations.worm.solids.mesh import Floats

_END_RADIUS = 92
_SIDE_RADIUS, _SIDE_HALF_HEIGHT = 70, 200
# A tooth is as wide as a thumb, however many there are.
_TOOTH_PITCH = 52


class WormEnd(NamedTuple):
    """The worm from its end. Each start is the `thread`, turned by one of the `angles`."""

    thread: str
    crest: str
    root_radius: float
    angles: list[float]


class WormSide(NamedTuple):
    """The worm standing upright. Each turn of its thread is these paths, moved down by one of the `places`.

    One turn of the worm to the right moves the thread down by `lead`.
    """

    far: str
    upper: str
    lower: str
    crest: str
    root_radius: float
    places: list[float]
    pitch: float
    lead: float


class WheelFace(NamedTuple):
    """The wheel from its face. The `tooth` points up."""

    tooth: str
    radius: float
    root_radius: float
    angles: list[float]


class Sketches(NamedTuple):
    """`wheel_turn` is how far the wheel goes in one turn of the worm, in degrees."""

    end: WormEnd
    side: WormSide
    wheel: WheelFace
    wheel_turn: float


@lru_cache(maxsize=512)
def sketches_of(shape: PairShape) -> Sketches:
    return Sketches(_worm_end(shape), _worm_side(shape), _wheel_face(shape), round(360 / shape.ratio, 5))


def path(points: ArrayLike, *, closed: bool = True) -> str:
    return "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in np.asarray(points)) + ("z" if closed else "")


def _worm_end(shape: PairShape) -> WormEnd:
    scale = 2 * _END_RADIUS / shape.da1
    radii, half_thickness = thread_section(shape, 14)
    radii, half_angles = radii * scale, half_thickness / abs(shape.advance)
    crest = _polar(radii[-1], np.linspace(-half_angles[-1], half_angles[-1], 13))
    thread = [_polar(radii, -half_angles), crest, _polar(radii, half_angles)[::-1], np.zeros((1, 2))]
    return WormEnd(
        path(np.concatenate(thread)), path(crest, closed=False), round(radii[0], 1), _spaced(shape.z1)
    )


def _worm_side(shape: PairShape) -> WormSide:
    scale = 2 * _SIDE_RADIUS / shape.da1
    (root, tip), (foot, land) = (each * scale for each in thread_section(shape, 1))
    advance, pitch = shape.advance * scale, shape.p * scale
    near = np.linspace(-math.pi / 2, math.pi / 2, 13)

    def helix(radius: float, down: float, angles: Floats = near) -> Floats:
        return np.column_stack([radius * np.sin(angles), down - advance * angles])

    def band(first: Floats, second: Floats) -> str:
        return path(np.concatenate([first, second[::-1]]))

    far = near + math.pi
    reach = math.ceil(_SIDE_HALF_HEIGHT / pitch) + shape.z1 + 1
    return WormSide(
        far="".join(band(helix(root, -way * foot, far), helix(tip, way * land, far)) for way in (1, -1)),
        upper=band(helix(root, -foot), helix(tip, -land)) + _section(root, tip, foot, land, advance),
        lower=band(helix(root, foot), helix(tip, land)),
        crest=band(helix(tip, -land), helix(tip, land)),
        root_radius=round(root, 1),
        places=[round(turn * pitch, 2) for turn in range(-reach, reach + 1)],
        pitch=round(pitch, 3),
        lead=round(math.tau * advance, 3),
    )


def _section(root: float, tip: float, foot: float, land: float, advance: float) -> str:
    """The thread's profile where it passes out of sight, on both sides of the worm."""
    profile = np.array([(root, -foot), (tip, -land), (tip, land), (root, foot)])
    return "".join(path((profile - (0, advance * math.pi / 2)) * side) for side in (1, -1))


def _wheel_face(shape: PairShape) -> WheelFace:
    flank = flank_at(shape, np.zeros(1), np.sqrt(np.linspace(0, 1, 9)))
    radii = flank.radius[0] * _TOOTH_PITCH * shape.z2 / (math.pi * shape.da2)
    half_angles = math.pi / shape.z2 - flank.angle[0]
    inside = [(0, 4 - radii[0])]
    tooth = np.concatenate([_polar(radii, -half_angles), _polar(radii, half_angles)[::-1], inside])
    return WheelFace(path(tooth), round(radii[-1], 1), round(radii[0], 1), _spaced(shape.z2))


def _polar(radius: Floats | float, angles: Floats) -> Floats:
    """Points at angles that go clockwise from the top."""
    return np.column_stack([radius * np.sin(angles), -radius * np.cos(angles)])


def _spaced(count: int) -> list[float]:
    return [round(360 * place / count, 3) for place in range(count)]
