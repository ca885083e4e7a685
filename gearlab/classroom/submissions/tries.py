"""Checking a team's self-calculation, where the assignment limits its tries.

`sheets.form_of` shows such a team only the marks of its last check. Every page, PDF and withheld version is
made from that form, so a check is the only way to a mark.
"""

from django.db import transaction
from django.utils.translation import gettext

from calculations.marking.checks import as_checked, record_check
from calculations.sheet import Grade
from gearlab.classroom.submissions.drafts import lock_open, note_change
from gearlab.classroom.submissions.models import Draft, Submission
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.stamps import TRY
from gearlab.runtime.languages import languages


class NotCheckedError(Exception):
    """Nothing was checked, and no try was used. The message tells the student why."""


def tries_left(submission: Submission) -> int:
    return max(0, (submission.assignment.most_tries or 0) - submission.tries)


@transaction.atomic
def check_answers(submission: Submission, *, attempt: int) -> None:
    """Use a try to mark the saved draft.

    Raises `NotCheckedError` or `ClosedError`. The lock makes teammates who press together use one try.
    """
    lock_open(submission, attempt)
    work = Submission.objects.with_draft().get(pk=submission.pk)
    if not work.assignment.limits_tries:
        raise NotCheckedError(gettext("Tries are no longer counted in this assignment."))
    sheet = form_of(work, work.draft.typed, withheld=False, with_names=False).sheet
    if sheet is None:
        raise NotCheckedError(gettext("No try was used. Fill in or mend the marked boxes first."))
    if all(mark.grade is not Grade.UNCHECKED for mark in as_checked(sheet, work.draft.checked)):
        raise NotCheckedError(gettext("No try was used, because there is no new value to check."))
    if not tries_left(work):
        raise NotCheckedError(
            gettext("You have no tries left. You can still change the work and hand it in.")
        )
    work.tries += 1
    work.save(update_fields=["tries"])
    Draft.objects.filter(pk=work.pk).update(checked=record_check(sheet, languages()))
    note_change(work, TRY, writer=0)
