"""Handing in: a draft is frozen as a new version.

The calculation comes before the transaction, which on SQLite holds up every other save.
"""

from datetime import datetime
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Value
from django.shortcuts import get_object_or_404
from django.utils import timezone

from calculations import specimens
from calculations.archive import freeze
from calculations.inputs import RefusedError
from calculations.sheet import Level, Sheet
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.drafts import lock_open
from gearlab.classroom.submissions.models import FrozenSheet, State, Submission, Version
from gearlab.classroom.submissions.required import filled_inputs, filled_photos
from gearlab.classroom.submissions.sheets import form_of, heading_of
from gearlab.runtime.database.exact_json import encoded
from gearlab.runtime.languages import languages


class _Frozen(NamedTuple):
    """A calculated draft, ready to store: the version's columns, and its two sheets as JSON."""

    columns: dict[str, Any]
    data: Value
    withheld_data: Value


def submit(submission: Submission, student: User, *, attempt: int, at: datetime | None = None) -> Version:
    """Freeze the saved draft as version `attempt`, handed in `at` or now, whatever its findings.

    Raises `ClosedError` if that version exists, and `RefusedError` if the draft cannot be calculated.
    """
    at, seen = at or timezone.now(), get_object_or_404(Submission.objects.with_draft(), pk=submission.pk)
    # The authors come first, so that one who joins during the calculation counts as a change.
    basis, frozen = _basis(seen), _freeze(seen)
    with transaction.atomic():
        current = lock_open(submission, attempt)
        if _basis(current) != basis:
            frozen = _freeze(current)
        current.assignment = seen.assignment
        frozen.columns["filled"] += filled_photos(current)
        version = Version.objects.create(
            submission=current, number=attempt, handed_in_by=student, handed_in_at=at, **frozen.columns
        )
        # By its key, or the version would keep this object, whose columns are still encoded.
        FrozenSheet.objects.create(pk=version.pk, data=frozen.data, withheld_data=frozen.withheld_data)
        current.move_to(State.SUBMITTED)
    return version


def _basis(submission: Submission) -> tuple[object, ...]:
    """What a sheet is calculated from, as far as it can change during a hand-in."""
    return submission.revision, submission.given, set(submission.authors.values_list("enrolment"))


def _freeze(submission: Submission) -> _Frozen:
    sheet = _sheet(submission, withheld=False)
    code = sheet.inputs.get(specimens.KEY)
    specimen = submission.assignment.course.specimens.get(code=code) if code else None
    withheld = freeze(_sheet(submission, withheld=True), languages()) if sheet.marks else {}
    whole = freeze(sheet, languages())
    columns = {**summary(sheet), "specimen": specimen, "heading": heading_of(submission)._asdict()}
    return _Frozen(columns, encoded(whole), encoded(withheld))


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
        "filled": filled_inputs(sheet.inputs),
        "values": sheet.values,
        "steps_earned": sum(mark.earned for mark in sheet.marks),
        "steps_marked": len(sheet.marks),
    }


def _sheet(submission: Submission, *, withheld: bool) -> Sheet:
    form = form_of(submission, submission.draft.typed, final=True, withheld=withheld)
    if form.sheet is None:
        raise RefusedError(form.problems)
    return form.sheet
