"""Everything that changes a course, each in one transaction."""

import re
from zoneinfo import ZoneInfo

from django.db import transaction
from django.shortcuts import get_object_or_404

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.clock import in_new_zone
from gearlab.classroom.courses.models import Assignment, Course, Deadline, Enrolment, Group
from gearlab.parsing.characters import folded


def lock_course(pk: int) -> Course:
    """Lock the course and read it again. Nobody else changes its people until the transaction ends."""
    # Without `no_key` PostgreSQL would also hold up every new row that refers to it, and could deadlock.
    return Course.objects.select_for_update(no_key=True).get(pk=pk)


def lock_assignment(pk: int) -> Assignment:
    """Lock the assignment and read it again. Nobody else starts work or changes a team meanwhile."""
    return get_object_or_404(Assignment.objects.select_for_update(no_key=True), pk=pk)


@transaction.atomic
def save_course(course: Course, assignment: Assignment, instructor: User) -> None:
    course.save()
    course.instructors.add(instructor)
    assignment.course = course
    assignment.save()


@transaction.atomic
def change_course(course: Course, **details: object) -> None:
    """Change a course's settings. It writes only `details`, so that it undoes nobody else's change."""
    current = lock_course(course.pk)
    Course.objects.filter(pk=course.pk).update(**details)
    course.refresh_from_db()
    if course.time_zone != current.time_zone:
        _keep_deadlines_on_the_clock(course, current.zone)


def _keep_deadlines_on_the_clock(course: Course, old: ZoneInfo) -> None:
    for assignment in course.assignments.all():
        for name in ("opens_at", "deadline", "cut_off"):
            if moment := getattr(assignment, name):
                setattr(assignment, name, in_new_zone(moment, old, course.zone))
                assignment.save(update_fields=[name])
    for deadline in Deadline.objects.filter(assignment__course=course):
        deadline.moment = in_new_zone(deadline.moment, old, course.zone)
        deadline.save(update_fields=["moment"])


@transaction.atomic
def enrol(course: Course, student: User, group_name: str = "") -> Enrolment:
    """Enrol a student, and save their account if it is new. A student who was removed stays removed."""
    lock_course(course.pk)
    if student.pk is None:
        student.save()
    details = {"group": group_named(course, group_name)}
    return Enrolment.with_removed.get_or_create(course=course, student=student, defaults=details)[0]


def group_named(course: Course, name: str) -> Group | None:
    """Find or make the group of this name. A name with no letter or digit means no group."""
    key = group_key(name)
    return course.groups.get_or_create(key=key, defaults={"name": name})[0] if key else None


def group_key(name: str) -> str:
    """The key for comparing names: “ІМ-21”, “ім 21” and “IM21” are one group, “1-11” and “11-1” are two."""
    return "-".join(re.findall(r"\d+|[^\W\d_]+", folded(name)))
