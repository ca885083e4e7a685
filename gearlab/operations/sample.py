"""The sample course of `gearlab demo`, made through the same functions as a real one."""

from collections.abc import Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import get_language, gettext

from gearlab.accounts.models import SAMPLE_PREFIX, Role, User
from gearlab.calculators.forms import as_typed
from gearlab.courses.changes import enrol, save_course
from gearlab.courses.codes import new_code
from gearlab.courses.models import Assignment, Course
from gearlab.submissions.decisions import accept, send_back
from gearlab.submissions.drafts import Edit, next_attempt, save_draft, start
from gearlab.submissions.handing_in import submit
from gearlab.submissions.models import Submission, Version

CODE = "demo"
_STUDENTS = 7


@transaction.atomic
def add_sample_course() -> dict[User, str]:
    """The sample accounts, each with a new password. A sample course that exists is left as it is."""
    instructor = _account("instructor", gettext("Instructor"), Role.INSTRUCTOR)
    students = [
        _account(f"student{number}", gettext("Student") + f" {number}", Role.STUDENT)
        for number in range(1, _STUDENTS + 1)
    ]
    if not Course.objects.filter(code=CODE).exists():
        _add_work(_add_course(instructor), instructor, students)
    return {user: _new_password(user) for user in (instructor, *students)}


def _account(login: str, name: str, role: Role) -> User:
    details = {"last_name": gettext("Sample"), "first_name": name, "role": role}
    return User.objects.get_or_create(login=SAMPLE_PREFIX + login, defaults=details)[0]


def _new_password(user: User) -> str:
    password = f"{new_code()}{new_code()[:4]}"
    user.set_password(password)
    user.save()
    return password


def _add_course(instructor: User) -> Assignment:
    course = Course(
        title=gettext("Machine elements (sample course)"),
        code=CODE,
        language=get_language(),
        institution=gettext("Sample University\nDepartment of Machine Design"),
    )
    next_week = timezone.localtime(timezone=course.zone) + timedelta(days=7)
    assignment = Assignment(deadline=next_week.replace(hour=23, minute=59, second=0, microsecond=0))
    save_course(course, assignment, instructor)
    return assignment


def _add_work(assignment: Assignment, instructor: User, students: list[User]) -> None:
    _, drafting, clean, mistaken, returned, accepted, mended = (
        start(assignment, enrol(assignment.course, student, f"DEMO-{1 + place % 2}"))
        for place, student in enumerate(students)
    )
    example = assignment.calculator.example
    right = {
        **example,
        "conclusions": gettext("The pair is standard: every size agrees with its calculated value."),
    }
    # The commonest slip: the wheel measured over its rim, and not at the throat.
    wrong = {**example, "da2": example["daM2"]}
    advice = gettext("Measure the wheel again, at the throat: the lowest point of the tooth tips.")

    _type(drafting, {key: example[key] for key in ("z1", "z2", "da1")})
    _hand_in(clean, right)
    _hand_in(mistaken, wrong)
    send_back(_hand_in(returned, wrong), instructor, advice)
    accept(_hand_in(accepted, right), instructor, Decimal(95))
    send_back(_hand_in(mended, wrong), instructor, advice)
    accept(_hand_in(mended, right), instructor, Decimal("87.5"))


def _type(submission: Submission, inputs: Mapping[str, Any]) -> None:
    submission.refresh_from_db()
    typed = as_typed(submission.assignment.calculator, inputs)
    edits = {name: Edit(text, submission.revision) for name, text in typed.items()}
    save_draft(submission, edits, attempt=next_attempt(submission))


def _hand_in(submission: Submission, inputs: Mapping[str, Any]) -> Version:
    _type(submission, inputs)
    return submit(submission, submission.team[0].student, attempt=next_attempt(submission))
