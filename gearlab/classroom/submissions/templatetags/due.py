"""The template tag that tells a student when their work is due, and what lateness costs."""

from collections.abc import Sequence

from django import template
from django.db.models import prefetch_related_objects
from django.utils import timezone

from gearlab.classroom.courses.models import Assignment, Enrolment
from gearlab.classroom.submissions.models import State, Submission

register = template.Library()


@register.inclusion_tag("submissions/due.html")
def due(assignment: Assignment, team: Sequence[Enrolment], work: Submission | None) -> dict[str, object]:
    """`work` is None if the student has not started."""
    prefetch_related_objects([assignment], "deadlines")
    now, state = timezone.now(), work.state if work else State.DRAFT
    # Lateness stops growing at the first hand-in.
    days = work.days_late_today if work and state != State.DRAFT else assignment.days_late(now, team)
    return {
        "assignment": assignment,
        "course": assignment.course,
        "state": state,
        "deadline": assignment.deadline_for(team),
        "cut_off": assignment.cut_off_for(team),
        "closed": assignment.is_closed(now, team),
        "days": days,
        "cost": assignment.cost_of_lateness(days),
    }
