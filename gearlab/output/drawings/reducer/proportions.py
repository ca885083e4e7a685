"""The sizes of a typical reducer. All lengths here and in this package are in centre distances (aw = 1).

They are chosen to look right and to stay legible on paper, and are not a design calculation.
"""

import math
from dataclasses import dataclass

from gearlab.output.drawings.worm.pair import DrawnPair

WALL = 0.08
CLEARANCE = 0.08
BEARING_WIDTH, BEARING_HEIGHT = 0.15, 0.16
SPIGOT, SHIM, CAP, COLLAR = 0.08, 0.015, 0.07, 0.17
BOLT, BOLT_HEAD = 0.06, 0.045
FLANGE, FOOT = 0.21, 0.11
PAD, LID, BREATHER = 0.04, 0.04, 0.21
CORNER = 0.05

_SHAFT_END = 0.55


@dataclass(frozen=True, slots=True)
class Stretch:
    """What is added to the cavity (at each end, at each side, in height) and to the shafts' free ends."""

    longer: float = 0
    wider: float = 0
    taller: float = 0
    worm_end: float = 0
    wheel_end: float = 0


@dataclass(frozen=True, slots=True)
class Journal:
    """A shaft's bearings: their bore radius, and the half-distance between the housing's outer faces."""

    radius: float
    face: float
    shaft_end: float

    @property
    def bore(self) -> float:
        return self.radius + BEARING_HEIGHT

    @property
    def collar(self) -> float:
        return self.bore + COLLAR

    @property
    def bolt_circle(self) -> float:
        return self.bore + COLLAR * 0.55

    @property
    def bolt_heads(self) -> float:
        return self.face + SHIM + CAP + BOLT_HEAD

    @property
    def tip(self) -> float:
        return self.face + SHIM + CAP + self.shaft_end


@dataclass(frozen=True, slots=True)
class Proportions:
    """The main sizes of a reducer.

    The cavity reaches `sump` behind the worm's axis and `roof` beyond it, past the wheel.
    """

    pair: DrawnPair
    wheel_radius: float
    half_length: float
    half_width: float
    sump: float
    roof: float
    worm: Journal
    wheel: Journal

    @property
    def boss(self) -> float:
        """Where the worm's bearing bosses end inside the housing."""
        return self.worm.face - SPIGOT - 2 * BEARING_WIDTH

    @property
    def depth(self) -> float:
        """The depth of the cavity, from the worm's side to the wheel's."""
        return self.sump + self.roof

    @property
    def lowest_ball(self) -> float:
        return self.worm.radius + BEARING_HEIGHT / 2


def proportions(pair: DrawnPair, stretch: Stretch) -> Proportions:
    aw, longer, wider, taller = pair.aw, stretch.longer, stretch.wider, stretch.taller
    wheel_radius = pair.outer_radius / aw
    # The worm goes in through a bearing's bore.
    bore = max(pair.da1 / 2 / aw + 0.02, 0.26)
    wheel_chord = math.sqrt(max(0, wheel_radius**2 - max(0, 1 - bore - WALL) ** 2))
    boss = max(wheel_chord + 0.04, (pair.b1.value / 2 + 2 * pair.m) / aw + 0.1)
    half_length = max(wheel_radius + CLEARANCE, boss + 0.1, 0.8) + longer
    half_width = max(pair.hub_length / 2 / aw + 0.05, bore + CLEARANCE) + wider
    face = max(half_length + WALL + 0.08, boss + longer + SPIGOT + 2 * BEARING_WIDTH)
    wheel_face = half_width + BEARING_WIDTH + SPIGOT
    return Proportions(
        pair,
        wheel_radius,
        half_length,
        half_width,
        sump=bore + WALL + 0.1 + 0.6 * taller,
        roof=1 + max(wheel_radius + CLEARANCE, 0.6) + 0.4 * taller,
        worm=Journal(bore - BEARING_HEIGHT, face, _SHAFT_END + stretch.worm_end),
        wheel=Journal(0.88 * pair.bore_radius / aw, wheel_face, _SHAFT_END + stretch.wheel_end),
    )
