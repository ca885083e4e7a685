"""Starting and saving a draft, so that no typing is lost and none lands out of turn.

A save carries only the boxes that changed, each as an `Edit`. Successive edits of a box that a page
makes before it hears back share a `run`, and are ordered by `count`. An edit from another run is taken
only if its page had `seen` the revision that last wrote the box. Otherwise the two clash, and the
student chooses. The state of a virtual bench never clashes: its parts are merged.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext

from gearlab.classroom.courses.changes import lock_assignment
from gearlab.classroom.courses.models import Assignment, Course, Enrolment, Reducers
from gearlab.classroom.submissions import draft_rows
from gearlab.classroom.submissions.draft_rows import DraftRow
from gearlab.classroom.submissions.models import EDITABLE, Author, Draft, Submission
from gearlab.classroom.submissions.reducers import deal_reducers
from gearlab.classroom.submissions.stamps import Stamp, Stamps, stamp_of
from gearlab.classroom.submissions.variants import deal
from gearlab.public.bench.bench import STATE_BOX
from gearlab.public.bench.state import merged_state

# Well above what any field accepts, so that a text that is only too long for its field is still kept.
LONGEST_BOX = 50_000
LONGEST_DRAFT = 100_000


class ClosedError(Exception):
    """The work was handed in after the page was opened."""

    def __str__(self) -> str:
        return gettext("This work has already been handed in.")


class ArchivedError(ClosedError):
    """The course is archived, so its work cannot change."""

    def __str__(self) -> str:
        return gettext("This course is archived, so work can no longer be changed or handed in.")


class TooLongError(Exception):
    """One box holds more text than a draft may store."""

    def __str__(self) -> str:
        message = gettext("Not saved: a box holds more than %(limit)d characters. Shorten it.")
        return message % {"limit": LONGEST_BOX}


class DraftTooLongError(TooLongError):
    """All the boxes together hold more text than a draft may store."""

    def __str__(self) -> str:
        message = gettext(
            "Not saved: the boxes together hold more than %(limit)d characters. Shorten the longest."
        )
        return message % {"limit": LONGEST_DRAFT}


@dataclass(frozen=True)
class Edit:
    """The new text of one box, with what puts it in order among other edits."""

    text: str
    seen: int
    run: str = ""
    count: int = 0


class Saved(NamedTuple):
    """The draft after a save, and the boxes that kept someone else's text."""

    revision: int
    typed: dict[str, str]
    clashes: list[str]
    stamps: Stamps


@transaction.atomic
def start(assignment: Assignment, enrolment: Enrolment) -> Submission:
    """The student's submission, made on the first call. Raises `ArchivedError`."""
    # One at a time, or two who start together would be dealt the same variant.
    assignment = lock_assignment(assignment.pk)
    if author := Author.objects.filter(assignment=assignment, enrolment=enrolment).first():
        return author.submission
    if Course.objects.filter(pk=assignment.course_id, archived=True).exists():
        raise ArchivedError
    submission = assignment.submissions.create(virtual=assignment.reducers == Reducers.VIRTUAL)
    submission.authors.create(assignment=assignment, enrolment=enrolment)
    Draft.objects.create(submission=submission)
    deal(submission)
    deal_reducers(assignment, [submission])
    return submission


def save_draft(submission: Submission, edits: Mapping[str, Edit], *, attempt: int) -> Saved:
    """`attempt` is the number of the version being written. Raises `ClosedError` or `TooLongError`."""
    return save_onto(draft_rows.read(submission.pk), edits, attempt=attempt)


def save_onto(row: DraftRow, edits: Mapping[str, Edit], *, attempt: int, writer: int = 0) -> Saved:
    """As `save_draft`, for a draft that has just been read. `writer` is the account of whoever typed.

    It is merged with no lock, and written only if it has not changed since. SQLite has one writer at a
    time, and a year's saves leave it no time for more than the writing.
    """
    if any(len(edit.text) > LONGEST_BOX for edit in edits.values()):
        raise TooLongError
    while (saved := _merged(row, edits, attempt, writer)) is None:
        row = draft_rows.read(row.submission)
    clashes = {name for name, edit in edits.items() if edit.text != saved.typed.get(name, "")} - {STATE_BOX}
    return Saved(saved.revision, saved.typed, sorted(clashes), saved.stamps)


def note_change(submission: Submission, name: str, writer: int) -> None:
    """Stamp a change that is in no box, so that open pages hear of it. The submission must be locked."""
    row = draft_rows.read(submission.pk)
    draft_rows.replace(row, row.typed, row.stamps | {name: Stamp(row.revision + 1, writer=writer)})


def lock_open(submission: Submission, attempt: int) -> Submission:
    """The submission as it is now, held to the end of the transaction. Raises `ClosedError`."""
    get_object_or_404(Submission.objects.select_for_update(), pk=submission.pk)
    # A query of its own, because one that has waited for a lock does not see the versions made meanwhile.
    current = Submission.objects.with_draft().get(pk=submission.pk)
    row = draft_rows.row_of(current)
    _check_open(row._replace(versions=row.versions or current.versions.count()), attempt)
    return current


def next_attempt(submission: Submission) -> int:
    return submission.versions.count() + 1


def _check_open(row: DraftRow, attempt: int) -> None:
    if row.state not in EDITABLE or row.versions not in (None, attempt - 1):
        raise ClosedError
    if row.archived:
        raise ArchivedError


def _check_length(typed: Mapping[str, str]) -> None:
    if sum(map(len, typed.values())) > LONGEST_DRAFT:
        raise DraftTooLongError


def _is_in_turn(edit: Edit, stamp: Stamp) -> bool:
    if edit.run and edit.run == stamp.run:
        return edit.count > stamp.place
    return edit.seen >= stamp.revision


def _merged(row: DraftRow, edits: Mapping[str, Edit], attempt: int, writer: int) -> DraftRow | None:
    """The row as it is now stored, or None if another save or a hand-in has come first."""
    _check_open(row, attempt)
    taken = {name: edit for name, edit in edits.items() if _is_in_turn(edit, stamp_of(row.stamps, name))}
    if bench := edits.get(STATE_BOX):
        taken[STATE_BOX] = replace(bench, text=merged_state(row.typed.get(STATE_BOX, ""), bench.text))
    if not taken:
        return row
    revision = row.revision + 1
    typed = row.typed | {name: edit.text for name, edit in taken.items()}
    stamps = row.stamps | {
        name: Stamp(revision, edit.run, edit.count, writer) for name, edit in taken.items()
    }
    _check_length(typed)
    written = draft_rows.replace(row, typed, stamps)
    return row._replace(revision=revision, typed=typed, stamps=stamps) if written else None
