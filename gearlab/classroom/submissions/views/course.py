"""A student's page of a course, and the link that opens an assignment."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.submissions.drafts import ArchivedError, start
from gearlab.classroom.submissions.models import Submission


@signed_in
def course_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """The student's page. An instructor gets `gearlab.classroom.review` at the same address."""
    course = get_object_or_404(Course.objects.visible_to(user), pk=pk)
    enrolment = get_object_or_404(user.enrolments, course=course)
    own = Submission.objects.visible_to(user, role="student").filter(assignment__course=course).with_history()
    works = {work.assignment_id: work for work in own}
    rows = []
    for assignment in course.assignments.prefetch_related("deadlines"):
        work = works.get(assignment.pk)
        if not (work or assignment.is_shown):
            continue
        team = work.team if work else [enrolment]
        started = work if work and (work.revision or work.latest) else None
        rows.append((assignment, started, team, assignment.deadline_for(team)))
    return render(request, "submissions/my_work.html", {"course": course, "rows": rows})


@signed_in
def open_assignment(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    own = Submission.objects.visible_to(user, role="student")
    # A key too large for the database is safe only where it is compared with a primary key.
    if work := own.filter(assignment__in=Assignment.objects.filter(pk=pk)).first():
        return redirect(work)
    assignment = get_object_or_404(Assignment.objects.visible_to(user), pk=pk)
    enrolment = user.enrolments.filter(course=assignment.course).first()
    try:
        return redirect(start(assignment, enrolment) if enrolment else assignment.course)
    except ArchivedError as error:
        messages.error(request, str(error))
        return redirect(assignment.course)
