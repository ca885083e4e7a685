"""Withdrawing a hand-in: a student takes back work that the instructor has not reviewed yet.

The version is kept and marked, so its receipt and its printed link go on working. Undoing an
instructor's decision is another thing, and is in `decisions.py`.
"""

from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext

from gearlab.classroom.submissions.drafts import ArchivedError, note_change
from gearlab.classroom.submissions.models import State, Submission, Version
from gearlab.classroom.submissions.stamps import WITHDRAWAL


class WithdrawalError(Exception):
    """The version cannot be withdrawn. The message tells the student why."""


@transaction.atomic
def withdraw_version(version: Version, *, writer: int = 0, at: datetime | None = None) -> None:
    """Put the work back as it was before this hand-in. Raises `WithdrawalError`.

    `writer` is the student's account, for open pages to name.
    It takes the lock that a decision takes, so only the first of the two happens.
    """
    work = Submission.objects.select_for_update().get(pk=version.submission_id)
    current, at = work.versions.get(pk=version.pk), at or timezone.now()
    if current.withdrawn_at:
        return  # a double click, or a teammate was first
    if reason := why_not_withdraw(current, at):
        raise WithdrawalError(reason)
    work.versions.filter(pk=version.pk).update(withdrawn_at=at)
    current.pdfs.all().delete()  # they do not say "withdrawn"
    work.move_to(State.RETURNED if work.latest else State.DRAFT)
    note_change(work, WITHDRAWAL, writer)


def why_not_withdraw(version: Version, moment: datetime) -> str:
    """The reason why a version that is handed in must stay so, or "" if it may be withdrawn."""
    work = version.submission
    if version != work.latest or work.state != State.SUBMITTED:
        return gettext("The work was not withdrawn: the instructor has already reviewed it.")
    if work.assignment.course.archived:
        return str(ArchivedError())
    if not work.assignment.is_shown:
        return gettext("The instructor has hidden this assignment, so the work cannot be withdrawn.")
    if work.assignment.is_closed(moment, work.team):
        return gettext("Work is no longer taken, so you cannot withdraw it: you could not hand it in again.")
    return ""


def would_become_late(version: Version, moment: datetime) -> bool:
    """Whether lateness counts from this version, and the deadline has passed by `moment`."""
    work = version.submission
    return work.standing_versions[:1] == [version] and work.assignment.is_late(moment, work.team)
