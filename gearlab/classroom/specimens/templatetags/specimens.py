"""The template filters that compare a version's frozen readings with its specimen as it is today."""

from typing import NamedTuple

from django import template

from calculations.sheet import Limit, Sheet
from calculations.text import Amount
from gearlab.classroom.submissions.checks import SPECIMEN_DISAGREES, disagreeing
from gearlab.classroom.submissions.models import Version

register = template.Library()


class Compared(NamedTuple):
    """One of a student's readings beside the instructor's."""

    limit: Limit
    measured: Amount
    true: Amount
    difference: Amount


@register.filter
def against_specimen(version: Version) -> list[Compared]:
    """Use it only on instructors' pages: it shows the specimen's own sizes."""
    compare = version.submission.assignment.calculator.compare
    if compare is None or not version.reference:
        return []
    return [_compared(limit) for limit in compare(version.inputs, version.reference)]


@register.filter
def since_correction(version: Version, sheet: Sheet) -> str:
    """Whether the readings now "agree" or "differ". It is empty while the sheet's findings are true."""
    if version.specimen_id is None:
        return ""
    frozen = {each.field for each in sheet.findings if each.code == SPECIMEN_DISAGREES}
    today = disagreeing(version)
    # A withheld sheet may leave the findings out, so it can only be compared by their number.
    same = version.codes.count(SPECIMEN_DISAGREES) == len(today) and frozen <= set(today)
    return "" if same else "differ" if today else "agree"


def _compared(limit: Limit) -> Compared:
    true, number = limit.nominal or 0, limit.quantity.number
    difference = Amount(limit.value - true, trim=True, signed=True)
    return Compared(limit, number(limit.value), number(true), difference)
