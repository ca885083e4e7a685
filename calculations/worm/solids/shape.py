"""The sizes that the solids of a worm pair are made to, in mm."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from calculations.worm import formulas
from calculations.worm.pair import WormPair

EXPORT_TOLERANCE = 0.003
PROFILES = ("ZA", "ZN", "ZI")
# A phone shows the pair about 1,000 pixels across, so this is a sixth of a pixel.
_SCREEN_STEPS_IN_AW = 2500


class Step(NamedTuple):
    """A length of shaft that has one diameter. `left` and `right` are places along the axis."""

    left: float
    right: float
    diameter: float


class Keyseat(NamedTuple):
    """A keyway with round ends in a shaft. It lies inside one step."""

    left: float
    right: float
    width: float
    depth: float


class Shaft(NamedTuple):
    """A stepped shaft. Each step begins where the last one ends, and both ends have the chamfer."""

    steps: tuple[Step, ...]
    keyseat: Keyseat | None = None
    chamfer: float = 0


class Centre(NamedTuple):
    """The wheel's iron centre.

    `bore` to `seat` are radii, and the rim sits on the `seat`. The `web` and the hub's `end` are
    half-widths. The rim is pressed against a collar on the −Z side, whose corner is the `shoulder`,
    as (radius, z). The `keyway` is (width, depth) and points to +Y.
    """

    bore: float
    hub: float
    flange: float
    seat: float
    web: float
    end: float
    chamfer: float = 0
    fillet: float = 0
    shoulder: tuple[float, float] | None = None
    keyway: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class PairShape:
    """A worm pair as it is made. It can be hashed and pickled.

    The flanks follow from `z1`, `z2`, the axial module `m`, `q`, `x` and the `profile`. The diameters and
    lengths are true sizes, so they may differ a little from the nominal ones, as worn tips do.
    `backlash` is the wheel's free play along its pitch circle, and is taken from the wheel's teeth.
    With no `shaft` the worm is only its threaded length. With no `centre` the wheel is a plain disc.
    """

    z1: int
    z2: int
    m: float
    q: float
    x: float
    da1: float
    df1: float
    da2: float
    df2: float
    daM2: float
    b1: float
    b2: float
    hand: str = "right"
    profile: str = "ZA"
    backlash: float = 0
    thread_chamfer: float = 0
    rim_chamfer: float = 0
    shaft: Shaft | None = None
    centre: Centre | None = None

    @classmethod
    def standard(cls, z1: int, z2: int, m: float, q: float, x: float = 0, **sizes: Any) -> "PairShape":
        """The pair with nominal diameters and usual lengths. `sizes` replace any of the fields."""
        pair = WormPair(z2, m, q, x)
        usual: dict[str, Any] = {key: pair.size(key) for key in ("da1", "df1", "da2", "df2")}
        usual["daM2"] = usual["da2"] + formulas.rim_allowance(m, z1)
        usual["b1"] = (13 + 0.1 * z2) * m
        usual["b2"] = 2 / 3 * usual["da1"]
        return cls(z1=z1, z2=z2, m=m, q=q, x=x, **usual | sizes)

    @property
    def aw(self) -> float:
        return formulas.centre_distance(self.m, self.q, self.z2, self.x)

    @property
    def r1(self) -> float:
        return formulas.worm_pitch_diameter(self.m, self.q) / 2

    @property
    def r2(self) -> float:
        return formulas.wheel_pitch_diameter(self.m, self.z2) / 2

    @property
    def p(self) -> float:
        """The axial pitch."""
        return math.pi * self.m

    @property
    def advance(self) -> float:
        """How far the thread runs along +X in one radian about +X. It is negative for a left hand."""
        return self.m * self.z1 / 2 * (-1 if self.hand == "left" else 1)

    @property
    def ratio(self) -> float:
        """The worm's turn about +X over the wheel's turn about +Z. It is negative for a right hand."""
        return -self.r2 / self.advance

    @property
    def hob_radius(self) -> float:
        """The tip radius of the hob, which cuts the wheel's root."""
        return self.aw - self.df2 / 2

    @property
    def throat_radius(self) -> float:
        return self.aw - self.da2 / 2

    @property
    def screen_tolerance(self) -> float:
        """A tolerance that is fine enough for a phone's screen."""
        return self.aw / _SCREEN_STEPS_IN_AW
