"""The design of a spur pair from start to finish: the sizes, the runners-up, then the choice's own rating."""

from collections.abc import Iterator

from calculations import rating
from calculations.expression import Term
from calculations.gears import quantities as gear
from calculations.gears.allowables import Allowables
from calculations.gears.checks import report_unused
from calculations.gears.duty import pinion_torque
from calculations.inputs import Problem, RefusedError, refuse
from calculations.sheet import HAIR, Finding, Level, Link, Row, Sheet, Table
from calculations.spur import fields, outline
from calculations.spur import quantities as spur
from calculations.spur.geometry import Sizes
from calculations.spur.search import RATIO_TOLERANCE, Trial
from calculations.spur.sizing import Sizing
from calculations.text import Amount, Symbol, Text, Unit, exact

_RULES = Text(
    "The smallest standard unshifted pair that passes every check is chosen, with its face width rounded "
    "up to a whole millimetre. Where the teeth are free, the pinion has at least 17 and the ratio is within "
    "2.5 %. The module is then from 0.01 to 0.02 of the centre distance and of the standard's first row, "
    "where that can be, and the nearest to 0.015 of it."
)


def solve(sheet: Sheet) -> None:
    rating.record_data(sheet, fields.DESIGN, (_RULES, " ", outline.METHOD))
    sheet.facts["drive"] = sheet.inputs["drive"]
    u = sheet.given(spur.U_WANTED, sheet.inputs["u"])
    allowed = outline.allowables(sheet, u)
    sheet.begin("design", Text("Choice of the sizes"))
    t1 = pinion_torque(sheet)
    if t1 is None:
        refuse(gear.T1.key, Text("Give the torque, or the power and the speed."))
    sizes = _choose(sheet, t1, u, allowed)
    outline.rate(sheet, sizes, t1, allowed)
    sheet.report(*_ratio_findings(sheet))
    sheet.feature(spur.AW, spur.M, *gear.Z, gear.B)
    report_unused(sheet, fields.DESIGN)
    rating.conclude(sheet)


def _choose(sheet: Sheet, t1: Term, u: Term, allowed: Allowables) -> Sizes:
    contact, bending = allowed.contact, [limit for limit in allowed.bending if limit is not None]
    lacking = {gear.SIGMA_HP.key: contact is None, gear.SIGMA_FP.key: len(bending) < len(gear.SIGMA_F)}
    if contact is None or any(lacking.values()):
        reason = Text("Give this allowable stress, or choose a steel.")
        raise RefusedError(Problem(key, reason) for key, lacks in lacking.items() if lacks)
    sizing = Sizing(sheet, t1, u, allowed)
    sizes = sizing.open(bending) if sheet.facts["drive"] == "open" else sizing.closed(contact)
    sheet.show(_candidates(sizing.trials), Text("The first row is the choice, and the others pass too"))
    sheet.links.append(
        Link(Text("Rate or alter this pair"), "spur", sizing.trials[0].pair.rating_inputs(sheet))
    )
    return sizes


def _candidates(trials: tuple[Trial, ...]) -> Table:
    def row(trial: Trial) -> Row:
        z1, z2, m, b = trial.pair
        shares = (Amount(100 * share, 0, Unit.PERCENT) for share in (trial.contact, trial.bending))
        return Row((exact(trial.pair.aw), exact(m), (exact(z1), "/", exact(z2)), exact(b), *shares))

    aw, m, b = ((each.symbol, ", ", each.unit.label) for each in (spur.AW, spur.M, gear.B))
    teeth = (gear.Z1.symbol, "/", gear.Z2.symbol)
    head = (aw, m, teeth, b, gear.SIGMA_H.symbol, Symbol("σ", "F"))
    title = Text("The choice and its runners-up, with their stresses as shares of the limits")
    return Table("candidates", title, head, tuple(map(row, trials)))


def _ratio_findings(sheet: Sheet) -> Iterator[Finding]:
    deviation = sheet.values["u"] / sheet.inputs["u"] - 1
    if abs(deviation) > HAIR:
        message = Text(
            "Whole numbers of teeth give a ratio of {ratio}, which is {deviation} from the one wanted.",
            ratio=gear.U.amount(sheet.values["u"]),
            deviation=Amount(100 * deviation, 2, Unit.PERCENT, signed=True),
        )
        level = Level.WARNING if abs(deviation) > RATIO_TOLERANCE + HAIR else Level.NOTE
        yield Finding("ratio-differs", level, "u", message)
