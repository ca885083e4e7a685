"""When the sizes agree on no regular pair: which of them is to blame.

Each theory mends the readings in one way, by leaving a size out, say, and stands if the rest then agree.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from calculations.worm.lab.bench import FITTED_SIZES, Bench
from calculations.worm.lab.identify import Fit, all_fits, best_fits, standard_worms
from calculations.worm.lab.slips import MILLIMETRES_IN, Slip, reading_step, recognise

_MOST_THEORIES = 2
_SWAPS = (("da1", "da2"), ("da1", "df1"), ("da2", "df2"), ("df1", "df2"))
# No real pair is out by a factor of ten, so these need no other size to bear witness.
_SELF_EVIDENT = (*MILLIMETRES_IN, Slip.DECIMAL_MARK, Slip.SWAPPED)


class Theory(NamedTuple):
    """With these inputs mended, the readings describe `fit`."""

    slips: dict[str, Slip]
    fit: Fit

    @property
    def self_evident(self) -> bool:
        return all(slip in _SELF_EVIDENT for slip in self.slips.values())

    @property
    def rank(self) -> tuple[bool, ...]:
        """Lower is likelier."""
        unexplained = any(slip in (Slip.UNKNOWN, Slip.MISCOUNTED) for slip in self.slips.values())
        return not self.self_evident, *self.fit.rank, unexplained


def theories(bench: Bench) -> list[Theory]:
    """The likeliest ways in which one blunder explains the readings: one, or two when they tie."""
    found = [*_swaps(bench), *_all_in_another_unit(bench), *_one_left_out(bench), *_miscounts(bench)]
    best_rank = min((theory.rank for theory in found), default=None)
    return [theory for theory in found if theory.rank == best_rank][:_MOST_THEORIES]


def two_blunders(bench: Bench) -> list[Theory]:
    """Only a full sheet has sizes enough to spare two, and only a single way to do so is believed."""
    if len(bench.sizes) < len(FITTED_SIZES):
        return []
    found = [
        Theory({key: recognise(bench, key, fit.pair) for key in keys}, fit)
        for keys in combinations(bench.sizes, 2)
        for fit in best_fits(bench.without(*keys))
        if fit.regular and fit.in_table
    ]
    return found if len(found) == 1 else []


def _swaps(bench: Bench) -> Iterator[Theory]:
    for first, second in _SWAPS:
        if first in bench.sizes and second in bench.sizes:
            sizes = {**bench.sizes, first: bench.sizes[second], second: bench.sizes[first]}
            for fit in best_fits(replace(bench, sizes=sizes))[:1]:
                yield Theory(dict.fromkeys((first, second), Slip.SWAPPED), fit)


def _all_in_another_unit(bench: Bench) -> Iterator[Theory]:
    for slip, factor in MILLIMETRES_IN.items():
        sizes = {key: size * factor for key, size in bench.sizes.items()}
        # A small pair in millimetres is a large one in centimetres, so this must fit closely to count.
        step = min(reading_step(size, 0.01) for size in bench.sizes.values())
        for fit in best_fits(replace(bench, sizes=sizes, resolution=min(step, 0.01) * factor))[:1]:
            if fit.regular and fit.in_table:
                yield Theory(dict.fromkeys(sizes, slip), fit)


def _one_left_out(bench: Bench) -> Iterator[Theory]:
    for key in bench.sizes:
        found = [Theory({key: recognise(bench, key, fit.pair)}, fit) for fit in all_fits(bench.without(key))]
        if found:
            yield min(found, key=lambda theory: (theory.rank, abs(bench.deviation(key, theory.fit.pair))))


def _miscounts(bench: Bench) -> Iterator[Theory]:
    """The sizes may all agree with one another, on a wheel with another number of teeth."""
    counts = {
        round(bench.sizes["da2"] / worm.m) - 2 + more
        for worm in standard_worms(bench)
        for more in range(-2, 3)
    }
    fits = [fit for z2 in sorted(counts - {bench.z2}) if z2 > 0 for fit in best_fits(replace(bench, z2=z2))]
    if regular := [fit for fit in fits if fit.regular]:
        yield Theory({"z2": Slip.MISCOUNTED}, min(regular, key=lambda fit: (fit.rank, abs(fit.pair.x))))
