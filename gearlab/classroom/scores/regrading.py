"""Settling the changes that an instructor saw: each is applied or declined, and leaves a record."""

from collections.abc import Collection
from contextlib import suppress
from copy import copy
from decimal import Decimal
from typing import TypeVar

from django.db import transaction
from django.utils import timezone

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import lock_assignment
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.scores.changes import Change, DefenceChange, WorkChange
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.scores.pending import pending_changes
from gearlab.classroom.scores.reasons import Record
from gearlab.classroom.submissions.decisions import OutdatedError, record
from gearlab.classroom.submissions.models import Review

_Decision = TypeVar("_Decision", Review, Defence)


@transaction.atomic
def regrade(
    assignment: Assignment, instructor: User, tokens: Collection[str], note: str = "", *, keep: bool = False
) -> int:
    """Apply the changes with these tokens, or `keep` their old scores. Return how many were settled.

    A change is left alone if its score or its rules are no longer those that were shown.
    """
    settled = 0
    for change in pending_changes(lock_assignment(assignment.pk)):
        if change.token in tokens and (keep or change.new):
            with suppress(OutdatedError):
                if isinstance(change, WorkChange):
                    _settle_work(change, _following(change.old, instructor, note), keep=keep)
                else:
                    _settle_defence(change, _following(change.old, instructor, note), keep=keep)
                settled += 1
    return settled


def _settle_work(change: WorkChange, review: Review, *, keep: bool) -> None:
    if keep or change.new is None:
        review.regrade = _record_of(change, change.old.out_of, declined=change.now.stored())
        review.proposal, review.top_score = change.then.stored(), change.old.out_of
    else:
        review.regrade = _record_of(change, change.old.out_of)
        review.score, review.top_score, marks, review.penalty = change.new
        review.marks = [mark.stored() for mark in marks]
        review.proposal, review.days_late = change.now.stored(), change.now.days_late
    review.regrade_stamp = ""
    record(review, seen=change.old.pk)


def _settle_defence(change: DefenceChange, defence: Defence, *, keep: bool) -> None:
    declined = f"{change.top_score:.2f}" if keep else None
    defence.regrade = _record_of(change, change.old.top_score, declined=declined)
    if not keep:
        defence.score, defence.top_score = change.new.score, change.top_score
    defence.save()


def _record_of(change: Change, top_score: Decimal, declined: object = None) -> dict[str, object]:
    return Record(change.old.score or Decimal(0), top_score, list(change.reasons), declined).stored()


def _following(old: _Decision, instructor: User, note: str) -> _Decision:
    """A new decision that starts as a copy of the old one, with its comments."""
    new = copy(old)
    new.pk, new._state.adding = None, True
    new.instructor, new.decided_at, new.regrade_note = instructor, timezone.now(), note
    return new
