"""A histogram of what the teams found for one size, laid out for `review/plot.html`.

The scale follows the bulk of the class. Blunders go to a bar at each end, so one cannot flatten the rest.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import NamedTuple

from calculations.inputs import Count, Number
from calculations.sheet import HAIR
from calculations.text import Amount

_REACH = 10  # bars on each side of the centre
_FINEST_STEP = 0.01
_TYPICAL_MISSES_SHOWN = 4
_MIDDLE, _PITCH, _END_GAP, _BASE, _TALLEST = 160, 12, 14, 78, 60


class Bar(NamedTuple):
    """Whole numbers, which no language writes with a decimal comma."""

    left: int
    top: int
    height: int
    teams: int
    off_scale: bool


class Tick(NamedTuple):
    place: int
    value: Amount


@dataclass(frozen=True)
class Spread:
    """`values` has each team's mean. With no `reference`, the class is plotted about its own median."""

    field: Number
    values: Sequence[float]
    reference: float | None

    @cached_property
    def centre(self) -> float:
        return median(self.values) if self.reference is None else self.reference

    @cached_property
    def step(self) -> float:
        """The width of a bar: 1, 2 or 5 times a power of ten."""
        typical_miss = median(abs(value - self.centre) for value in self.values)
        finest = 1 if isinstance(self.field, Count) else _FINEST_STEP
        needed = max(typical_miss * _TYPICAL_MISSES_SHOWN / _REACH, finest)
        power = 10.0 ** math.floor(math.log10(needed))
        return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= needed - HAIR)

    @cached_property
    def bars(self) -> list[Bar]:
        counts: Counter[int] = Counter()
        for value, teams in Counter(self.values).items():
            counts[self._slot(value)] += teams
        bars = []
        for slot, teams in sorted(counts.items()):
            height = max(2, round(_TALLEST * teams / max(counts.values())))
            off_scale = abs(slot) > _REACH
            middle = _MIDDLE + slot * _PITCH + int(math.copysign(_END_GAP, slot)) * off_scale
            bars.append(Bar(middle - 5, _BASE - height, height, teams, off_scale))
        return bars

    @property
    def ticks(self) -> list[Tick]:
        slots = range(-_REACH, _REACH + 1, _REACH // 2)
        values = {slot: self.centre + slot * self.step for slot in slots}
        return [Tick(_MIDDLE + slot * _PITCH, _rounded(each)) for slot, each in values.items() if each >= 0]

    @property
    def off_scale(self) -> int:
        return sum(bar.teams for bar in self.bars if bar.off_scale)

    @property
    def figures(self) -> dict[str, Amount]:
        named = {"median": median(self.values), "least": min(self.values), "most": max(self.values)}
        return {name: _rounded(value) for name, value in {**named, "centre": self.centre}.items()}

    def _slot(self, value: float) -> int:
        """A value on a bar's edge goes outwards on either side, whatever binary arithmetic makes of it."""
        steps = (value - self.centre) / self.step
        return int(math.copysign(min(math.floor(abs(steps) + 0.5 + HAIR), _REACH + 1), steps))


def _rounded(value: float) -> Amount:
    return Amount(value, 2, trim=True)
