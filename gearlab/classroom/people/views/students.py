"""The list of a course's people, and the page of one student."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.alphabet import name_order
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.people.changes import remove_students
from gearlab.classroom.people.forms import SelectionForm, StudentForm
from gearlab.classroom.people.listing import by_name, page_of_groups
from gearlab.classroom.people.permissions import editable_students, resettable_by
from gearlab.classroom.people.views.shared import posted, taught, to_list


@signed_in
def people(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = taught(user, pk)
    form = SelectionForm(posted(request), course)
    if form.is_valid():
        ticked = course.enrolments.filter(pk__in=form.cleaned_data["students"])
        if "remove" in request.POST:
            return _remove(request, course, ticked)
        moved = ticked.update(group=form.cleaned_data["group"])
        messages.success(request, gettext("Students moved: %(number)d.") % {"number": moved})
        return to_list(course)
    page, sections = page_of_groups(course, request.GET.get("page"))
    removed = Enrolment.with_removed.filter(course=course, removed=True).select_related("student")
    context = {
        "course": course,
        "form": form,
        "ticked": set(request.POST.getlist("students")),
        "present": course.enrolments.exists(),
        "page": page,
        "sections": sections,
        "removed": by_name(removed),
        "instructors": sorted(course.instructors.all(), key=lambda each: each.sort_key),
    }
    return render(request, "people/list.html", context)


@signed_in
def student(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    enrolment = get_object_or_404(
        Enrolment, course__in=Course.objects.visible_to(user, role="instructor"), pk=pk
    )
    course, itself = enrolment.course, Enrolment.objects.filter(pk=pk)
    if "remove" in request.POST:
        return _remove(request, course, itself)
    editable = editable_students(course).contains(enrolment)
    form = StudentForm(posted(request), enrolment, editable=editable)
    if not form.is_valid():
        context = {"course": course, "enrolment": enrolment, "form": form, "editable": editable}
        context["may_reset"] = resettable_by(user, course).contains(enrolment)
        return render(request, "people/student.html", context)
    itself.update(group=form.cleaned_data["group"])
    if editable:
        User.objects.filter(pk=enrolment.student_id).update(**form.names, name_order=name_order(**form.names))
    messages.success(request, gettext("The student's details are saved."))
    return to_list(course)


@signed_in
@require_POST
def bring_back(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    enrolment = get_object_or_404(
        Enrolment.with_removed, course__in=Course.objects.visible_to(user, role="instructor"), pk=pk
    )
    if enrolment.course.archived:
        messages.error(request, gettext("Nobody can be brought back to an archived course."))
    else:
        Enrolment.with_removed.filter(pk=pk).update(removed=False)
        messages.success(request, gettext("%(name)s is back in the course.") % {"name": enrolment})
    return to_list(enrolment.course)


def _remove(request: HttpRequest, course: Course, enrolments: QuerySet[Enrolment]) -> HttpResponse:
    message = gettext("Students removed: %(number)d. Their work is kept, and you can bring them back below.")
    messages.success(request, message % {"number": remove_students(enrolments)})
    return to_list(course)
