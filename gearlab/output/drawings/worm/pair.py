"""The sizes that a worm pair is drawn to: nominal ones, and measured ones where those are plausible.

Every view has the worm's axis at the origin and the wheel's axis `aw` above it.
"""

import math
from dataclasses import dataclass

from django.utils.translation import gettext

from calculations.sheet import Sheet
from gearlab.output.drawings.drawing import NotDrawableError
from gearlab.output.drawings.kit.geometry import Point
from gearlab.output.drawings.kit.lettering import numeral

_PRESSURE_ANGLE = 20.0
_USUAL_GRADE = "8"


@dataclass(frozen=True, slots=True)
class Limited:
    """A size that the standard only limits. `relation` is "=" if measured, and "≤" or "≥" for the limit."""

    value: float
    relation: str


@dataclass(frozen=True, slots=True)
class DrawnPair:
    """A worm pair with all the sizes that its drawings need.

    `m` is the axial module. `hand` and `profile` are None unless they were given.
    """

    z1: float
    z2: float
    m: float
    q: float
    x: float
    aw: float
    d1: float
    dw1: float
    da1: float
    df1: float
    d2: float
    da2: float
    df2: float
    p: float
    gamma: float
    b1: Limited
    b2: Limited
    largest: Limited
    wrap: float | None
    grade: str
    hand: str | None
    profile: str | None
    system: str
    mn: float | None
    diametral_pitch: float | None

    @property
    def left_handed(self) -> bool:
        return self.hand == "left"

    @property
    def is_gost(self) -> bool:
        """Whether the pair is made to GOST. Only then are the basic worm and the flank's angle known."""
        return self.system == "gost"

    @property
    def addendum(self) -> float:
        return (self.da1 - self.d1) / 2

    @property
    def dedendum(self) -> float:
        return (self.d1 - self.df1) / 2

    @property
    def flank_angle(self) -> float:
        """The flank's angle in the axial section, in degrees.

        ZN and ZI worms have 20° in the normal section.
        """
        if self.profile in (None, "ZA"):
            return _PRESSURE_ANGLE
        slope = math.tan(math.radians(_PRESSURE_ANGLE)) / math.cos(math.radians(self.gamma))
        return math.degrees(math.atan(slope))

    @property
    def flank_slope(self) -> float:
        return math.tan(math.radians(self.flank_angle))

    @property
    def written_m(self) -> str:
        return numeral(self.m, 3 if self.is_gost else 4)

    @property
    def written_q(self) -> str:
        return numeral(self.q, 2 if self.is_gost else 3)

    @property
    def centre(self) -> Point:
        return Point(0, self.aw)

    @property
    def throat_radius(self) -> float:
        return self.aw - self.da2 / 2

    @property
    def outer_radius(self) -> float:
        """Half of daM2, unless the rim is too narrow for its throat to rise that far."""
        if self.b2.value / 2 >= self.throat_radius:
            return min(self.largest.value / 2, self.aw)
        return min(self.largest.value / 2, self.aw - math.sqrt(self.throat_radius**2 - self.b2.value**2 / 4))

    @property
    def is_narrow(self) -> bool:
        """Whether the rim is too narrow to reach daM2, which then cannot be drawn to scale."""
        return self.largest.value / 2 - self.outer_radius >= 0.0025

    @property
    def seat_radius(self) -> float:
        """The radius at which the rim sits on the iron centre."""
        return self.df2 / 2 - self.rim_thickness

    @property
    def rim_thickness(self) -> float:
        return min(max(1.7 * self.m, 0.05 * self.df2), 0.075 * self.df2)

    @property
    def bore_radius(self) -> float:
        return 0.14 * self.df2

    @property
    def hub_radius(self) -> float:
        return 1.6 * self.bore_radius

    @property
    def hub_length(self) -> float:
        return max(1.2 * self.b2.value, 2.2 * self.bore_radius)


def pair_of(sheet: Sheet) -> DrawnPair:
    values = sheet.values
    m, da1, da2 = values.get("m", 0), values.get("da1", 0), values.get("da2", 0)
    if min(values.get("df1", 0), values.get("df2", 0)) <= 0.1 * m:
        raise NotDrawableError(
            gettext(
                "There is no sketch: with these numbers the teeth would reach the axis. Check the readings."
            )
        )
    nominal = ("z1", "z2", "m", "q", "x", "aw", "d1", "dw1", "da1", "df1", "d2", "da2", "df2", "p", "gamma")
    b2 = _measured(sheet, "b2", 0.2 * da1, 1.25 * da1) or Limited(values["b2_max"], "≤")
    b1_min = values["b1_min"]
    return DrawnPair(
        **{key: values[key] for key in nominal},
        b1=_measured(sheet, "b1", 4 * m, max(2.5 * b1_min, da2)) or Limited(b1_min, "≥"),
        b2=b2,
        largest=_measured(sheet, "daM2", da2, da2 + 4 * m) or Limited(values["daM2_max"], "≤"),
        wrap=values.get("wrap") if b2.relation == "=" else None,
        grade=sheet.inputs.get("grade")
        or min(_USUAL_GRADE, str(sheet.facts.get("grade_needed", _USUAL_GRADE))),
        hand=sheet.inputs.get("hand"),
        profile=sheet.inputs.get("profile"),
        system=str(sheet.facts.get("system", "gost")),
        mn=values.get("mn"),
        diametral_pitch=values.get("DP"),
    )


def _measured(sheet: Sheet, key: str, least: float, most: float) -> Limited | None:
    value = sheet.values.get(f"{key}_mean", sheet.values.get(key))
    return Limited(value, "=") if value is not None and least <= value <= most else None
