"""Handing in: one transaction that first locks the submission's row."""


from django.db import transaction

from calculations.archive import freeze
from calculations.inputs import RefusedError
from calculations.sheet import Level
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
    form = form_of(current, current.draft.typed, final=True)
    if form.sheet is None:
        raise RefusedError(form.problems)
    levels = [finding.level for finding in form.sheet.findings]
    version = current.versions.create(
        number=attempt,
        handed_in_by=student,
        errors=levels.count(Level.ERROR),
        warnings=levels.count(Level.WARNING),
        codes=[finding.code for finding in form.sheet.findings],
        inputs={key: value for key, value in form.sheet.inputs.items() if not isinstance(value, str)},
        values=form.sheet.values,
    )
    FrozenSheet.objects.create(version=version, data=freeze(form.sheet, languages()))
    current.move_to(State.SUBMITTED)
    return version
