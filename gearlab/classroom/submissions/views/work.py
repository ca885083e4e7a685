"""The draft's page, and its form as a browser sends it, with or without JavaScript."""

import json
from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext

from calculations.inputs import RefusedError
from calculations.rating import data_row
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.accounts.unsent import keep_until_signed_in, take_kept_form
from gearlab.classroom.submissions.ahead import render_ahead
from gearlab.classroom.submissions.draft_rows import row_of
from gearlab.classroom.submissions.drafts import (
    ArchivedError,
    ClosedError,
    Edit,
    TooLongError,
    next_attempt,
    save_onto,
)
from gearlab.classroom.submissions.edits import counter, form_edits
from gearlab.classroom.submissions.handing_in import submit
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.views.checking import use_a_try
from gearlab.public.calculators.forms import box_names
from gearlab.runtime.languages import plain
from gearlab.runtime.web.arrival import arrival_of


def own_work(user: User, pk: int) -> Submission:
    return get_object_or_404(Submission.objects.visible_to(user, role="student").with_draft(), pk=pk)


def ask_to_complete(request: HttpRequest, submission: Submission) -> HttpResponse:
    messages.error(request, gettext("The draft is saved, but not handed in. Mend the marked boxes first."))
    return redirect(f"{submission.get_absolute_url()}?check")


@partial(signed_in, otherwise=keep_until_signed_in)
def work(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    arrived = arrival_of(request)
    submission = own_work(user, pk)
    if request.method == "POST":
        return _receive(request, user, submission, request.POST, arrived)
    if kept := take_kept_form(request):
        return _receive(request, user, submission, {**kept.dict(), "action": "save"}, arrived)
    if not submission.editable:
        return redirect(submission.versions.standing().latest("number"))
    return _page(request, submission)


def _receive(
    request: HttpRequest, user: User, submission: Submission, posted: Mapping[str, Any], arrived: datetime
) -> HttpResponse:
    edits = form_edits(submission.assignment.kind, posted)
    attempt = counter(posted.get("attempt"))
    try:
        if clashes := save_onto(row_of(submission), edits, attempt=attempt).clashes:
            submission = own_work(user, submission.pk)
            messages.warning(request, _clash_message(submission, clashes))
            return _page(request, submission, {name: edits[name] for name in clashes})
        return _act(request, user, submission, posted.get("action"), attempt, arrived)
    except (TooLongError, ArchivedError) as error:
        messages.error(request, str(error))
        return _page(request, submission, edits)
    except ClosedError as error:
        return _closed(request, own_work(user, submission.pk), edits, error)


def _act(
    request: HttpRequest, user: User, submission: Submission, action: object, attempt: int, arrived: datetime
) -> HttpResponse:
    if action == "preview":
        return redirect("submissions:preview", submission.pk)
    if action == "check":
        return use_a_try(request, submission, attempt)
    if action != "hand-in":
        messages.success(request, gettext("The draft is saved. It is not handed in yet."))
        return redirect(submission)
    try:
        version = submit(submission, user, attempt=attempt, at=arrived)
    except RefusedError:
        return ask_to_complete(request, submission)
    render_ahead(request, version)
    return redirect(version)


def _closed(
    request: HttpRequest, submission: Submission, edits: Mapping[str, Edit], error: ClosedError
) -> HttpResponse:
    """The second of a double click has nothing new, and just gets the receipt."""
    news = {name: edit for name, edit in edits.items() if edit.text != submission.draft.typed.get(name, "")}
    if news:
        messages.warning(request, str(error) + " " + gettext("The changes on this page were not saved."))
    return _page(request, submission, news) if news and submission.editable else redirect(submission)


def _clash_message(submission: Submission, names: list[str]) -> str:
    typed = submission.draft.typed
    fields = form_of(submission, typed).calculator.fields.values()
    theirs = "; ".join(
        f"{plain(field.label)}: {typed[name] or '—'}"
        for field in fields
        for name in box_names(field)
        if name in names
    )
    message = gettext(
        "Changed in another window: %(changes)s. Your own text is below. Save again to keep it."
    )
    return message % {"changes": theirs}


def _page(
    request: HttpRequest, submission: Submission, unsaved: Mapping[str, Edit] | None = None
) -> HttpResponse:
    saved = submission.draft.typed
    typed = {**saved, **{name: edit.text for name, edit in (unsaved or {}).items()}}
    form = form_of(submission, typed, final="check" in request.GET)
    context = {
        "submission": submission,
        "assignment": submission.assignment,
        "course": submission.assignment.course,
        "returned": submission.latest,
        "form": form,
        # Only the boxes of this page, or those of the other mode would look lost on the way.
        "shown": json.dumps({name: saved[name] for name in form.names if name in saved}, ensure_ascii=False),
        "given": [data_row(form.calculator.fields[key], value) for key, value in submission.given.items()],
        "attempt": next_attempt(submission),
        "unsaved": " ".join(unsaved or ()),
    }
    return render(request, "submissions/work.html", context)
