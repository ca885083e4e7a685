from django.contrib import auth, messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.cache import never_cache

from gearlab.accounts.access import signed_in
from gearlab.accounts.models import User
from gearlab.courses.changes import enrol, save_course
from gearlab.courses.codes import read_code
from gearlab.courses.forms import CourseForm, JoinForm, NewStudentForm
from gearlab.courses.models import Assignment, Course, Enrolment
from gearlab.courses.signals import joined_by_code

_LONGEST_CODE = 100


@signed_in
def course_list(request: HttpRequest, user: User) -> HttpResponse:
    courses = Course.objects.visible_to(user).prefetch_related("instructors").order_by("-pk")
    return render(request, "courses/list.html", {"courses": courses})


@signed_in
def new_course(request: HttpRequest, user: User) -> HttpResponse:
    if not user.teaches:
        raise Http404
    return _course_form(request, user, Course(language=get_language()), Assignment())


@signed_in
def edit_course(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.taught_by(user), pk=pk)
    return _course_form(request, user, course, course.assignments.earliest("pk"))


def find_course(request: HttpRequest) -> HttpResponse:
    if typed := request.GET.get("code"):
        return (
            redirect("courses:join", course.code)
            if (course := _by_code(typed))
            else _no_course(request, typed)
        )
    return render(request, "courses/find.html")


@never_cache
def join(request: HttpRequest, code: str) -> HttpResponse:
    if (course := _by_code(code)) is None:
        return _no_course(request, code)
    if isinstance(request.user, User):
        return _join_with_account(request, request.user, course)
    form = NewStudentForm(request.POST or None)
    if form.is_valid():
        with form.newcomer() as student:
            enrol(course, student, form.cleaned_data["group"])
            auth.login(request, student)
            return _welcome(request, course)
    return render(request, "courses/join.html", {"course": course, "form": form})


def _join_with_account(request: HttpRequest, user: User, course: Course) -> HttpResponse:
    if Course.objects.visible_to(user).contains(course):
        return redirect(course)
    if Enrolment.with_removed.filter(course=course, student=user).exists():
        return render(request, "courses/removed.html", {"course": course}, status=403)
    form = JoinForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "courses/join.html", {"course": course, "form": form})
    joined_by_code.send(Enrolment, enrolment=enrol(course, user, form.cleaned_data["group"]))
    return _welcome(request, course)


def _course_form(request: HttpRequest, user: User, course: Course, assignment: Assignment) -> HttpResponse:
    form = CourseForm(request.POST or None, course, assignment)
    if not form.is_valid():
        return render(request, "courses/edit.html", {"form": form, "course": course})
    save_course(*form.filled(), user)
    return redirect(course)


def _by_code(typed: str) -> Course | None:
    return Course.objects.filter(code=read_code(typed[:_LONGEST_CODE])).first()


def _no_course(request: HttpRequest, typed: str) -> HttpResponse:
    return render(request, "courses/find.html", {"unknown_code": typed[:_LONGEST_CODE]}, status=404)


def _welcome(request: HttpRequest, course: Course) -> HttpResponse:
    messages.success(request, gettext("You have joined the course."))
    return redirect(course)
