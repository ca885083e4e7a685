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
    """A student who is new to the site is saved too. Joining twice changes nothing, removal included."""
    if student.pk is None:
        student.save()
    details = {"group": group_named(course, group_name)}
    return Enrolment.with_removed.get_or_create(course=course, student=student, defaults=details)[0]


def group_named(course: Course, name: str) -> Group | None:
    """The group is made if it is new. A name with no letter or digit means no group."""
    key = group_key(name)
    return course.groups.get_or_create(key=key, defaults={"name": name})[0] if key else None


def group_key(name: str) -> str:
    """“ІМ-21”, “ім 21” and “IM21” are one group, but “1-11” and “11-1” are two."""
    return "-".join(re.findall(r"\d+|[^\W\d_]+", folded(name)))
