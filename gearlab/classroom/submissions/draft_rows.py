"""Reading and writing a draft's rows for a save. The write is plain SQL, to keep its lock short."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.shortcuts import get_object_or_404

from gearlab.classroom.submissions.models import State, Submission
from gearlab.runtime.database.exact_json import as_text

_RAISE_REVISION = (
    "UPDATE submissions_submission SET revision = revision + 1 WHERE id = %s AND revision = %s AND state = %s"
)
_REPLACE_TEXT = "UPDATE submissions_draft SET typed = %s, stamps = %s WHERE submission_id = %s"
# PostgreSQL can do both in one statement, which spares three of four trips to it.
_BOTH = f"WITH raised AS ({_RAISE_REVISION} RETURNING id) {_REPLACE_TEXT} AND EXISTS (SELECT FROM raised)"


class DraftRow(NamedTuple):
    """A draft with the facts that decide whether it may be saved.

    `versions` counts its hand-ins. It is None while no hand-in stands: a page from before a withdrawal
    may go on saving, so most saves need no count.
    """

    submission: int
    state: str
    revision: int
    kind: str
    archived: bool
    typed: dict[str, str]
    stamps: dict[str, Sequence[Any]]
    versions: int | None


def read(submission: int) -> DraftRow:
    """Raises `Http404`, since a draft can go meanwhile: into a team's, or with its assignment."""
    return row_of(get_object_or_404(Submission.objects.with_draft(), pk=submission))


def row_of(submission: Submission) -> DraftRow:
    """For a submission that was just read `with_draft`."""
    assignment, draft = submission.assignment, submission.draft
    return DraftRow(
        submission.pk,
        submission.state,
        submission.revision,
        assignment.kind,
        assignment.course.archived,
        draft.typed,
        draft.stamps,
        versions=None if submission.state == State.DRAFT else submission.versions.count(),
    )


def replace(row: DraftRow, typed: Mapping[str, str], stamps: Mapping[str, Sequence[Any]]) -> bool:
    """Write the next revision. False if another save or a hand-in has come since the row was read."""
    as_read = row.submission, row.revision, row.state
    text = as_text(typed), as_text(stamps), row.submission
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(_BOTH, as_read + text)
        else:
            with transaction.atomic():
                cursor.execute(_RAISE_REVISION, as_read)
                if cursor.rowcount:
                    cursor.execute(_REPLACE_TEXT, text)
        return bool(cursor.rowcount)
