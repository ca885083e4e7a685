"""Weighs the fit, the theories of a blunder and the estimate, and settles on one pair."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

from calculations.worm.lab import diagnose
from calculations.worm.lab.bench import Bench
from calculations.worm.lab.diagnose import Theory
from calculations.worm.lab.estimate import estimate, inch_pair
from calculations.worm.lab.identify import Fit, Shift, best_fits
from calculations.worm.pair import Pair


class Basis(Enum):
    """Where the accepted pair comes from."""

    ALL_READINGS = auto()
    MENDED_READINGS = auto()
    ESTIMATE = auto()
    MANUAL_ROUNDING = auto()


@dataclass(frozen=True, slots=True)
class Outcome:
    """`rivals` fit as well as `pair`. `theories` are mere hints unless the basis is the mended readings."""

    basis: Basis
    pair: Pair
    fit: Fit | None = None
    rivals: list[Pair] = field(default_factory=list)
    theories: list[Theory] = field(default_factory=list)
    inch_pair: Pair | None = None

    @property
    def shift(self) -> Shift:
        if self.fit:
            return self.fit.shift
        return Shift.UNUSUAL if self.pair.x else Shift.NONE


def settle(bench: Bench, rounded: Pair) -> Outcome:
    """`rounded` is the manual's pair, which serves when nothing better can be said."""
    fits = best_fits(bench)
    if fits and fits[0].regular:
        return _as_read(fits)
    inch = inch_pair(bench)
    if fits:
        sure = [theory for theory in diagnose.misread_size(bench) if _outweighs(theory, fits[0], bench)]
        return _mended(bench, sure) if sure and not inch else _as_read(fits, inch)
    guess = estimate(bench)
    # If some pair has all these sizes, then none of them contradicts the rest.
    consistent = guess is not None and bench.fits(guess)
    theories = diagnose.misread_size(bench) if consistent else diagnose.any_blunder(bench)
    if theories and (theories[0].self_evident or not consistent):
        return _mended(bench, theories)
    basis = Basis.ESTIMATE if guess else Basis.MANUAL_ROUNDING
    return Outcome(basis, guess or rounded, theories=[] if inch else theories, inch_pair=inch)


def _as_read(fits: list[Fit], inch: Pair | None = None) -> Outcome:
    best, *rivals = fits
    return Outcome(Basis.ALL_READINGS, best.pair, best, [rival.pair for rival in rivals], inch_pair=inch)


def _mended(bench: Bench, theories: list[Theory]) -> Outcome:
    fit = theories[0].fit
    if fit.pair.z2 == bench.z2:
        return Outcome(Basis.MENDED_READINGS, fit.pair, fit, theories=theories)
    # The sheet keeps the student's count, and the shift then shows how far out it is.
    pair = Pair(bench.z2, fit.pair.m, fit.pair.q).on_distance(fit.pair.size("aw"))
    shift = fit.shift if fit.shift is Shift.FOR_STANDARD_DISTANCE else Shift.UNUSUAL
    return Outcome(Basis.MENDED_READINGS, pair, Fit(pair, shift, fit.in_table), theories=theories)


def _outweighs(theory: Theory, unusual: Fit, bench: Bench) -> bool:
    """Whether a blunder on a regular pair is likelier than an unusual shift that all sizes just allow."""
    if not theory.fit.regular or theory.fit.pair.shifted(0) != unusual.pair.shifted(0):
        return False
    if "da2" not in theory.slips or ("df2" in bench.sizes and "aw" in bench.sizes):
        return True
    # The word of da2 stands against that of one coarser size, which then has to take sides.
    witnesses = bench.without("da2")
    return witnesses.misfit(theory.fit.pair) < witnesses.misfit(unusual.pair)
