"""The gradebook: each student's result on each assignment.

The database selects the current score, so no version is ever loaded.
"""

from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from functools import cache
from itertools import groupby, islice
from operator import attrgetter
from typing import Any, NamedTuple

from django.db.models import OuterRef, Q, QuerySet, Subquery

from gearlab.classroom.courses.models import BY_NAME, Assignment, Course, Enrolment, Group
from gearlab.classroom.submissions.models import Author, Review, State, Version

# Bounds the memory of a whole faculty's export.
_STUDENTS_PER_QUERY = 300


class Result(NamedTuple):
    """One student's result on one assignment.

    Only accepted work has a `score`. `receipt` is that of the latest version.
    """

    state: State | None = None
    score: Decimal | None = None
    late: bool = False
    receipt: str | None = None


_NOT_STARTED = Result()


class GradebookRow(NamedTuple):
    """One student's row of the gradebook."""

    enrolment: Enrolment
    results: list[Result]

    @property
    def total(self) -> Decimal | None:
        scores = [result.score for result in self.results if result.score is not None]
        return sum(scores, Decimal(0)) if scores else None


class Gradebook:
    """The gradebook of a course or of one group. Its `students` are in alphabetical order."""

    def __init__(self, course: Course, group: Group | None = None) -> None:
        self.assignments = list(course.assignments.prefetch_related("deadlines"))
        self._deadlines = {assignment.pk: _Deadlines(assignment) for assignment in self.assignments}
        enrolments = course.enrolments.select_related("student").prefetch_related("group")
        chosen = enrolments.filter(group=group) if group else enrolments
        self.students = chosen.order_by(*BY_NAME)

    @property
    def top_total(self) -> Decimal:
        return sum((assignment.top_score for assignment in self.assignments), Decimal(0))

    def all_lines(self) -> Iterator[GradebookRow]:
        """Every student's row. Students with no email come first."""
        ordered = self.students.alias(has_email=~Q(student__email="")).order_by("has_email", *BY_NAME)
        return self.lines(ordered.iterator(_STUDENTS_PER_QUERY))

    def lines(self, students: Iterable[Enrolment]) -> Iterator[GradebookRow]:
        remaining = iter(students)
        while batch := list(islice(remaining, _STUDENTS_PER_QUERY)):
            results = dict(self._results(Author.objects.filter(enrolment__in=batch)))
            for enrolment in batch:
                keys = [(enrolment.pk, assignment.pk) for assignment in self.assignments]
                yield GradebookRow(enrolment, [results.get(key, _NOT_STARTED) for key in keys])

    def _results(self, authors: QuerySet[Author]) -> Iterator[tuple[tuple[int, int], Result]]:
        for _, members in groupby(_with_teammates(authors), attrgetter("submission")):
            team = list(members)
            work = team[0]
            if (deadlines := self._deadlines.get(work.assignment)) is None:
                continue  # an assignment that was added a moment ago
            state = State(work.submission__state)
            late = bool(work.first_time) and deadlines.is_late(work.first_time, team)
            result = Result(state, work.score if state == State.ACCEPTED else None, late, work.receipt)
            yield from (((member.enrolment, work.assignment), result) for member in team)


class _Deadlines:
    """A cache of an assignment's deadlines. Teams of the same groups with no extension share one."""

    def __init__(self, assignment: Assignment) -> None:
        self._assignment = assignment
        self._extended = {each.enrolment_id for each in assignment.deadlines.all()}
        self._as_set_for = cache(self._with_deadline_of)

    def is_late(self, moment: datetime, team: list[Any]) -> bool:
        members = frozenset(
            (each.enrolment if each.enrolment in self._extended else None, each.enrolment__group)
            for each in team
        )
        return self._as_set_for(members).is_late(moment)

    def _with_deadline_of(self, members: frozenset[tuple[int | None, int | None]]) -> Assignment:
        team = [Enrolment(pk=pk, group_id=group) for pk, group in members]
        return Assignment(deadline=self._assignment.deadline_for(team))


def _with_teammates(authors: QuerySet[Author]) -> Iterator[Any]:
    """A row for each author of each started work, team by team. Lateness depends on the whole team."""
    versions = Version.objects.standing().filter(submission=OuterRef("submission"))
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
