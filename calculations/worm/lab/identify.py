"""The joint fit: which standard m, q and x agree with all the sizes at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from calculations.sheet import HAIR
from calculations.worm import standards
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
    fits = regular_fits(bench) or unusual_fits(bench)
    by_worm: dict[Pair, Fit] = {}
    for fit in [fit for fit in fits if fit.in_table] or fits:
        by_worm.setdefault(fit.pair.shifted(0), fit)
    return sorted(by_worm.values(), key=lambda fit: bench.misfit(fit.pair))


def regular_fits(bench: Bench) -> list[Fit]:
    """For one m and q, a standard centre distance comes before x = 0."""
    return _fits(bench, regular_shifts)


def unusual_fits(bench: Bench) -> list[Fit]:
    return _fits(bench, _unusual_shift)


def _fits(bench: Bench, shifts: Callable[[Bench, Pair], Iterable[tuple[Pair, Shift]]]) -> list[Fit]:
    return [
        Fit(pair, shift, pair.q in standards.diameter_factors(pair.m, bench.z1))
        for unshifted in standard_worms(bench, modules_worth_trying(bench))
        for pair, shift in shifts(bench, unshifted)
        if pair.size("df2") > 0
    ]


def standard_worms(bench: Bench, modules: Iterable[float] = standards.MODULES) -> Iterator[Pair]:
    """The worm is never shifted, so its sizes must fit m and q as they are."""
    for m in modules:
        for q in _factors_worth_trying(bench, m):
            if bench.fits(pair := Pair(bench.z2, m, q), WORM_SIZES):
                yield pair


def regular_shifts(bench: Bench, unshifted: Pair) -> Iterator[tuple[Pair, Shift]]:
    unshifted_distance, reach = unshifted.size("aw"), standards.LARGEST_SHIFT * unshifted.m + HAIR
    for aw in standards.CENTRE_DISTANCES:
        if abs(aw - unshifted_distance) <= reach and bench.fits(
            pair := unshifted.on_distance(aw), SHIFTED_SIZES
        ):
            yield pair, Shift.FOR_STANDARD_DISTANCE
    if bench.fits(unshifted, SHIFTED_SIZES):
        yield unshifted, Shift.NONE


def modules_worth_trying(bench: Bench) -> Iterable[float]:
    """A shortcut that changes no result: a size of the wheel leaves only a narrow range of m."""
    modules: Iterable[float] = standards.MODULES
    for key in bench.sizes.keys() & {"da2", "df2"}:
        size, slack = bench.sizes[key], _slack(bench, key)
        least, most = (Pair(bench.z2, 1, 0, x).size(key) for x in SHIFT_RANGE)
        modules = [m for m in modules if m * least - slack <= size <= m * most + slack]
    return modules


def _factors_worth_trying(bench: Bench, m: float) -> Iterable[float]:
    """Likewise, a diameter of the worm leaves only a narrow range of q."""
    for key in ("da1", "df1"):
        if key in bench.sizes:
            q, reach = (bench.sizes[key] - Pair(bench.z2, m, 0).size(key)) / m, _slack(bench, key) / m
            return [factor for factor in standards.DIAMETER_FACTORS if abs(factor - q) <= reach]
    return standards.DIAMETER_FACTORS


def _slack(bench: Bench, key: str) -> float:
    return 2 * bench.band(key, bench.sizes[key]).width


def _unusual_shift(bench: Bench, unshifted: Pair) -> list[tuple[Pair, Shift]]:
    """The x in which the wheel's sizes meet, as near as may be to what the most exact of them says."""
    measured = [key for key in SHIFTED_SIZES if key in bench.sizes]
    allowed = [SHIFT_RANGE, *(_shifts_allowed_by(key, bench, unshifted) for key in measured)]
    low, high = max(each.low for each in allowed), min(each.high for each in allowed)
    if not measured or low > high + HAIR:
        return []
    x = _shift_giving(bench.sizes[measured[0]], measured[0], unshifted)
    return [(unshifted.shifted(min(max(x, low), high)), Shift.UNUSUAL)]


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
