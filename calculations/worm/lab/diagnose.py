"""When the sizes agree on no regular pair: which of them is to blame.

Each theory mends the readings in one way, by leaving a size out, say, and stands if the rest then agree.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from calculations.worm.lab.bench import FITTED_SIZES, Bench
from calculations.worm.lab.identify import Fit, best_fits, regular_fits, standard_worms, unusual_fits
from calculations.worm.lab.slips import MILLIMETRES_IN, Slip, recognise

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
        # A stray decimal mark mirrors a size in centimetres on a pair ten times as large, and is rarer.
        return not self.self_evident, *self.fit.rank, unexplained, Slip.DECIMAL_MARK in self.slips.values()


def misread_size(bench: Bench) -> list[Theory]:
    """The likeliest ways in which one blunder in measuring explains the readings: two when they tie."""
    found = [*_swaps(bench), *_all_in_another_unit(bench), *_one_left_out(bench, regular_fits)]
    return _likeliest(found or [*_one_left_out(bench, unusual_fits)])


def any_blunder(bench: Bench) -> list[Theory]:
    """For readings that no pair at all can have: then the count of teeth is suspect too, or two sizes."""
    found = misread_size(bench)
    if found and Slip.UNKNOWN not in found[0].slips.values() and found[0].fit.regular:
        return found
    return _likeliest([*found, *_miscounts(bench)]) or _two_left_out(bench)


def _likeliest(theories: list[Theory]) -> list[Theory]:
    best_rank = min((theory.rank for theory in theories), default=None)
    tied = [theory for theory in theories if theory.rank == best_rank]
    return tied[: 1 if tied and tied[0].self_evident else _MOST_THEORIES]


def _two_left_out(bench: Bench) -> list[Theory]:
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
        fits = regular_fits(replace(bench, sizes=sizes, resolution=0.01 * factor))
        for fit in [fit for fit in fits if fit.in_table][:1]:
            yield Theory(dict.fromkeys(sizes, slip), fit)


def _one_left_out(bench: Bench, fits: Callable[[Bench], list[Fit]]) -> Iterator[Theory]:
    for key in bench.sizes:
        found = [Theory({key: recognise(bench, key, fit.pair)}, fit) for fit in fits(bench.without(key))]
        if found:
            yield min(found, key=lambda theory: (theory.rank, abs(bench.deviation(key, theory.fit.pair))))


def _miscounts(bench: Bench) -> Iterator[Theory]:
    """The sizes may all agree with one another, on a wheel with another number of teeth."""
    counts = {
        round(bench.sizes["da2"] / worm.m) - 2 + more
        for worm in standard_worms(bench)
        for more in range(-2, 3)
    }
    fits = [
        fit for z2 in sorted(counts - {bench.z2}) if z2 > 0 for fit in regular_fits(replace(bench, z2=z2))
    ]
    if fits:
        yield Theory({"z2": Slip.MISCOUNTED}, min(fits, key=lambda fit: (fit.rank, abs(fit.pair.x))))
