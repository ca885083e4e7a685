"""The review screen: one version, and the decision on it."""

from functools import partial

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.accounts.unsent import keep_until_signed_in, take_kept_form
from gearlab.classroom.review.answers import answers, changes, own_values
from gearlab.classroom.review.duplicates import coincidences, earliest_duplicates
from gearlab.classroom.review.forms import DecisionForm
from gearlab.classroom.review.queue import Queue
from gearlab.classroom.review.saved_comments import save_comment
from gearlab.classroom.review.selection import Selection, picked
from gearlab.classroom.review.truth import truth_of
from gearlab.classroom.review.views.shared import context_of
from gearlab.classroom.review.views.undo import offer_undo, take_offer, take_withdrawn
from gearlab.classroom.scores.changes import work_change
from gearlab.classroom.scores.defences import DefenceForm
from gearlab.classroom.submissions.checks import checks_of
from gearlab.classroom.submissions.decisions import OutdatedError
from gearlab.classroom.submissions.edits import counter
from gearlab.classroom.submissions.models import Review, State, Submission, Version
from gearlab.classroom.submissions.views.version import version_page
from gearlab.runtime.load import lanes


@lanes.HANDING_IN.serves
@partial(signed_in, otherwise=keep_until_signed_in)
def review_screen(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    version = _taught_version(user, receipt) if user.teaches else None
    if version is None:
        return version_page(request, receipt=receipt)
    if request.method != "POST" and (kept := take_kept_form(request)):
        messages.warning(
            request, gettext("You were signed out, so your decision is not made yet. Send it again.")
        )
        return _page(request, user, DecisionForm(kept, version), _standing(version))
    if request.method != "POST":
        return _page(request, user, _new_form(request, version), _standing(version))
    form, seen = DecisionForm(request.POST, version), counter(request.POST.get("seen"))
    defences = _defence_form(request, version)
    if form.outcome not in (State.ACCEPTED, State.RETURNED):
        _change_saved_comments(request, user, form)
    elif form.is_valid() and not (defences and defences.errors):
        return _decide(request, user, form, defences, seen)
    return _page(request, user, form, seen)


def _taught_version(user: User, receipt: str) -> Version | None:
    """With its whole history, read once, so that the decision shown is the one the form says was seen."""
    taught = Submission.objects.visible_to(user, role="instructor")
    works = taught.filter(versions__receipt=receipt).for_marking().prefetch_related("versions__handed_in_by")
    return next((each for work in works for each in work.versions.all() if each.receipt == receipt), None)


def _new_form(request: HttpRequest, version: Version) -> DecisionForm:
    if withdrawn := take_withdrawn(request, version):
        return DecisionForm(None, version, withdrawn)
    return DecisionForm(None, version, version.review, work_change(version.submission))


def _defence_form(request: HttpRequest, version: Version) -> DefenceForm | None:
    """The page's script sends its boxes with the decision, so that scores typed there are not lost."""
    work = version.submission
    if not work.assignment.defence_points:
        return None
    return DefenceForm(request.POST if "top" in request.POST else None, work.assignment, work.team)


def _standing(version: Version) -> int:
    return version.review.pk if version.review else 0


def _change_saved_comments(request: HttpRequest, user: User, form: DecisionForm) -> None:
    form.full_clean()
    if forgotten := picked(user.saved_comments.all(), request.POST.get("forget")):
        forgotten.delete()
    elif "remember" in request.POST and "comment" in form.cleaned_data:
        try:
            save_comment(user, form.cleaned_data["comment"].strip())
        except ValidationError as error:
            form.add_error("comment", error)


def _decide(
    request: HttpRequest, user: User, form: DecisionForm, defences: DefenceForm | None, seen: int
) -> HttpResponse:
    version = form.version
    try:
        with transaction.atomic():
            if defences and defences.is_bound:
                defences.save(user)
            review = form.save(user, seen=seen)
    except OutdatedError as error:
        messages.error(request, str(error))
        current = _taught_version(user, version.receipt) or version
        return _page(request, user, DecisionForm(request.POST, current), _standing(current), status=409)
    selection = Selection.read(version.submission.assignment, request.GET)
    offer_undo(request, selection, [review], _announcement(review))
    following = Queue(selection).after_deciding(version.submission_id)
    return redirect(selection.url_of(following) if following else selection.queue_url)


def _announcement(review: Review) -> str:
    accepted = review.outcome == State.ACCEPTED
    message = gettext("Accepted: %(names)s.") if accepted else gettext("Returned: %(names)s.")
    return message % {"names": ", ".join(map(str, review.version.submission.team))}


def _page(request: HttpRequest, user: User, form: DecisionForm, seen: int, status: int = 200) -> HttpResponse:
    version, assignment = form.version, form.assignment
    submission, sheet = version.submission, version.sheet()
    queue = Queue(Selection.read(assignment, request.GET))
    history = list(submission.versions.all())[::-1]
    earlier = next(
        (each for each in submission.standing_versions[::-1] if each.number < version.number), None
    )
    coincidence = coincidences(assignment, [version]).get(submission.pk)
    context = {
        **context_of(queue.selection),
        "version": version,
        "submission": submission,
        "latest": submission.latest,
        "history": history,
        "sheet": sheet,
        "checks": checks_of(version),
        "truth": truth_of(version, sheet),
        "own_values": own_values(version),
        "change": work_change(submission) if version == submission.latest else None,
        "closed": assignment.is_closed(timezone.now(), submission.team),
        "defence_form": _defence_form(request, version),
        "answers": answers(sheet, form),
        "earlier": earlier,
        "changes": earlier and changes(version, earlier.sheet(), sheet),
        "coincidence": coincidence,
        "twins": coincidence and earliest_duplicates(version),
        "neighbours": queue.neighbours(submission.pk),
        "waiting": len(queue.waiting),
        "form": form,
        "seen": seen,
        "saved_comments": user.saved_comments.all(),
        "undo": take_offer(request),
    }
    return render(request, "review/screen.html", context, status=status)
