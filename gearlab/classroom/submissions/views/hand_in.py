"""The summary of a draft, and handing in exactly what it shows."""

from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext

from calculations.inputs import RefusedError
from calculations.rating import data_row
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.ahead import render_ahead
from gearlab.classroom.submissions.drafts import ArchivedError, ClosedError, next_attempt
from gearlab.classroom.submissions.edits import counter, summary_snapshot
from gearlab.classroom.submissions.handing_in import ChangedError, CutOffError, submit
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.snapshots import Snapshot
from gearlab.classroom.submissions.summary import Summary
from gearlab.classroom.submissions.views.shared import ask_to_complete, own_work
from gearlab.runtime.load import lanes
from gearlab.runtime.web.arrival import arrival_of


@lanes.HANDING_IN.serves
@signed_in
def summary_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    submission = own_work(user, pk)
    if request.method != "POST" or not submission.editable:
        return show_summary(request, submission)
    shown = summary_snapshot(submission.assignment.kind, request.POST)
    try:
        return hand_in(request, user, submission, counter(request.POST.get("attempt")), shown)
    except ArchivedError:
        return show_summary(request, own_work(user, pk), status=409)
    except ClosedError:
        if (submission := own_work(user, pk)).editable:
            messages.warning(request, reopened_message())
        return show_summary(request, submission, shown, status=409)


def hand_in(
    request: HttpRequest, user: User, submission: Submission, attempt: int, shown: Snapshot
) -> HttpResponse:
    """The receipt, or the page that says what stopped the hand-in. Raises `ClosedError`."""
    try:
        version = submit(submission, user, attempt=attempt, at=arrival_of(request), shown=shown)
    except RefusedError:
        return ask_to_complete(request, submission)
    except ChangedError as error:
        messages.error(request, str(error))
        return show_summary(request, own_work(user, submission.pk), shown, status=409)
    except CutOffError:
        return show_summary(request, own_work(user, submission.pk), status=409)
    render_ahead(request, version)
    return redirect(version)


def reopened_message() -> str:
    return gettext("Not handed in: since you opened that page, the work was withdrawn or returned.")


def show_summary(
    request: HttpRequest, submission: Submission, earlier: Snapshot | None = None, *, status: int = 200
) -> HttpResponse:
    """With the changes since `earlier`. Work that is handed in shows its receipt instead."""
    if not submission.editable:
        return redirect(submission.versions.standing().latest("number"))
    prefetch_related_objects([submission], "authors", "versions", "assignment__deadlines")
    summary, assignment = Summary(submission, earlier), submission.assignment
    fields = summary.form.calculator.fields
    context = {
        "submission": submission,
        "assignment": assignment,
        "course": assignment.course,
        "summary": summary,
        "sheet": summary.form.sheet,
        "given": [data_row(fields[key], value) for key, value in submission.given.items()],
        "attempt": next_attempt(submission),
        "refusal": _refusal(submission),
    }
    return render(request, "submissions/summary.html", context, status=status)


def _refusal(submission: Submission) -> Exception | None:
    """What would stop any hand-in now."""
    if submission.assignment.course.archived:
        return ArchivedError()
    return CutOffError() if submission.assignment.is_closed(timezone.now(), submission.team) else None
