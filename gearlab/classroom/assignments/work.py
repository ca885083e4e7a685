"""Queries on the work already done for an assignment, which a change to the assignment must not break."""

from collections import Counter, defaultdict

from django.db.models import Count, Max, Q

from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.submissions.models import State, Submission

_BEGUN = Q(revision__gt=0) | Q(photos__isnull=False)


def works_by_state(course: Course) -> dict[int, Counter[str]]:
    """How many works of each assignment are in each state. Unbegun and authorless work is left out."""
    works = Submission.objects.filter(
        _BEGUN | ~Q(state=State.DRAFT), assignment__course=course, authors__enrolment__removed=False
    )
    counts: dict[int, Counter[str]] = defaultdict(Counter)
    for key, state, number in works.values_list("assignment", "state").annotate(Count("pk", distinct=True)):
        counts[key][state] = number
    return counts


def handed_in_count(assignment: Assignment) -> int:
    """Withdrawn work counts too, because its versions are kept."""
    return assignment.submissions.filter(versions__isnull=False).distinct().count()


def draft_count(assignment: Assignment) -> int:
    """The number of drafts that students have begun. One that was only opened is not counted."""
    return assignment.submissions.filter(_BEGUN, versions=None).distinct().count()


def has_work(assignment: Assignment) -> bool:
    return bool(assignment.pk and (handed_in_count(assignment) or draft_count(assignment)))


def largest_team(assignment: Assignment) -> int:
    teams = assignment.submissions.annotate(size=Count("authors"))
    return teams.aggregate(largest=Max("size"))["largest"] or 1
