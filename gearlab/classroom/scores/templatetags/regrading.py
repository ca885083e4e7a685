"""The template tags for regrades and defences."""

from typing import Any

from django import template
from django.db.models import prefetch_related_objects

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.scores.pending import with_pending_changes
from gearlab.classroom.scores.reasons import Record

register = template.Library()


@register.inclusion_tag("scores/notice.html")
def regrade_notice(scope: Course | Assignment) -> dict[str, object]:
    """Lead the instructor to the scores that wait for a regrade, if there are any."""
    assignments = list(scope.assignments.all()) if isinstance(scope, Course) else [scope]
    return {"assignments": with_pending_changes(assignments)}


@register.filter
def as_record(stored: dict[str, Any]) -> Record:
    return Record.from_stored(stored)


@register.inclusion_tag("scores/own_defence.html")
def own_defence(assignment: Assignment, student: User) -> dict[str, object]:
    """The student's scores for the defence, newest first. A page reads those of all assignments once."""
    if not assignment.defence_points:
        return {}
    prefetch_related_objects([student], "enrolments__defences__instructor")
    scores = (each for enrolment in student.enrolments.all() for each in enrolment.defences.all())
    own = [each for each in scores if each.assignment_id == assignment.pk]
    return {"assignment": assignment, "course": assignment.course, "defences": own[::-1]}
