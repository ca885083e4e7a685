"""The steps that find m, q and x: first by the manual's rounding, then as the joint fit accepts them."""

from dataclasses import replace

from calculations.expression import Term
from calculations.sheet import Quantity, Sheet
from calculations.text import Symbol, Text, Unit
from calculations.worm import formulas, standards
from calculations.worm import quantities as worm
from calculations.worm.geometry import PairTerms
from calculations.worm.lab.identify import Shift
from calculations.worm.lab.outcome import Basis, Outcome
from calculations.worm.pair import Pair

M_RAW = Quantity(
    "m_raw", Symbol("m", "", "′"), Text("Module from the wheel, if it is not shifted"), Unit.MILLIMETRE, 3
)
M_ROUNDED = replace(worm.M, key="m_rounded", symbol=Symbol("m", "", "″"), name=Text("Rounded module"))
Q_RAW = Quantity("q_raw", Symbol("q", "", "′"), Text("Diameter factor from the worm"))
Q_ROUNDED = replace(
    worm.Q, key="q_rounded", symbol=Symbol("q", "", "″"), name=Text("Rounded diameter factor")
)
X_RAW = Quantity("x_raw", Symbol("x", "", "′"), Text("Shift from the wheel"), decimals=3)
AW_RAW = Quantity("aw_raw", Symbol("a", "w", "″"), Text("Centre distance at that shift"), Unit.MILLIMETRE)

_EXPLANATIONS = {
    Basis.ALL_READINGS: Text(
        "Rounding assumes an unshifted wheel, but most reducers are shifted to reach a standard centre "
        "distance. So every standard module and diameter factor was tried against all the readings at once."
    ),
    Basis.MENDED_READINGS: Text(
        "The readings contradict one another. The values below belong to the standard pair that fits once "
        "the blunder named among the checks is set aside."
    ),
    Basis.ESTIMATE: Text("No standard pair fits the readings. The values below are an estimate."),
    Basis.MANUAL_ROUNDING: Text(
        "No worm pair can have all these sizes. The values below only follow from the rounding."
    ),
}
_SOURCES = {
    Basis.ALL_READINGS: Text("fits all the readings"),
    Basis.MENDED_READINGS: Text("fits the remaining readings"),
    Basis.ESTIMATE: Text("an estimate"),
    Basis.MANUAL_ROUNDING: Text("an estimate"),
}


def round_as_taught(sheet: Sheet, z1: Term, z2: Term, means: dict[str, Term]) -> Pair:
    m_raw = sheet.step(M_RAW, formulas.unshifted_module(means["da2"], z2))
    module = standards.nearest(m_raw.value, standards.MODULES)
    m = sheet.choose(M_ROUNDED, module, Text("the nearest in the standard series"))
    q_raw = sheet.step(Q_RAW, formulas.diameter_factor(means["da1"], m))
    factor = standards.nearest(q_raw.value, standards.diameter_factors(m.value, int(z1.value)))
    sheet.choose(Q_ROUNDED, factor, Text("the nearest for this module in Table 2.2 of the manual"))
    return Pair(int(z2.value), module, factor)


def accept(sheet: Sheet, outcome: Outcome, z1: Term, z2: Term, da2: Term) -> PairTerms:
    sheet.say(_EXPLANATIONS[outcome.basis])
    source = _SOURCES[outcome.basis]
    m = sheet.choose(worm.M, outcome.pair.m, source, follows=(sheet.values[M_ROUNDED.key],))
    q = sheet.choose(worm.Q, outcome.pair.q, source, follows=_factors_following(sheet, m))
    x_raw = formulas.shift_from_tip_diameter(da2, m, z2)
    if outcome.basis is Basis.ALL_READINGS:
        sheet.step(AW_RAW, formulas.centre_distance(m, q, z2, sheet.step(X_RAW, x_raw)))
    if outcome.shift is Shift.FOR_STANDARD_DISTANCE:
        own = Pair(int(z2.value), m.value, q.value)
        distances = [own.shifted(shift).size("aw") for shift in (0, x_raw.value)]
        follows = (*distances, *(standards.nearest(each, standards.CENTRE_DISTANCES) for each in distances))
        aw = sheet.choose(worm.AW, round(outcome.pair.size("aw")), Text("from the standard series"), follows)
        x = sheet.step(worm.X, formulas.shift_from_centre_distance(aw, m, q, z2))
    else:
        x = sheet.choose(worm.X, outcome.pair.x, source, follows=(x_raw.value,))
        sheet.step(worm.AW, formulas.centre_distance(m, q, z2, x))
    return PairTerms(z1, z2, m, q, x)


def _factors_following(sheet: Sheet, m: Term) -> tuple[float, ...]:
    from_worm = formulas.diameter_factor(sheet.values["da1_mean"], m.value)
    in_table = standards.diameter_factors(m.value, sheet.inputs["z1"])
    return sheet.values[Q_ROUNDED.key], standards.nearest(from_worm, in_table)
