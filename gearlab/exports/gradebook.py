"""Each student's mark on each assignment, in a number of queries that does not grow with the class.

The database picks out the score that stands, so no version is ever loaded.
"""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

from django.db.models import OuterRef, QuerySet, Subquery

from gearlab.courses.models import Assignment, Course, Enrolment, Group
from gearlab.submissions.models import Author, Review, State, Version


class Mark(NamedTuple):
    """Only accepted work has a `score`. `receipt` is that of the latest version."""

    state: State | None = None
    score: Decimal | None = None
    late: bool = False
    receipt: str | None = None


_NOT_STARTED = Mark()


class Line(NamedTuple):
    enrolment: Enrolment
    marks: list[Mark]

    @property
    def total(self) -> Decimal | None:
        scores = [mark.score for mark in self.marks if mark.score is not None]
        return sum(scores, Decimal(0)) if scores else None


class Gradebook:
    """`students` are the course's, or one group's, in alphabetical order."""

    def __init__(self, course: Course, group: Group | None = None) -> None:
        self.course = course
        self.assignments = list(course.assignments.prefetch_related("deadlines"))
        self._enrolments = course.enrolments.filter(group=group) if group else course.enrolments.all()
        named = self._enrolments.select_related("student", "group")
        self.students = sorted(named, key=lambda each: (each.student.sort_key, each.pk))

    @property
    def top_total(self) -> Decimal:
        return sum((assignment.top_score for assignment in self.assignments), Decimal(0))

    def lines(self, page: Sequence[Enrolment] | None = None) -> Iterator[Line]:
        """The lines of all the students, or of one page of them."""
        authors = Author.objects.filter(enrolment__in=page or self._enrolments)
        marks = dict(self._marks(authors))
        for enrolment in self.students if page is None else page:
            keys = [(enrolment.pk, assignment.pk) for assignment in self.assignments]
            yield Line(enrolment, [marks.get(key, _NOT_STARTED) for key in keys])

    def _marks(self, authors: QuerySet[Author]) -> Iterator[tuple[tuple[int, int], Mark]]:
        assignments = {assignment.pk: assignment for assignment in self.assignments}
        earliest = {assignment.pk: _earliest_deadline(assignment) for assignment in self.assignments}
        for _, members in groupby(_with_teammates(authors), attrgetter("submission")):
            team = list(members)
            work = team[0]
            if work.assignment not in assignments:
                continue  # added since the heading was read
            due = earliest[work.assignment]
            # Most work is in before anyone's deadline, and its team's own need not be looked up.
            late = bool(due and work.first_time and work.first_time > due) and _is_late(
                assignments[work.assignment], team
            )
            state = State(work.submission__state)
            mark = Mark(state, work.score if state == State.ACCEPTED else None, late, work.receipt)
            yield from (((member.enrolment, work.assignment), mark) for member in team)


def _with_teammates(authors: QuerySet[Author]) -> Iterator[Any]:
    """A row for each author of each started work, team by team. Lateness depends on the whole team."""
    versions = Version.objects.filter(submission=OuterRef("submission"))
    reviews = Review.objects.filter(version__submission=OuterRef("submission"))
    return (
        Author.objects.filter(submission__in=authors.values("submission"), submission__revision__gt=0)
        .annotate(
            score=Subquery(reviews.order_by("-pk").values("score")[:1]),
            first_time=Subquery(versions.order_by("number").values("handed_in_at")[:1]),
            receipt=Subquery(versions.order_by("-number").values("receipt")[:1]),
        )
        .order_by("submission")
        .values_list(
            *("submission", "submission__state", "assignment", "enrolment", "enrolment__group"),
            *("score", "first_time", "receipt"),
            named=True,
        )
        .iterator()
    )


def _earliest_deadline(assignment: Assignment) -> datetime | None:
    moments = [assignment.deadline, *(each.moment for each in assignment.deadlines.all())]
    return min(filter(None, moments), default=None)


def _is_late(assignment: Assignment, team: list[Any]) -> bool:
    enrolments = [Enrolment(pk=member.enrolment, group_id=member.enrolment__group) for member in team]
    return assignment.is_late(team[0].first_time, enrolments)
