"""Handing in. The calculation comes before the transaction, which on SQLite holds up every other save."""

from typing import Any, NamedTuple

from django.db import transaction
from django.shortcuts import get_object_or_404

from calculations import specimens
from calculations.archive import freeze
from calculations.inputs import RefusedError
from calculations.sheet import Level, Sheet
from gearlab.accounts.models import User
from gearlab.submissions.drafts import lock_open
from gearlab.submissions.models import FrozenSheet, State, Submission, Version
from gearlab.submissions.sheets import form_of
from gearlab.typesetting import languages


class _Frozen(NamedTuple):
    columns: dict[str, Any]
    data: dict[str, Any]
    withheld_data: dict[str, Any]


def submit(submission: Submission, student: User, *, attempt: int) -> Version:
    """Freeze the saved draft as version `attempt`, whatever its findings.

    Raises `ClosedError` if that version exists, and `RefusedError` if the draft cannot be calculated.
    """
    seen = get_object_or_404(
        Submission.objects.select_related("assignment__course", "draft"), pk=submission.pk
    )
    authors, frozen = [each.pk for each in seen.team], _freeze(seen)
    with transaction.atomic():
        current = lock_open(submission, attempt)
        now = (current.revision, current.given, set(current.authors.values_list("enrolment", flat=True)))
        if now != (seen.revision, seen.given, set(authors)):
            frozen = _freeze(current)
        version = current.versions.create(number=attempt, handed_in_by=student, **frozen.columns)
        FrozenSheet.objects.create(version=version, data=frozen.data, withheld_data=frozen.withheld_data)
        current.move_to(State.SUBMITTED)
    return version


def _freeze(submission: Submission) -> _Frozen:
    sheet = _sheet(submission, withheld=False)
    code = sheet.inputs.get(specimens.KEY)
    specimen = submission.assignment.course.specimens.get(code=code) if code else None
    withheld = freeze(_sheet(submission, withheld=True), languages()) if sheet.marks else {}
    return _Frozen({**summary(sheet), "specimen": specimen}, freeze(sheet, languages()), withheld)


def summary(sheet: Sheet) -> dict[str, object]:
    """The columns of a version that repeat its sheet."""
    levels = [finding.level for finding in sheet.findings]
    answers = {mark.quantity.answer_key for mark in sheet.marks}
    return {
        "errors": levels.count(Level.ERROR),
        "warnings": levels.count(Level.WARNING),
        "codes": [finding.code for finding in sheet.findings],
        "inputs": {
            key: value
            for key, value in sheet.inputs.items()
            if not isinstance(value, str) and key not in answers
        },
        "values": sheet.values,
        "steps_earned": sum(mark.earned for mark in sheet.marks),
        "steps_marked": len(sheet.marks),
    }


def _sheet(submission: Submission, *, withheld: bool) -> Sheet:
    form = form_of(submission, submission.draft.typed, final=True, withheld=withheld)
    if form.sheet is None:
        raise RefusedError(form.problems)
    return form.sheet
