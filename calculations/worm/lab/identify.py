"""The joint fit: which standard m, q and x agree with all the sizes at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from calculations.sheet import HAIR
from calculations.worm import formulas, standards
from calculations.worm.lab.bench import SHIFTED_SIZES, WORM_SIZES, Bench, Interval
from calculations.worm.pair import Pair

SHIFT_RANGE = Interval(-standards.LARGEST_SHIFT, standards.LARGEST_SHIFT)


class Shift(Enum):
    FOR_STANDARD_DISTANCE = auto()
    NONE = auto()
    UNUSUAL = auto()


class Fit(NamedTuple):
    pair: Pair
    shift: Shift
    in_table: bool

    @property
    def regular(self) -> bool:
        """Whether a designer would have chosen this shift."""
        return self.shift is not Shift.UNUSUAL

    @property
    def rank(self) -> tuple[bool, bool]:
        """Lower is likelier. A misread wheel fits some shift easily, so an unusual one counts for least."""
        return not self.regular, not self.in_table


def best_fits(bench: Bench) -> list[Fit]:
    """The pairs of the best rank, one for each m and q, the closest first."""
    fits = list(all_fits(bench))
    best_rank = min((fit.rank for fit in fits), default=None)
    by_worm: dict[tuple[float, float], Fit] = {}
    for fit in fits:
        if fit.rank == best_rank:
            by_worm.setdefault((fit.pair.m, fit.pair.q), fit)
    return sorted(by_worm.values(), key=lambda fit: bench.misfit(fit.pair))


def all_fits(bench: Bench) -> Iterator[Fit]:
    """Every standard pair that stands. For one m and q, a standard centre distance comes before x = 0."""
    for unshifted in standard_worms(bench):
        in_table = unshifted.q in standards.diameter_factors(unshifted.m, bench.z1)
        for pair, shift in list(regular_shifts(bench, unshifted)) or _unusual_shift(bench, unshifted):
            yield Fit(pair, shift, in_table)


def standard_worms(bench: Bench) -> Iterator[Pair]:
    """The worm is never shifted, so its sizes must fit m and q as they are."""
    for m in standards.MODULES:
        for q in _factors_worth_trying(bench, m):
            if bench.fits(pair := Pair(bench.z2, m, q), WORM_SIZES):
                yield pair


def regular_shifts(bench: Bench, unshifted: Pair) -> Iterator[tuple[Pair, Shift]]:
    reach = Interval(*(unshifted.shifted(x).size("aw") for x in SHIFT_RANGE))
    for aw in filter(reach.holds, standards.CENTRE_DISTANCES):
        if bench.fits(pair := unshifted.on_distance(aw), SHIFTED_SIZES):
            yield pair, Shift.FOR_STANDARD_DISTANCE
    if bench.fits(unshifted, SHIFTED_SIZES):
        yield unshifted, Shift.NONE


def _factors_worth_trying(bench: Bench, m: float) -> Iterable[float]:
    """A shortcut that changes no result: a measured da1 leaves only a narrow range of q."""
    if (da1 := bench.sizes.get("da1")) is None:
        return standards.DIAMETER_FACTORS
    q, reach = formulas.diameter_factor(da1, m), 2 * bench.band("da1", da1).width / m
    return [factor for factor in standards.DIAMETER_FACTORS if abs(factor - q) <= reach]


def _unusual_shift(bench: Bench, unshifted: Pair) -> list[tuple[Pair, Shift]]:
    """The x in which the wheel's sizes meet, as near as may be to what the most exact of them says."""
    measured = [key for key in SHIFTED_SIZES if key in bench.sizes]
    allowed = [SHIFT_RANGE, *(_shifts_allowed_by(key, bench, unshifted) for key in measured)]
    low, high = max(each.low for each in allowed), min(each.high for each in allowed)
    if not measured or low > high + HAIR:
        return []
    x = _shift_giving(bench.sizes[measured[0]], measured[0], unshifted)
    pair = unshifted.shifted(min(max(x, low), high))
    return [(pair, Shift.UNUSUAL)] if pair.size("df2") > 0 else []


def _shifts_allowed_by(key: str, bench: Bench, unshifted: Pair) -> Interval:
    size = bench.sizes[key]
    # A band depends a little on the nominal size, which is not known yet. The lower end is taken
    # at the measured size, which is smaller, so that the interval never admits too much.
    band = bench.band(key, size)
    return Interval(*(_shift_giving(size - deviation, key, unshifted) for deviation in (band.high, band.low)))


def _shift_giving(size: float, key: str, unshifted: Pair) -> float:
    """Each of the shifted sizes is linear in x."""
    at_zero = unshifted.size(key)
    return (size - at_zero) / (unshifted.shifted(1).size(key) - at_zero)
