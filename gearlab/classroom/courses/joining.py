"""Joining a course by its code. No answer depends on the class list, so a stranger learns nothing of it."""

from django import forms
from django.contrib import auth, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.cache import never_cache

from gearlab.classroom.accounts.fields import LineField
from gearlab.classroom.accounts.forms import NewAccountForm
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.courses.codes import read_code
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.courses.signals import joined_by_code

_LONGEST_CODE = 100


class JoinForm(forms.Form):
    """The group of someone who joins with an account that they already have."""

    group = LineField(
        label=gettext_lazy("Group"),
        max_length=50,
        required=False,
        widget=forms.TextInput({"list": "groups", "autocomplete": "off"}),
    )


class NewStudentForm(JoinForm, NewAccountForm):
    """The account and the group of someone who joins and is new to the site."""

    field_order = ["last_name", "first_name", "patronymic", "group"]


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
    if isinstance(request.user, User) and Course.objects.visible_to(request.user).contains(course):
        return redirect(course)
    if not course.open_to_join:
        return render(request, "courses/closed.html", {"course": course}, status=403)
    if isinstance(request.user, User):
        return _join_with_account(request, request.user, course)
    form = NewStudentForm(request.POST or None)
    if form.is_valid():
        with form.newcomer() as student:
            _enrol(course, student, form.cleaned_data["group"])
            auth.login(request, student)
            return _welcome(request, course)
    return render(request, "courses/join.html", {"course": course, "form": form})


def _join_with_account(request: HttpRequest, user: User, course: Course) -> HttpResponse:
    if Enrolment.with_removed.filter(course=course, student=user).exists():
        return render(request, "courses/removed.html", {"course": course}, status=403)
    form = JoinForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "courses/join.html", {"course": course, "form": form})
    _enrol(course, user, form.cleaned_data["group"])
    return _welcome(request, course)


@transaction.atomic
def _enrol(course: Course, student: User, group_name: str) -> None:
    joined_by_code.send(Enrolment, enrolment=enrol(course, student, group_name))


def _by_code(typed: str) -> Course | None:
    return Course.objects.filter(code=read_code(typed[:_LONGEST_CODE])).first()


def _no_course(request: HttpRequest, typed: str) -> HttpResponse:
    return render(request, "courses/find.html", {"unknown_code": typed[:_LONGEST_CODE]}, status=404)


def _welcome(request: HttpRequest, course: Course) -> HttpResponse:
    messages.success(request, gettext("You have joined the course."))
    return redirect(course)
