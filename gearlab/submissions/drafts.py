"""Starting and saving a draft, so that no typing is lost and none lands out of turn.

A save carries only the boxes that changed, each as an `Edit`. Successive edits of a box that a page
makes before it hears back share a `run`, and are ordered by `count`. An edit from another run is taken
only if its page had `seen` the revision that last wrote the box. Otherwise the two clash, and the
student chooses.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import F, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext

from gearlab.courses.changes import lock_assignment
from gearlab.courses.models import Assignment, Course, Enrolment
from gearlab.submissions.models import Author, Draft, Submission
from gearlab.submissions.variants import deal

# Well above what any field accepts, so that a text that is only too long for its field is still kept.
LONGEST_BOX = 50_000
LONGEST_DRAFT = 100_000


class ClosedError(Exception):
    """The work was handed in after the page was opened."""

    def __str__(self) -> str:
        return gettext("This work has already been handed in.")


class ArchivedError(ClosedError):
    def __str__(self) -> str:
        return gettext("This course is archived, so work can no longer be changed or handed in.")


class TooLongError(Exception):
    def __str__(self) -> str:
        message = gettext("Not saved: a box holds more than %(limit)d characters. Shorten it.")
        return message % {"limit": LONGEST_BOX}


class DraftTooLongError(TooLongError):
    def __str__(self) -> str:
        message = gettext(
            "Not saved: the boxes together hold more than %(limit)d characters. Shorten the longest."
        )
        return message % {"limit": LONGEST_DRAFT}


@dataclass(frozen=True)
class Edit:
    text: str
    seen: int
    run: str = ""
    count: int = 0


class Saved(NamedTuple):
    """The draft after a save, and the boxes that kept someone else's text."""

    revision: int
    typed: dict[str, str]
    clashes: list[str]


class _Stamp(NamedTuple):
    revision: int = 0
    run: str = ""
    place: int = 0


@transaction.atomic
def start(assignment: Assignment, enrolment: Enrolment) -> Submission:
    """The student's submission, made on the first call. Raises `ArchivedError`."""
    # One at a time, or two who start together would be dealt the same variant.
    assignment = lock_assignment(assignment.pk)
    if author := Author.objects.filter(assignment=assignment, enrolment=enrolment).first():
        return author.submission
    if Course.objects.filter(pk=assignment.course_id, archived=True).exists():
        raise ArchivedError
    submission = assignment.submissions.create()
    submission.authors.create(assignment=assignment, enrolment=enrolment)
    Draft.objects.create(submission=submission)
    deal(submission)
    return submission


def save_draft(submission: Submission, edits: Mapping[str, Edit], *, attempt: int) -> Saved:
    """`attempt` is the number of the version being written. Raises `ClosedError` or `TooLongError`.

    The draft is read and merged with no lock, and written only if it has not changed since. SQLite has
    one writer at a time, and a year's saves leave it no time for more than the writing.
    """
    if any(len(edit.text) > LONGEST_BOX for edit in edits.values()):
        raise TooLongError
    while True:
        current = _open(Submission.objects.select_related("draft"), submission, attempt)
        draft = current.draft
        taken = {name: edit for name, edit in edits.items() if _is_in_turn(edit, draft.stamps.get(name, ()))}
        if not taken or _write(current, taken):
            clashes = sorted(name for name, edit in edits.items() if edit.text != draft.typed.get(name, ""))
            return Saved(current.revision, draft.typed, clashes)


def lock_open(submission: Submission, attempt: int) -> Submission:
    """The submission as it is now, held to the end of the transaction."""
    return _open(Submission.objects.select_for_update(of=("self",)), submission, attempt)


def _open(among: QuerySet[Submission], submission: Submission, attempt: int) -> Submission:
    # A draft can go meanwhile: into a team's, or with its assignment.
    current = get_object_or_404(among.annotate(archived=F("assignment__course__archived")), pk=submission.pk)
    if not current.editable or attempt != next_attempt(current):
        raise ClosedError
    if current.archived:  # type: ignore[attr-defined]
        raise ArchivedError
    return current


def next_attempt(submission: Submission) -> int:
    return submission.versions.count() + 1


def _check_length(typed: Mapping[str, str], edits: Mapping[str, Edit]) -> None:
    texts = {**typed, **{name: edit.text for name, edit in edits.items()}}
    if sum(map(len, texts.values())) > LONGEST_DRAFT:
        raise DraftTooLongError


def _is_in_turn(edit: Edit, stored_stamp: Sequence[Any]) -> bool:
    stamp = _Stamp(*stored_stamp)
    if edit.run and edit.run == stamp.run:
        return edit.count > stamp.place
    return edit.seen >= stamp.revision


def _write(submission: Submission, edits: Mapping[str, Edit]) -> bool:
    """False if another save or a hand-in has come first."""
    draft = submission.draft
    _check_length(draft.typed, edits)
    unchanged = Submission.objects.filter(
        pk=submission.pk, revision=submission.revision, state=submission.state
    )
    submission.revision += 1
    for name, edit in edits.items():
        draft.typed[name] = edit.text
        draft.stamps[name] = _Stamp(submission.revision, edit.run, edit.count)
    with transaction.atomic():
        if written := unchanged.update(revision=submission.revision):
            draft.save()
    return bool(written)
