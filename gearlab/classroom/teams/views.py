"""The views in which students join or leave a team, and instructors rearrange teams."""

from decimal import Decimal

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.codes import read_code
from gearlab.classroom.courses.models import Assignment, Enrolment
from gearlab.classroom.courses.namesakes import Labels
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.reducers import share_a_reducer
from gearlab.classroom.submissions.templatetags.scores import score
from gearlab.classroom.teams import changes
from gearlab.classroom.teams.forms import MoveForm
from gearlab.classroom.teams.merging import labelled, merge_drafts
from gearlab.classroom.teams.models import TeamCode

_LONGEST_CODE = 100


@require_POST
@signed_in
def change_own_team(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    work = get_object_or_404(Submission.objects.visible_to(user, role="student"), pk=pk)
    try:
        match request.POST.get("action"):
            case "invite":
                changes.invite(work)
            case "withdraw":
                TeamCode.objects.filter(submission=work).delete()
                messages.success(request, gettext("The code no longer works."))
            case "leave":
                work = changes.leave(work, user.enrolments.get(course=work.assignment.course_id))
                messages.success(request, gettext("You have left the team, with a copy of its draft."))
            case _:
                raise BadRequest("There is no such action")
    except changes.TeamError as error:
        messages.error(request, str(error))
    return redirect(work)


@signed_in
def find(request: HttpRequest, user: User) -> HttpResponse:
    if not (typed := request.GET.get("code")):
        return render(request, "teams/find.html")
    return redirect(code) if (code := _by_code(user, typed)) else _no_team(request, typed)


@signed_in
def join(request: HttpRequest, user: User, code: str) -> HttpResponse:
    """Join a team. Opening the link changes nothing: the page first says what joining will do."""
    if (found := _by_code(user, code)) is None:
        return _no_team(request, code)
    team, assignment = found.submission, found.submission.assignment
    own = Submission.objects.visible_to(user, role="student").filter(assignment=assignment).first()
    if own == team:
        return redirect(team)
    reason = changes.why_not_join(assignment, team, own)
    if request.method == "POST":
        try:
            changes.join(found, user.enrolments.get(course=assignment.course_id))
        except changes.TeamError as error:
            reason = str(error)
        else:
            messages.success(request, gettext("You have joined the team. You now share one draft."))
            return redirect(team)
    context = {"course": assignment.course, "assignment": assignment, "team": team.team, "reason": reason}
    if own and not reason:
        differing = merge_drafts(own, team)[1]
        context |= {"has_typed": own.revision > 0, "differing": labelled(assignment, differing)}
        context["other_reducer"] = not share_a_reducer(own, team)
    return render(request, "teams/join.html", context)


@signed_in
def team_list(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    assignment = get_object_or_404(
        Assignment.objects.visible_to(user, role="instructor").select_related("course"), pk=pk
    )
    works = assignment.submissions.prefetch_related(
        "authors__enrolment__student", "authors__enrolment__group"
    )
    teams = sorted((work for work in works if len(work.team) > 1), key=lambda w: w.team[0].student.sort_key)
    members = {each for work in teams for each in work.team}
    students = members.union(assignment.course.enrolments.select_related("student", "group"))
    in_order: list[Enrolment] = sorted(students, key=lambda each: each.student.sort_key)
    labels = Labels(assignment.course)
    form = MoveForm(request.POST or None, in_order, labels)
    if form.is_valid():
        student = form.cleaned_data["student"]
        before = _score_of(assignment, student)
        try:
            changes.move(assignment, **form.cleaned_data)
        except changes.TeamError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, gettext("The teams are changed."))
            _warn_of_new_score(request, student, before, _score_of(assignment, student))
            return redirect("teams:list", pk)
    context = {"course": assignment.course, "assignment": assignment, "teams": teams, "form": form}
    alone = [each for each in in_order if each not in members]
    return render(request, "teams/list.html", {**context, "alone": alone, "labels": labels})


def _score_of(assignment: Assignment, student: Enrolment) -> Decimal | None:
    work = assignment.submissions.filter(authors__enrolment=student).first()
    review = work.latest.review if work and work.latest else None
    return review.score if review else None


def _warn_of_new_score(
    request: HttpRequest, student: Enrolment, old: Decimal | None, new: Decimal | None
) -> None:
    if old != new:
        message = gettext(
            "The score goes with the team: %(student)s had %(old)s and now has %(new)s. "
            "Moving the student back undoes that."
        )
        was, now = (gettext("no score") if each is None else score(each) for each in (old, new))
        messages.warning(request, message % {"student": student, "old": was, "new": now})


def _by_code(user: User, typed: str) -> TeamCode | None:
    """The team code that was typed, looked for only in the user's own assignments."""
    codes = TeamCode.objects.filter(
        submission__assignment__in=Assignment.objects.visible_to(user, role="student")
    )
    return codes.filter(code=read_code(typed[:_LONGEST_CODE])).first()


def _no_team(request: HttpRequest, typed: str) -> HttpResponse:
    return render(request, "teams/find.html", {"unknown_code": typed[:_LONGEST_CODE]}, status=404)
