"""Queries on the work already done for an assignment, which a change to the assignment must not break."""

from django.db.models import Count, Max, Q

from gearlab.classroom.courses.models import Assignment


def handed_in_count(assignment: Assignment) -> int:
    """Withdrawn work counts too, because its versions are kept."""
    return assignment.submissions.filter(versions__isnull=False).distinct().count()


def draft_count(assignment: Assignment) -> int:
    """The number of drafts that students have begun. One that was only opened is not counted."""
    begun = Q(revision__gt=0) | Q(photos__isnull=False)
    return assignment.submissions.filter(begun, versions=None).distinct().count()


def has_work(assignment: Assignment) -> bool:
    return bool(assignment.pk and (handed_in_count(assignment) or draft_count(assignment)))


def largest_team(assignment: Assignment) -> int:
    teams = assignment.submissions.annotate(size=Count("authors"))
    return teams.aggregate(largest=Max("size"))["largest"] or 1
