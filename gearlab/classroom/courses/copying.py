"""Copying a course for the next term, with its assignments and specimens but no students."""

from copy import copy
from datetime import datetime
from typing import TypeVar

from django.db import models, transaction
from django.utils import timezone

from gearlab.classroom.courses.clock import days_later
from gearlab.classroom.courses.codes import new_code
from gearlab.classroom.courses.models import Course

Row = TypeVar("Row", bound=models.Model)


@transaction.atomic
def copy_course(course: Course, title: str, shift_days: int | None = None) -> Course:
    """Copy a course. With no `shift_days` the copy has no deadlines."""
    new = _duplicate(course, title=title, code=new_code(), archived=False)
    new.instructors.set(course.instructors.all())
    for assignment in course.assignments.all():
        deadline = _next_deadline(course, assignment.deadline, shift_days)
        cut_off = _next_deadline(course, assignment.cut_off, shift_days)
        _duplicate(assignment, course=new, released=False, cut_off=cut_off, deadline=deadline)
    for specimen in course.specimens.all():
        _duplicate(specimen, course=new)
    return new


def _duplicate(row: Row, **changes: object) -> Row:
    duplicate = copy(row)
    duplicate.pk, duplicate._state.adding = None, True
    for name, value in changes.items():
        setattr(duplicate, name, value)
    duplicate.save()
    return duplicate


def _next_deadline(course: Course, deadline: datetime | None, shift_days: int | None) -> datetime | None:
    """The moved deadline, or None if it is still in the past, which would make the whole new class late."""
    if deadline is None or shift_days is None:
        return None
    shifted = days_later(deadline, shift_days, course.zone)
    return shifted if shifted > timezone.now() else None
