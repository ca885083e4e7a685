"""Materials of a worm wheel's rim, and their friction against a steel worm. All are handbook values."""

from dataclasses import dataclass

from calculations.lookup import Lookup
from calculations.text import Phrase, Text
from calculations.worm.drive import quantities as drive

_SPEEDS = (0.01, 0.1, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 8, 10, 15)


def _friction(*thousandths: int) -> Lookup:
    coefficients = tuple(each / 1000 for each in thousandths)
    source = Text("handbook table of friction against a steel worm")
    return Lookup(source, drive.VS, drive.F, _SPEEDS[: len(coefficients)], coefficients)


_TIN_FREE_FRICTION = _friction(180, 130, 100, 90, 70, 65, 55, 50, 45, 40, 35, 30)


@dataclass(frozen=True)
class Family:
    """It is the usual choice up to the sliding speed `usual`, and has no allowable stress past `fastest`."""

    name: Text
    usual: float
    fastest: float
    on_hard_worm: Lookup
    on_soft_worm: Lookup


TIN_BRONZE = Family(
    Text("tin bronze"),
    usual=25,
    fastest=25,
    on_hard_worm=_friction(110, 80, 65, 55, 45, 40, 35, 30, 28, 24, 22, 18, 16, 14),
    on_soft_worm=_friction(120, 90, 75, 65, 55, 50, 45, 40, 35, 31, 29, 26, 24, 20),
)
TIN_FREE_BRONZE = Family(
    Text("tin-free bronze"),
    usual=5,
    fastest=8,
    on_hard_worm=_TIN_FREE_FRICTION,
    on_soft_worm=_TIN_FREE_FRICTION,
)
CAST_IRON = Family(
    Text("grey cast iron"),
    usual=2,
    fastest=3,
    on_hard_worm=_friction(180, 130, 100, 90, 70, 65, 55),
    on_soft_worm=_friction(190, 140, 120, 100, 90, 80, 70),
)


@dataclass(frozen=True)
class Material:
    """Strengths are in MPa. Iron has no yield point."""

    family: Family
    grade: Text
    standard: int
    casting: Text
    ultimate: float
    yielding: float | None = None

    @property
    def name(self) -> Phrase:
        return self.grade, ", ", self.family.name, ", ", self.casting


_SAND, _CHILL = Text("sand cast"), Text("chill cast")

MATERIALS = {
    "tin-bronze": Material(TIN_BRONZE, Text("BrO10F1"), 613, _CHILL, 255, 147),
    "tin-bronze-sand": Material(TIN_BRONZE, Text("BrO10F1"), 613, _SAND, 200, 100),
    "tin-nickel-bronze": Material(TIN_BRONZE, Text("BrO10N1F1"), 613, Text("centrifugally cast"), 285, 165),
    "tin-zinc-bronze": Material(TIN_BRONZE, Text("BrO5Ts5S5"), 613, _CHILL, 200, 90),
    "tin-zinc-bronze-sand": Material(TIN_BRONZE, Text("BrO5Ts5S5"), 613, _SAND, 150, 80),
    "tin-free-bronze": Material(TIN_FREE_BRONZE, Text("BrA9Zh3L"), 493, _CHILL, 490, 236),
    "tin-free-bronze-sand": Material(TIN_FREE_BRONZE, Text("BrA9Zh3L"), 493, _SAND, 392, 196),
    "tin-free-nickel-bronze": Material(TIN_FREE_BRONZE, Text("BrA10Zh4N4L"), 493, _CHILL, 590, 275),
    "cast-iron": Material(CAST_IRON, Text("SCh15"), 1412, _SAND, 147),
    "cast-iron-18": Material(CAST_IRON, Text("SCh18"), 1412, _SAND, 177),
    "cast-iron-20": Material(CAST_IRON, Text("SCh20"), 1412, _SAND, 206),
}


def usual_material(sliding_speed: float) -> str:
    if sliding_speed < CAST_IRON.usual:
        return "cast-iron"
    return "tin-free-bronze" if sliding_speed <= TIN_FREE_BRONZE.usual else "tin-bronze"
