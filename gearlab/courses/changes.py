"""Everything that changes a course, each in one transaction."""

import re

from django.db import transaction

from gearlab.accounts.models import User
from gearlab.courses.models import Assignment, Course, Enrolment, Group
from gearlab.reading.characters import folded


@transaction.atomic
def save_course(course: Course, assignment: Assignment, instructor: User) -> None:
    course.save()
    course.instructors.add(instructor)
    assignment.course = course
    assignment.save()


@transaction.atomic
def enrol(course: Course, student: User, group_name: str = "") -> Enrolment:
    """A student who is new to the site is saved too. Joining twice changes nothing."""
    if student.pk is None:
        student.save()
    return course.enrolments.get_or_create(student=student, defaults={"group": _group(course, group_name)})[0]


def _group(course: Course, name: str) -> Group | None:
    # “ІМ-21”, “ім 21” and “IM21” are one group, but “1-11” and “11-1” are two.
    key = "-".join(re.findall(r"\d+|[^\W\d_]+", folded(name)))
    return course.groups.get_or_create(key=key, defaults={"name": name})[0] if key else None
