from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from gearlab.accounts.access import signed_in
from gearlab.accounts.models import User
from gearlab.courses.models import Assignment, Course
from gearlab.submissions.drafts import ArchivedError, start
from gearlab.submissions.register import register


@signed_in
def course_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user), pk=pk)
    context = {
        "course": course,
        "registers": [register(assignment, user) for assignment in course.assignments.all()],
        "join_link": request.build_absolute_uri(reverse("courses:join", args=[course.code])),
    }
    page = "class" if course.is_taught_by(user) else "my_work"
    return render(request, f"submissions/{page}.html", context)


@signed_in
def open_assignment(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    assignment = get_object_or_404(Assignment, course__in=Course.objects.visible_to(user), pk=pk)
    enrolment = user.enrolments.filter(course=assignment.course).first()
    try:
        return redirect(start(assignment, enrolment) if enrolment else assignment.course)
    except ArchivedError as error:
        messages.error(request, str(error))
        return redirect(assignment.course)
