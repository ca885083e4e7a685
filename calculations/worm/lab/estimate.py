"""The best guess at a pair that fits no standard."""

import math
from collections.abc import Iterator

from calculations.worm import formulas, standards
from calculations.worm.lab.bench import Bench, Interval
from calculations.worm.lab.identify import SHIFT_RANGE, modules_worth_trying, regular_shifts
from calculations.worm.pair import Pair

INCH = 25.4

# Outside these, the sizes do not describe a worm pair at all.
_MODULES = Interval(0.1, 100)
_FACTORS = Interval(3, 60)
_DIAMETRAL_PITCHES = Interval(1, 64)


def estimate(bench: Bench) -> Pair | None:
    """The likeliest pair, one that fits every size if any does. None when no pair can have these sizes."""
    guesses = [pair for pair in _guesses(bench) if _is_possible(pair)]
    return next(filter(bench.fits, guesses), guesses[0] if guesses else None)


def inch_pair(bench: Bench) -> Pair | None:
    """An unshifted pair with a whole number of teeth to the inch of pitch diameter, if one fits."""
    m = formulas.unshifted_module(bench.sizes["da2"], bench.z2)
    if not _MODULES.holds(m) or not _DIAMETRAL_PITCHES.holds(teeth_per_inch := round(INCH / m)):
        return None
    pair = _with_module(bench, INCH / teeth_per_inch)
    return pair if _is_possible(pair) and bench.fits(pair) else None


def _guesses(bench: Bench) -> Iterator[Pair]:
    """From the most particular explanation to the most general."""
    for m in modules_worth_trying(bench):
        yield from (pair for pair, _ in regular_shifts(bench, _with_module(bench, m)))
    if pair := inch_pair(bench):
        yield pair
    da2 = bench.sizes["da2"]
    if _MODULES.holds(m := formulas.unshifted_module(da2, bench.z2)):
        yield _with_module(bench, m)
    for m in filter(_MODULES.holds, _modules_regardless_of_shift(bench)):
        yield _with_module(bench, m).shifted(formulas.shift_from_tip_diameter(da2, m, bench.z2))


def _modules_regardless_of_shift(bench: Bench) -> Iterator[float]:
    if "p" in bench.sizes:
        m = bench.sizes["p"] / math.pi
        yield from (standards.nearest(m, standards.MODULES), m)


def _with_module(bench: Bench, m: float) -> Pair:
    return Pair(bench.z2, m, formulas.diameter_factor(bench.sizes["da1"], m))


def _is_possible(pair: Pair) -> bool:
    return _FACTORS.holds(pair.q) and SHIFT_RANGE.holds(pair.x) and pair.size("df2") > 0
