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
    """Copy a course. With no `shift_days` the copy has no deadlines, and what was scheduled is hidden."""
    # Or the copy would close the site's calculators long before its term began.
    new = duplicate(course, title=title, code=new_code(), archived=False, closes_calculators=False)
    new.instructors.set(course.instructors.all())
    for assignment in course.assignments.all():
        deadline = _next_deadline(course, assignment.deadline, shift_days)
        cut_off = _next_deadline(course, assignment.cut_off, shift_days)
        opens_at = _next_deadline(course, assignment.opens_at, shift_days)
        hidden = assignment.hidden or (assignment.opens_at is not None and shift_days is None)
        moments = {"opens_at": opens_at, "deadline": deadline, "cut_off": cut_off}
        duplicate(assignment, course=new, released=False, hidden=hidden, **moments)
    for specimen in course.specimens.all():
        duplicate(specimen, course=new)
    return new


def duplicate(row: Row, **changes: object) -> Row:
    new = copy(row)
    new.pk, new._state.adding = None, True
    for name, value in changes.items():
        setattr(new, name, value)
    new.save()
    return new


def _next_deadline(course: Course, deadline: datetime | None, shift_days: int | None) -> datetime | None:
    """The moved deadline, or None if it is still in the past, which would make the whole new class late."""
    if deadline is None or shift_days is None:
        return None
    shifted = days_later(deadline, shift_days, course.zone)
    return shifted if shifted > timezone.now() else None
