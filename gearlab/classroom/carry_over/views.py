"""The menu's way to the lab, and the page on which a student chooses what to carry over."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from calculations.worm.lab import WORM_LAB
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.carry_over.assignments import assignments_of, unfinished_assignments_of
from gearlab.classroom.carry_over.offers import Offer, offers_for
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.draft_rows import row_of
from gearlab.classroom.submissions.drafts import (
    ArchivedError,
    ClosedError,
    Edit,
    TooLongError,
    next_attempt,
    save_onto,
    start,
)
from gearlab.classroom.submissions.edits import counter
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.stamps import stamp_of
from gearlab.classroom.submissions.views.shared import own_work
from gearlab.public.calculators.access import may_calculate


@require_safe
@signed_in
def lab(request: HttpRequest, user: User) -> HttpResponse:
    """Leads to the student's own lab, and to the open one only if they have none."""
    assignments = unfinished_assignments_of(user, WORM_LAB.kind) or assignments_of(user, WORM_LAB.kind)
    if len(assignments) > 1:
        return render(request, "carry_over/which.html", {"assignments": assignments})
    if assignments:
        return redirect("submissions:assignment", assignments[0].pk)
    return redirect("calculators:page", WORM_LAB.kind) if may_calculate(request) else redirect("courses:list")


@csrf_exempt  # an open calculator's form has no token, and this changes no text
@signed_in
def compare(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    assignment = get_object_or_404(Assignment.objects.visible_to(user, role="student"), pk=pk)
    try:
        started = start(assignment, user.enrolments.get(course=assignment.course_id))
    except ArchivedError as error:
        messages.error(request, str(error))
        return redirect(assignment.course)
    submission = own_work(user, started.pk)
    offers = offers_for(submission, request.POST)
    if offers and not submission.editable:
        return _not_carried(request, submission, ClosedError())
    return _choice_page(request, submission, offers) if offers else redirect(submission)


@require_POST
@signed_in
def carry(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    submission = own_work(user, pk)
    seen, attempt = counter(request.POST.get("seen")), counter(request.POST.get("attempt"))
    offers = offers_for(submission, request.POST)
    chosen = [offer for offer in offers if offer.field.key in request.POST.getlist("carry")]
    edits = {name: Edit(text, seen) for offer in chosen for name, text in offer.boxes.items()}
    try:
        if _changed_since(submission, edits) or _save(submission, edits, attempt, user):
            message = gettext("The draft changed while you were choosing. Look at it again.")
            messages.warning(request, message)
            submission = own_work(user, pk)
            return _choice_page(request, submission, offers_for(submission, request.POST))
    except (ClosedError, TooLongError) as error:
        return _not_carried(request, submission, error)
    if chosen:
        messages.success(request, gettext("Your values are in the draft now. It is not handed in yet."))
    return redirect(submission)


def _changed_since(submission: Submission, edits: dict[str, Edit]) -> bool:
    """A save would take the boxes that do not clash, and so could mix two series of readings."""
    return any(stamp_of(submission.draft.stamps, name).revision > edit.seen for name, edit in edits.items())


def _save(submission: Submission, edits: dict[str, Edit], attempt: int, user: User) -> list[str]:
    """Gives the boxes that clashed."""
    return save_onto(row_of(submission), edits, attempt=attempt, writer=user.pk).clashes


def _not_carried(request: HttpRequest, submission: Submission, error: Exception) -> HttpResponse:
    messages.error(request, f"{error} {gettext('Nothing was carried over.')}")
    return redirect(submission)


def _choice_page(request: HttpRequest, submission: Submission, offers: list[Offer]) -> HttpResponse:
    context = {
        "submission": submission,
        "assignment": submission.assignment,
        "offers": offers,
        "replaces": any(offer.in_draft for offer in offers),
        "attempt": next_attempt(submission),
    }
    return render(request, "carry_over/choose.html", context)
