"""Teams' deadlines for a whole class at once."""

from collections.abc import Iterable
from datetime import datetime
from functools import cache

from gearlab.classroom.courses.models import Assignment, Enrolment

# The keys of a student's enrolment and group.
Member = tuple[int | None, int | None]


class TeamDeadlines:
    """A cache of an assignment's deadlines. Teams of the same groups with no extension share one."""

    def __init__(self, assignment: Assignment) -> None:
        self._assignment = assignment
        self._extended = {each.enrolment_id for each in assignment.deadlines.all()}
        self._cached = cache(self._find)

    def of(self, team: Iterable[Member]) -> datetime | None:
        return self._cached(frozenset((pk if pk in self._extended else None, group) for pk, group in team))

    def _find(self, team: frozenset[Member]) -> datetime | None:
        return self._assignment.deadline_for([Enrolment(pk=pk, group_id=group) for pk, group in team])
