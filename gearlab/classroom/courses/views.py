"""The pages that list, make, change and copy courses."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_POST

from calculations.catalogue import CATALOGUE
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import change_course, save_course
from gearlab.classroom.courses.closing import closed_by
from gearlab.classroom.courses.copying import copy_course
from gearlab.classroom.courses.forms import CopyForm, CourseForm, NewCourseForm
from gearlab.classroom.courses.models import Course


@signed_in
def course_list(request: HttpRequest, user: User) -> HttpResponse:
    real = Course.objects.visible_to(user).filter(original=None)
    courses = real.prefetch_related("instructors").order_by("-pk")
    context = {
        "courses": [course for course in courses if not course.archived],
        "archived": [course for course in courses if course.archived],
    }
    return render(request, "courses/list.html", context)


@signed_in
def new_course(request: HttpRequest, user: User) -> HttpResponse:
    if not user.teaches:
        raise Http404
    form = NewCourseForm.of(Course(language=get_language()), request.POST or None)
    if not form.is_valid():
        return render(request, "courses/new.html", {"form": form})
    course, lab = form.filled()
    save_course(course, lab, user)
    return redirect(course)


@signed_in
def edit_course(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    form = CourseForm.of(course, request.POST or None)
    if not form.is_valid():
        closed = [CATALOGUE[kind] for kind in sorted(closed_by(course))]
        return render(request, "courses/edit.html", {"form": form, "course": course, "closed": closed})
    change_course(course, **form.cleaned_data)
    messages.success(request, gettext("The settings are saved."))
    if "time_zone" in form.changed_data:
        messages.info(
            request, gettext("Deadlines still to come keep their time of day in the new time zone.")
        )
    return redirect("courses:edit", pk)


@require_POST
@signed_in
def archive(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    change_course(course, archived=request.POST.get("archived") == "1")
    done = gettext("The course is archived.") if course.archived else gettext("The course is open again.")
    messages.success(request, done)
    return redirect("courses:edit", pk)


@require_POST
@signed_in
def close_calculators(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    change_course(course, closes_calculators=request.POST.get("closes") == "1")
    messages.success(request, gettext("The settings are saved."))
    return redirect("courses:edit", pk)


@signed_in
def copy(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    form = CopyForm(course, request.POST or None)
    if not form.is_valid():
        return render(request, "courses/copy.html", {"form": form, "course": course})
    new = copy_course(course, **form.cleaned_data)
    messages.success(request, gettext("This is the new course. Check its deadlines."))
    return redirect("assignments:list", new.pk)
