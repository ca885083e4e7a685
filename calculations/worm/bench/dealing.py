"""Dealing a reducer from a seed.

A seed must give the same reducer after any upgrade. So each draw is a hash of the seed and the draw's
name, and the rules here are written out and not taken from the lab's tables, which may be corrected.
"""

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from calculations.worm.bench.reducer import DealtReducer
from calculations.worm.bench.shims import Bearings, Packs, thickness
from calculations.worm.bench.stock import PAIRS
from calculations.worm.solids import PairShape

_Option = TypeVar("_Option")

_LEAST_RATIO = 8
# Shims for a pack of the wheel. Each has thin ones to move, and is thicker than any wrong offset.
_PACKS = (
    (0.5, 0.2, 0.1, 0.1),
    (0.5, 0.2, 0.2, 0.1, 0.05),
    (0.5, 0.2, 0.1, 0.05),
    (0.5, 0.2, 0.2, 0.1),
    (0.5, 0.5, 0.1, 0.1, 0.05),
    (0.5, 0.5, 0.2, 0.1),
    (0.5, 0.2, 0.1, 0.1, 0.05),
)


@dataclass(frozen=True)
class _Dice:
    """Named draws from one seed. A new draw changes none of the others."""

    seed: int | str

    def choice(self, name: str, options: Sequence[_Option]) -> _Option:
        digest = hashlib.sha256(f"{self.seed}/{name}".encode()).digest()
        return options[int.from_bytes(digest, "big") % len(options)]

    def hundredths(self, name: str, least: int, most: int) -> float:
        return self.choice(name, range(least, most + 1)) / 100


def deal(seed: int | str) -> DealtReducer:
    """The reducer of this seed: a standard pair, a little worn, with loose bearings and a shifted wheel."""
    dice = _Dice(seed)
    packs = Packs(*(dice.choice(f"{place} pack", _PACKS) for place in ("worm", "left", "right")))
    return DealtReducer(
        _shape(dice),
        layout=dice.choice("layout", ("below", "below", "above", "side", "vertical")),
        material=dice.choice("material", ("tin-bronze", "tin-free-bronze")),
        bearings=_bearings(dice, packs),
        packs=packs,
    )


def _shape(dice: _Dice) -> PairShape:
    aw, m, q, z2 = dice.choice("pair", PAIRS)
    z1 = dice.choice("z1", [starts for starts in (1, 2, 4) if z2 >= _LEAST_RATIO * starts])
    x = aw / m - (q + z2) / 2
    da1, da2 = m * (q + 2), m * (z2 + 2 + 2 * x)
    widest = 0.67 if z1 == 4 else 0.75
    # Tips are turned and worn under size, and roots are cut deep. Makers round the other sizes.
    sizes: dict[str, Any] = {
        "da1": da1 - dice.hundredths("da1", 2, 12),
        "df1": da1 - 4.4 * m - dice.hundredths("df1", 0, 20),
        "da2": da2 - dice.hundredths("da2", 2, 15),
        "df2": da2 - 4.4 * m - dice.hundredths("df2", 0, 20),
        "daM2": _down_to(0.5, da2 + 6 * m / (z1 + 2)) - dice.hundredths("daM2", 5, 25),
        "b1": _down_to(1, (14 + 0.1 * z2) * m) + dice.choice("b1", range(7)),
        "b2": _down_to(1, da1 * (widest - dice.hundredths("rim", 0, 5))) - dice.hundredths("b2", 5, 20),
    }
    sizes = {key: round(size, 2) for key, size in sizes.items()}
    return PairShape(
        z1=z1,
        z2=z2,
        m=m,
        q=q,
        x=x,
        hand=dice.choice("hand", ("right", "right", "left")),
        profile="ZA",
        backlash=dice.hundredths("backlash", 10, 25),
        **sizes,
    )


def _bearings(dice: _Dice, packs: Packs) -> Bearings:
    """Bearings for which these packs are too thick, and hold the wheel to one side."""
    offset = dice.choice("side", (-1, 1)) * dice.choice("offset", (0.15, 0.2, 0.25, 0.3))
    left, right = thickness(packs.left), thickness(packs.right)
    return Bearings(
        worm_closed=round(thickness(packs.worm) - dice.hundredths("worm play", 18, 38), 2),
        wheel_closed=round(left + right - dice.hundredths("wheel play", 18, 34), 2),
        centring=round(right - left - 2 * offset, 2),
    )


def _down_to(step: float, size: float) -> float:
    return step * math.floor(round(size / step, 6))
