"""A course's "Work" page."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.groups import groups_of
from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.review.clean_work import clean_waiting
from gearlab.classroom.review.queue import Queue, first_version
from gearlab.classroom.review.rows import queue_rows, state_counts
from gearlab.classroom.review.selection import Selection, picked
from gearlab.classroom.review.views.shared import context_of
from gearlab.classroom.review.views.undo import take_offer
from gearlab.classroom.submissions.models import State, Submission, Version
from gearlab.classroom.submissions.views.course import course_page
from gearlab.runtime.web.address import Link

PAGE_SIZE = 50


@signed_in
def queue_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = Course.objects.visible_to(user, role="instructor").filter(pk=pk).first()
    if course is None:
        return course_page(request, pk=pk)
    context: dict[str, object] = {"course": course}
    if course.open_to_join and not Version.objects.filter(submission__assignment__course=course).exists():
        context["join_link"] = Link(request, reverse("courses:join", args=[course.code]))
    if assignments := list(course.assignments.all()):
        assignment = picked(assignments, request.GET.get("assignment")) or _default_assignment(assignments)
        context |= _queue(request, Selection.read(assignment, request.GET), assignments)
    return render(request, "review/queue.html", context)


def _default_assignment(assignments: list[Assignment]) -> Assignment:
    """The first assignment that has work waiting."""
    waiting = Submission.objects.filter(
        assignment__in=assignments, state=State.SUBMITTED, authors__enrolment__removed=False
    )
    keys = set(waiting.values_list("assignment", flat=True).distinct())
    return next((each for each in assignments if each.pk in keys), assignments[0])


def _queue(request: HttpRequest, selection: Selection, assignments: list[Assignment]) -> dict[str, object]:
    queue = Queue(selection)
    page = Paginator(queue.chosen, PAGE_SIZE).get_page(request.GET.get("page"))
    return {
        **context_of(selection),
        "groups": groups_of(selection.assignment.course),
        "state_counts": state_counts(selection, assignments),
        "page": page,
        "rows": queue_rows(selection, list(page)),
        "waiting": len(queue.waiting),
        "first_waiting": first_version(queue.waiting),
        "clean": len(clean_waiting(queue)),
        "undo": take_offer(request),
    }
