"""The draft's page, and its form as a browser sends it, with or without JavaScript."""

import json
from collections.abc import Mapping
from functools import partial
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext

from calculations.rating import data_row
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.accounts.unsent import keep_until_signed_in, take_kept_form
from gearlab.classroom.submissions.bench import bench_of
from gearlab.classroom.submissions.draft_rows import row_of
from gearlab.classroom.submissions.drafts import (
    ArchivedError,
    ClosedError,
    Edit,
    TooLongError,
    lock_open,
    next_attempt,
    save_onto,
)
from gearlab.classroom.submissions.edits import counter, form_edits, form_snapshot
from gearlab.classroom.submissions.handing_in import ChangedError
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.reducers import choose_reducer
from gearlab.classroom.submissions.setting import draft_boxes
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.snapshots import Snapshot, facts_as_set
from gearlab.classroom.submissions.stamps import PHOTOS, by_teammates
from gearlab.classroom.submissions.views.checking import use_a_try
from gearlab.classroom.submissions.views.earlier_pages import take_unread_edits
from gearlab.classroom.submissions.views.hand_in import hand_in, reopened_message
from gearlab.classroom.submissions.views.shared import own_work
from gearlab.public.bench.bench import STATE_BOX
from gearlab.public.calculators.forms import box_names
from gearlab.runtime.languages import plain
from gearlab.runtime.load import lanes


@lanes.HANDING_IN.serves
@partial(signed_in, otherwise=keep_until_signed_in)
def work(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    submission = own_work(user, pk)
    if request.method == "POST":
        return _receive(request, user, submission, request.POST)
    if kept := take_kept_form(request):
        return _receive(request, user, submission, {**kept.dict(), "action": "save"})
    if not submission.editable:
        return redirect(submission.versions.standing().latest("number"))
    return _page(request, submission)


def _receive(
    request: HttpRequest, user: User, submission: Submission, posted: Mapping[str, Any]
) -> HttpResponse:
    edits = form_edits(submission.assignment.kind, posted)
    attempt = counter(posted.get("attempt"))
    try:
        if clashes := save_onto(row_of(submission), edits, attempt=attempt, writer=user.pk).clashes:
            submission = own_work(user, submission.pk)
            messages.warning(request, _clash_message(submission, clashes))
            return _page(request, submission, {name: edits[name] for name in clashes})
        return _act(request, user, submission, posted, attempt)
    except (TooLongError, ArchivedError) as error:
        messages.error(request, str(error))
        return _page(request, submission, edits)
    except ClosedError as error:
        return _closed(request, own_work(user, submission.pk), edits, error)


def _act(
    request: HttpRequest, user: User, submission: Submission, posted: Mapping[str, Any], attempt: int
) -> HttpResponse:
    action = posted.get("action")
    if action in ("preview", "summary"):
        return redirect(f"submissions:{action}", submission.pk)
    if action == "check":
        return use_a_try(request, submission, attempt)
    if action in ("real", "virtual"):
        with transaction.atomic():
            choose_reducer(lock_open(submission, attempt), virtual=action == "virtual")
        return redirect(submission)
    if action == "hand-in":
        if "facts" not in posted and take_unread_edits(request, submission.pk):
            messages.error(request, str(ChangedError()))
            return redirect("submissions:summary", submission.pk)
        return hand_in(request, user, submission, attempt, _shown(user, submission, posted))
    messages.success(request, gettext("The draft is saved. It is not handed in yet."))
    return redirect(submission)


def _shown(user: User, submission: Submission, posted: Mapping[str, Any]) -> Snapshot:
    """What was seen by a program, or by a page from before the summary, which hands in from this form."""
    typed, facts = form_snapshot(submission.assignment.kind, posted)
    if not typed:
        return Snapshot({}, facts)  # a program that has saved box by box, and claims to have seen nothing
    # A form does not send a choice that was not made, or say which photos it showed.
    unseen = by_teammates(submission.draft.stamps, user.pk, after=counter(posted.get("seen")))
    if PHOTOS in unseen:
        facts = facts | {"photos": ""}
    unsent = {name: "" for name in draft_boxes(submission.assignment.kind) if name in unseen}
    return Snapshot(unsent | typed, facts)


def _closed(
    request: HttpRequest, submission: Submission, edits: Mapping[str, Edit], error: ClosedError
) -> HttpResponse:
    """The second of a double click has nothing new, and just gets the receipt."""
    news = {name: edit for name, edit in edits.items() if edit.text != submission.draft.typed.get(name, "")}
    if news:
        messages.warning(request, str(error) + " " + gettext("The changes on this page were not saved."))
    elif submission.editable:
        messages.warning(request, reopened_message())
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
        "Changed by a teammate or in another window: %(changes)s. "
        "Your own text is below. Save again to keep it."
    )
    return message % {"changes": theirs}


def _page(
    request: HttpRequest, submission: Submission, unsaved: Mapping[str, Edit] | None = None
) -> HttpResponse:
    prefetch_related_objects([submission], "authors")
    saved = submission.draft.typed
    typed = {**saved, **{name: edit.text for name, edit in (unsaved or {}).items()}}
    form = form_of(submission, typed, final="check" in request.GET)
    bench = bench_of(submission, typed)
    names = [*form.names, STATE_BOX] if bench else form.names
    context = {
        "submission": submission,
        "assignment": submission.assignment,
        "course": submission.assignment.course,
        "returned": submission.latest,
        "form": form,
        "bench": bench,
        # Only the boxes of this page, or those of the other mode would look lost on the way.
        "shown": json.dumps({name: saved[name] for name in names if name in saved}, ensure_ascii=False),
        "given": [data_row(form.calculator.fields[key], value) for key, value in submission.given.items()],
        "facts": json.dumps(facts_as_set(submission, sorted(each.pk for each in submission.team))),
        "attempt": next_attempt(submission),
        "unsaved": " ".join(unsaved or ()),
    }
    return render(request, "submissions/work.html", context)
