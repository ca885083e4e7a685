"""Handing in: a draft is frozen as a new version.

The calculation comes before the transaction, which on SQLite holds up every other save.
"""

from datetime import datetime
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Value
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext

from calculations import specimens
from calculations.archive import freeze
from calculations.inputs import RefusedError
from calculations.sheet import Level, Sheet
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.bench import true_inputs
from gearlab.classroom.submissions.drafts import ClosedError, lock_open
from gearlab.classroom.submissions.models import FrozenSheet, State, Submission, Version
from gearlab.classroom.submissions.required import filled_inputs, filled_photos
from gearlab.classroom.submissions.sheets import form_of, heading_of
from gearlab.classroom.submissions.snapshots import Snapshot, snapshot_of
from gearlab.runtime.database.exact_json import encoded
from gearlab.runtime.languages import languages


class ChangedError(Exception):
    """The draft is not what the student's page showed."""

    def __str__(self) -> str:
        return gettext("Not handed in: the draft has changed since you saw it. Check it, and hand it in.")


class CutOffError(Exception):
    """The assignment's cut-off has passed."""

    def __str__(self) -> str:
        return gettext("Work is no longer taken. Your draft is saved: ask your instructor for more time.")


class _Frozen(NamedTuple):
    """A calculated draft, ready to store: the version's columns, and its two sheets as JSON."""

    columns: dict[str, Any]
    data: Value
    withheld_data: Value


def submit(
    submission: Submission,
    student: User,
    *,
    attempt: int,
    at: datetime | None = None,
    shown: Snapshot | None = None,
) -> Version:
    """Freeze the saved draft as version `attempt`, handed in `at` or now, whatever its findings.

    Raises `ClosedError` if that version exists, `CutOffError` if no work is taken at that time,
    `ChangedError` if the draft is not as it was `shown`, and `RefusedError` if it cannot be calculated.
    """
    at, seen = at or timezone.now(), get_object_or_404(Submission.objects.with_draft(), pk=submission.pk)
    if not seen.editable:
        raise ClosedError
    if seen.assignment.cut_off and seen.assignment.is_closed(at, seen.team):
        raise CutOffError
    # The snapshot comes first, so that an author who joins during the calculation counts as a change.
    snapshot, frozen = _checked_snapshot(seen, shown), _freeze(seen)
    with transaction.atomic():
        current = lock_open(submission, attempt)
        if _checked_snapshot(current, shown) != snapshot:
            frozen = _freeze(current)
        frozen.columns["filled"] += filled_photos(current)
        version = Version.objects.create(
            submission=current, number=attempt, handed_in_by=student, handed_in_at=at, **frozen.columns
        )
        # By its key, or the version would keep this object, whose columns are still encoded.
        FrozenSheet.objects.create(pk=version.pk, data=frozen.data, withheld_data=frozen.withheld_data)
        current.move_to(State.SUBMITTED)
    return version


def _checked_snapshot(submission: Submission, shown: Snapshot | None) -> Snapshot:
    snapshot = snapshot_of(submission)
    if shown and not shown.matches(snapshot):
        raise ChangedError
    return snapshot


def _freeze(submission: Submission) -> _Frozen:
    sheet = _sheet(submission, withheld=False)
    code = sheet.inputs.get(specimens.KEY)
    specimen = submission.assignment.course.specimens.get(code=code) if code else None
    withheld = freeze(_sheet(submission, withheld=True), languages()) if sheet.marks else {}
    whole = freeze(sheet, languages())
    columns = {**summary(sheet), "specimen": specimen, "heading": heading_of(submission)._asdict()}
    columns |= {"virtual": submission.virtual, "true_inputs": true_inputs(submission)}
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
