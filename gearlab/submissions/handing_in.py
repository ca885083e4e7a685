"""Handing in: one transaction that first locks the submission's row."""

from django.db import transaction

from calculations import specimens
from calculations.archive import freeze
from calculations.inputs import RefusedError
from calculations.sheet import Level, Sheet
from gearlab.accounts.models import User
from gearlab.submissions.drafts import lock_open
from gearlab.submissions.models import FrozenSheet, State, Submission, Version
from gearlab.submissions.sheets import form_of
from gearlab.typesetting import languages


@transaction.atomic
def submit(submission: Submission, student: User, *, attempt: int) -> Version:
    """Freeze the saved draft as version `attempt`, whatever its findings.

    Raises `ClosedError` if that version exists, and `RefusedError` if the draft cannot be calculated.
    """
    current = lock_open(submission, attempt)
    sheet = _sheet(current, withheld=False)
    specimen = current.assignment.course.specimens.filter(code=sheet.inputs.get(specimens.KEY)).first()
    version = current.versions.create(
        number=attempt, handed_in_by=student, specimen=specimen, **summary(sheet)
    )
    withheld = freeze(_sheet(current, withheld=True), languages()) if sheet.marks else {}
    FrozenSheet.objects.create(version=version, data=freeze(sheet, languages()), withheld_data=withheld)
    current.move_to(State.SUBMITTED)
    return version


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
