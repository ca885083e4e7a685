"""The instructor's pages for regrading an assignment, and for scoring a team's defences."""

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.fields import LineField
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.scores.defences import DefenceForm
from gearlab.classroom.scores.pending import pending_changes
from gearlab.classroom.scores.regrading import regrade
from gearlab.classroom.submissions.decisions import OutdatedError
from gearlab.classroom.submissions.models import Review, Version

LONGEST_LIST = 300
_RECORDS_ON_A_PAGE = 50


class NoteForm(forms.Form):
    """The instructor's own words on why scores are regraded."""

    note = LineField(
        label=gettext_lazy("Note for the students"),
        help_text=gettext_lazy("Optional. It is shown to each of them beside the old and the new score."),
        max_length=500,
        required=False,
    )


@signed_in
def regrade_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    taught = Assignment.objects.visible_to(user, role="instructor").select_related("course")
    assignment = get_object_or_404(taught, pk=pk)
    form = NoteForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        _settle(request, user, assignment, form.cleaned_data["note"])
        return redirect("scores:regrade", pk)
    changes = pending_changes(assignment)
    defences = assignment.defences.filter(regrade__isnull=False).select_related(
        "instructor", "enrolment__student"
    )
    context = {
        "assignment": assignment,
        "course": assignment.course,
        "changes": changes[:LONGEST_LIST],
        "full": len(changes) > LONGEST_LIST,
        "complete": [change.token for change in changes[:LONGEST_LIST] if change.new],
        "form": form,
        "page": Paginator(_regraded_work(assignment), _RECORDS_ON_A_PAGE).get_page(request.GET.get("page")),
        "defences": list(defences.order_by("-pk")[:LONGEST_LIST]),
    }
    return render(request, "scores/regrade.html", context)


@signed_in
def defence_page(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    """The review screen's form is sent here, and is shown by itself if it is refused."""
    taught = Version.objects.visible_to(user, role="instructor").select_related(
        "submission__assignment__course"
    )
    version = get_object_or_404(taught, receipt=receipt)
    assignment, team, status = version.submission.assignment, version.submission.team, 200
    if not assignment.defence_points:
        raise Http404
    form = DefenceForm(request.POST if request.method == "POST" else None, assignment, team)
    if form.is_valid():
        try:
            form.save(user)
        except OutdatedError as error:
            form.add_error(None, str(error))
            status = 409
        else:
            messages.success(request, gettext("The scores for the defence are saved."))
            return redirect(f"{version.get_absolute_url()}?{request.GET.urlencode()}")
    context = {
        "assignment": assignment,
        "course": assignment.course,
        "version": version,
        "defence_form": form,
    }
    return render(request, "scores/defence.html", context, status=status)


def _settle(request: HttpRequest, user: User, assignment: Assignment, note: str) -> None:
    action = request.POST.get("action")
    tokens = set(request.POST.get("all", "").split() if action == "all" else request.POST.getlist("listed"))
    if action not in ("apply", "all", "keep") or not tokens:
        messages.info(request, gettext("Nothing was ticked, so no score has changed."))
        return
    if settled := regrade(assignment, user, tokens, note, keep=action == "keep"):
        news = (
            gettext("Scores kept: %(number)d.")
            if action == "keep"
            else gettext("Scores regraded: %(number)d.")
        )
        messages.success(request, news % {"number": settled})
    if left := len(tokens) - settled:
        message = gettext(
            "Left alone, because the score or the rules have changed, or points are missing: %(number)d."
        )
        messages.warning(request, message % {"number": left})


def _regraded_work(assignment: Assignment) -> QuerySet[Review]:
    regraded = Review.objects.filter(version__submission__assignment=assignment).filter(regrade__isnull=False)
    related = regraded.select_related("instructor", "version__submission__assignment")
    return related.prefetch_related("version__submission__authors").order_by("-pk")
