"""A version's values beside the truth about its virtual reducer. It is for instructors' pages only."""

from typing import Any, NamedTuple

from calculations.inputs import Choice, Field
from calculations.sheet import Sheet
from calculations.text import Phrase, exact
from calculations.worm import quantities as worm
from calculations.worm.bench.record import RECORDED
from gearlab.classroom.submissions.checks import SPECIMEN_DISAGREES
from gearlab.classroom.submissions.models import Author, Submission, Version

_SEEN = ("layout", "material", "hand")


class TrueValue(NamedTuple):
    """What was `given` for something, which may be nothing, and what is `true`."""

    name: Phrase
    given: Phrase
    true: Phrase
    differs: bool


class Truth(NamedTuple):
    """The `pair` that was dealt, and all that is `recorded`. `sharers` are other teams with that reducer."""

    pair: list[TrueValue]
    recorded: list[TrueValue]
    sharers: list[Author]


def truth_of(version: Version, sheet: Sheet) -> Truth | None:
    if not version.virtual:
        return None
    work = version.submission
    fields = work.assignment.calculator.fields
    recorded = [_recorded(fields[key], sheet, version.true_inputs[key]) for key in (*_SEEN, *RECORDED)]
    return Truth(_pair(work, sheet), recorded, _sharers(work))


def _pair(work: Submission, sheet: Sheet) -> list[TrueValue]:
    rows = []
    for quantity in (worm.M, worm.Q, worm.X):
        found, true = sheet.values[quantity.key], getattr(work.reducer.shape, quantity.key)
        differs = round(found - true, 2) != 0
        rows.append(TrueValue(quantity.symbol, quantity.number(found), quantity.number(true), differs))
    return rows


def _recorded(field: Field, sheet: Sheet, true: Any) -> TrueValue:
    def shown(value: Any) -> Phrase:
        return field.options[value] if isinstance(field, Choice) else exact(value)

    given = sheet.inputs.get(field.key)
    differs = any(each.code == SPECIMEN_DISAGREES and each.field == field.key for each in sheet.findings)
    return TrueValue(field.label, "" if given is None else shown(given), shown(true), differs)


def _sharers(work: Submission) -> list[Author]:
    """Whoever leaves a team keeps its reducer."""
    same = Author.objects.filter(assignment=work.assignment_id, submission__seed=work.seed)
    return list(same.filter(submission__virtual=True).exclude(submission=work).order_by("pk"))
