"""The worm's thread in its axial section, for the three forms of flank."""

import math

import numpy as np
from numpy.typing import ArrayLike

from calculations.inputs import refuse
from calculations.text import Text
from calculations.worm.solids.mesh import Floats
from calculations.worm.solids.shape import PROFILES, PairShape

_PROFILE_ANGLE = math.radians(20)
_SLOPE = math.tan(_PROFILE_ANGLE)
# An involute ends at its base cylinder. Below it the flank goes on almost radially, with this draft.
_DRAFT = 0.05
# In modules: the narrowest crest of a hob, and the narrowest bottom of a groove.
_NARROWEST = 0.04


def half_thickness(shape: PairShape, radius: ArrayLike) -> Floats:
    """Half the thread's thickness along the axis, at these distances from it."""
    form = {"ZA": _archimedean, "ZN": _convolute, "ZI": _involute}[shape.profile]
    return form(shape, np.asarray(radius))


def thread_section(shape: PairShape, rows: int) -> tuple[Floats, Floats]:
    """The radii of `rows` + 1 points of a flank from root to tip, and the half thickness at each."""
    radii = np.linspace(shape.df1 / 2, shape.da1 / 2, rows + 1)
    return radii, half_thickness(shape, radii)


def check_thread(shape: PairShape) -> None:
    """Raise `RefusedError` unless the worm and its hob can be made."""
    if shape.profile not in PROFILES or shape.hand not in ("right", "left"):
        raise ValueError(
            f"Unknown thread {shape.profile!r}, {shape.hand!r}: use ZA, ZN or ZI, right or left."
        )
    if min(shape.df1, shape.df2) <= 0.1 * shape.m:
        refuse("q" if shape.df1 < shape.df2 else "z2", Text("The teeth would reach the axis."))
    with np.errstate(invalid="ignore"):
        crest, foot = 2 * half_thickness(shape, [shape.hob_radius, shape.df1 / 2])
    if not (crest >= _NARROWEST * shape.m and shape.p - foot >= _NARROWEST * shape.m):
        refuse("z1", Text("The lead angle is too steep for a thread of this form and depth."))


def _archimedean(shape: PairShape, radius: Floats) -> Floats:
    """ZA: straight in the axial section."""
    return shape.p / 4 - (radius - shape.r1) * _SLOPE


def _convolute(shape: PairShape, radius: Floats) -> Floats:
    """ZN: straight in the section normal to the middle of the groove, where the turning tool stands."""
    advance = abs(shape.advance)
    lead_angle = math.atan2(advance, shape.r1)
    sine, cosine = math.sin(lead_angle), math.cos(lead_angle)
    # The tool's half width where its edge crosses the pitch cylinder, by Newton's method.
    width = shape.p / 4 * cosine
    for _ in range(4):
        angle = math.asin(min(width * sine / shape.r1, 0.99))
        excess = width * cosine + advance * angle - shape.p / 4
        width -= excess / (cosine + advance * sine / (shape.r1 * math.cos(angle)))
    # At the height u above the axis, the tool's half width is at_axis + u·tan 20°.
    at_axis = width - _SLOPE * shape.r1 * math.cos(angle)
    a, b = 1 + (_SLOPE * sine) ** 2, at_axis * _SLOPE * sine**2
    height = (np.sqrt(b**2 - a * ((at_axis * sine) ** 2 - radius**2)) - b) / a
    half_width = at_axis + _SLOPE * height
    return np.asarray(shape.p / 2 - half_width * cosine - advance * np.arctan2(half_width * sine, height))


def _involute(shape: PairShape, radius: Floats) -> Floats:
    """ZI: an involute in the transverse section, like a helical gear."""
    advance = abs(shape.advance)
    base_lead_angle = math.acos(math.cos(math.atan2(advance, shape.r1)) * math.cos(_PROFILE_ANGLE))
    base = advance / math.tan(base_lead_angle)

    def involute(at: Floats | float) -> Floats:
        roll = np.sqrt(np.maximum((at / base) ** 2 - 1, 0))
        return np.asarray(roll - np.arctan(roll))

    thinning = advance * (involute(radius) - involute(shape.r1))
    return shape.p / 4 - thinning + _DRAFT * np.maximum(base - radius, 0)
