"""The search for the smallest standard pair that is strong enough.

Each candidate is tried on a scratch sheet by the rating's own steps, so the two cannot disagree.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calculations.expression import Term, arctan
from calculations.sheet import HAIR, Limit, Sheet
from calculations.text import Text
from calculations.worm import formulas, standards
from calculations.worm import quantities as worm
from calculations.worm.drive import allowables, efficiency, loads, motion, strength
from calculations.worm.drive import quantities as drive
from calculations.worm.drive.sizes import FEWEST_TEETH, STIFF_FACTOR_PER_TOOTH

_RATIO_TOLERANCE = 0.04
_MOST_TEETH_MOVED = 2
# The wheel's pitch diameter, in centre distances.
LEAST_WHEEL, MOST_WHEEL = 1.4, 1.7


class Candidate(NamedTuple):
    aw: float
    z1: int
    z2: int
    m: float
    q: float
    x: float


class Trial(NamedTuple):
    pair: Candidate
    values: Mapping[str, float]
    limits: list[Limit]

    @property
    def passes(self) -> bool:
        return all(limit.holds for limit in self.limits)

    @property
    def tightest(self) -> Limit:
        return max(self.limits, key=lambda limit: limit.value / limit.bound)


def starts_for(inputs: Mapping[str, Any]) -> int:
    return int(inputs.get("z1") or (4 if inputs["u"] <= 14 else 2 if inputs["u"] <= 30 else 1))


def teeth_for(inputs: Mapping[str, Any]) -> int:
    return math.floor(starts_for(inputs) * float(inputs["u"]) + 0.5)


def search(inputs: Mapping[str, Any]) -> list[list[Trial]]:
    """The trials of each size in turn, best first, up to the second size at which one passes."""
    sizes: list[list[Trial]] = []
    for aw in standards.CENTRE_DISTANCES:
        if trials := [_try(pair, inputs) for pair in _candidates(aw, inputs)]:
            sizes.append(sorted(trials, key=lambda trial: _merit(trial, inputs)))
            if sum(size[0].passes for size in sizes) == 2:
                break
    return sizes


def _candidates(aw: float, inputs: Mapping[str, Any]) -> Iterator[Candidate]:
    z1, nominal = starts_for(inputs), teeth_for(inputs)
    for z2 in range(max(FEWEST_TEETH, nominal - _MOST_TEETH_MOVED), nominal + _MOST_TEETH_MOVED + 1):
        if abs(z2 / z1 / inputs["u"] - 1) <= _RATIO_TOLERANCE:
            for m, q in _worms(aw, z1, z2, inputs.get("q")):
                x = formulas.shift_from_centre_distance(aw, m, q, z2)
                if abs(x) <= standards.LARGEST_SHIFT + HAIR:
                    yield Candidate(aw, z1, z2, m, q, x)


def _worms(aw: float, z1: int, z2: int, own_factor: float | None) -> Iterator[tuple[float, float]]:
    """The user's own diameter factor sets the proportions, and goes with any module."""
    stiff = STIFF_FACTOR_PER_TOOTH * z2
    for m in standards.DESIGN_MODULES:
        if own_factor:
            yield m, own_factor
        elif LEAST_WHEEL - HAIR <= m * z2 / aw <= MOST_WHEEL + HAIR:
            yield from ((m, q) for q in standards.design_factors(m, z1) if q >= stiff)


def _try(pair: Candidate, inputs: Mapping[str, Any]) -> Trial:
    sheet = Sheet("worm-design", Text("Checks"), inputs)
    sheet.begin("trial", sheet.title)
    sheet.values = {
        **pair._asdict(),
        "T2": inputs["T2"],
        "u": pair.z2 / pair.z1,
        "d1": formulas.worm_pitch_diameter(pair.m, pair.q),
        "d2": formulas.wheel_pitch_diameter(pair.m, pair.z2),
        "gamma": arctan(Term(pair.z1 / pair.q)).value,
    }
    motion.record_speeds(sheet)
    material = motion.choose_material(sheet)
    efficiency.record_mesh_efficiency(sheet, material)
    loads.record_wheel_force(sheet)
    allowables.record_allowables(sheet, material)
    strength.record_form_factor(sheet)
    strength.record_load_factor(sheet)
    strength.record_stresses(sheet, material)
    least = least_distance(Term(teeth_for(inputs)), Term(pair.q), sheet.values).value
    # A tooth more or less must not be all that brings a size under the least centre distance.
    if least > pair.aw and all(limit.holds for limit in sheet.limits):
        sheet.limits.append(Limit(drive.AW_MIN, least, None, sheet.values[worm.AW.key]))
    return Trial(pair, sheet.values, sheet.limits)


def least_distance(z2: Term, q: Term, tried: Mapping[str, float]) -> Term:
    allowed, torque, k = (each.term(tried[each.key]) for each in (drive.SIGMA_HP, drive.T2, drive.K))
    return strength.least_centre_distance(z2, q, allowed, torque, k)


def _merit(trial: Trial, inputs: Mapping[str, Any]) -> tuple[float, ...]:
    """Of those that pass: the truest ratio, a preferred module, the steepest thread, the least shift."""
    if not trial.passes:
        return 1, trial.tightest.value / trial.tightest.bound
    _, _, z2, m, q, x = trial.pair
    return 0, abs(z2 - teeth_for(inputs)), m not in standards.PREFERRED_MODULES, q, abs(x)
