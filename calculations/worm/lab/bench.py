"""What was measured, and how far each size may lie from its nominal value."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.sheet import HAIR
from calculations.worm.pair import Pair

WORM_SIZES = ("da1", "df1", "p")
SHIFTED_SIZES = ("da2", "df2", "aw")
FITTED_SIZES = (*WORM_SIZES, *SHIFTED_SIZES)

# Measured less nominal, in mm, before the allowances of `Bench.band`. Roots are cut deeper for
# backlash, and the centre distance is found indirectly.
_BANDS = {
    "da1": (-0.12, 0.12),
    "da2": (-0.12, 0.25),
    "df1": (-0.55, 0.25),
    "df2": (-0.65, 0.35),
    "aw": (-0.9, 0.9),
    "p": (-0.13, 0.13),
}
_TURNED_TO_MINUS_TOLERANCE = ("da1", "da2")
_ACROSS_TEETH = ("da2", "df2", "daM2")
_COARSEST_STEP_WITHIN_BANDS = 0.1


class Interval(NamedTuple):
    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low - HAIR <= value <= self.high + HAIR

    @property
    def width(self) -> float:
        return self.high - self.low


@dataclass(frozen=True, slots=True)
class Bench:
    """`sizes` holds the means of those of `FITTED_SIZES` that were measured."""

    z1: int
    z2: int
    sizes: Mapping[str, float]
    resolution: float
    tolerance_scale: float

    def band(self, key: str, nominal: float) -> Interval:
        """Where measured less nominal may lie."""
        low, high = _BANDS[key]
        if key in _TURNED_TO_MINUS_TOLERANCE:
            low -= _it11(nominal)
        scale, coarse = self.tolerance_scale, self.coarseness
        return Interval(low * scale - coarse - self.odd_tooth_loss(key, nominal), high * scale + coarse)

    @property
    def coarseness(self) -> float:
        return max(0, self.resolution - _COARSEST_STEP_WITHIN_BANDS)

    def odd_tooth_loss(self, key: str, diameter: float) -> float:
        """With an odd number of teeth a tooth faces a gap, and the caliper reads short by this much."""
        if self.z2 % 2 == 0 or key not in _ACROSS_TEETH:
            return 0
        return diameter * (1 - math.cos(math.pi / 2 / self.z2))

    def deviation(self, key: str, pair: Pair) -> float:
        return self.sizes[key] - pair.size(key)

    def fits(self, pair: Pair, keys: Iterable[str] = FITTED_SIZES) -> bool:
        """Whether each of these sizes, if it was measured, lies in its band."""
        for key in keys:
            if key in self.sizes:
                nominal = pair.size(key)
                if nominal <= 0 or not self.band(key, nominal).holds(self.sizes[key] - nominal):
                    return False
        return True

    def misfit(self, pair: Pair) -> float:
        """The sum of squared deviations, each in widths of its band."""
        return sum(
            (self.deviation(key, pair) / self.band(key, size).width) ** 2 for key, size in self.sizes.items()
        )

    def without(self, *keys: str) -> Bench:
        return replace(self, sizes={key: size for key, size in self.sizes.items() if key not in keys})


def _it11(diameter: float) -> float:
    """The tolerance of grade 11: a hundred tolerance units of ISO 286, in mm."""
    return 0.1 * (0.45 * math.cbrt(diameter) + 0.001 * diameter)
