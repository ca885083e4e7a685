"""The gradebook: each student's result on each assignment.

The database selects the current score, so no version is ever loaded.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import groupby, islice
from operator import attrgetter
from typing import Any, NamedTuple

from django.db.models import OuterRef, Q, QuerySet, Subquery

from gearlab.classroom.courses.clock import has_passed
from gearlab.classroom.courses.models import BY_NAME, Course, Enrolment, Group
from gearlab.classroom.scores.deadlines import TeamDeadlines
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.scores.standing import Points
from gearlab.classroom.submissions.models import Author, Review, State, Version

# Bounds the memory of a whole faculty's export.
_STUDENTS_PER_QUERY = 300
_DECIDED = ("score", "top_score", "days_late")


class Result(NamedTuple):
    """One student's result on one assignment.

    Only accepted work has a `score`. `receipt` is that of the latest version. `out_of` is the top score
    that the score was given under, if that is no longer the assignment's.
    """

    state: State | None = None
    score: Decimal | None = None
    late: bool = False
    receipt: str | None = None
    out_of: Decimal | None = None


_NOT_STARTED = Result()


class GradebookRow(NamedTuple):
    """One student's row of the gradebook. `defences` follows the gradebook's `defended` assignments."""

    enrolment: Enrolment
    results: list[Result]
    defences: list[Points | None]

    @property
    def total(self) -> Decimal | None:
        scores = [result.score for result in self.results if result.score is not None]
        return sum(scores, Decimal(0)) if scores else None

    @property
    def total_with_defences(self) -> Decimal | None:
        scores = [each.score for each in self.defences if each]
        return sum(scores, self.total or Decimal(0)) if scores else self.total


class Gradebook:
    """The gradebook of a course or of one group. Its `students` are in alphabetical order."""

    def __init__(self, course: Course, group: Group | None = None) -> None:
        self.assignments = list(course.assignments.prefetch_related("deadlines"))
        self.defended = [each for each in self.assignments if each.defence_points]
        self._rules = {each.pk: (TeamDeadlines(each), each.top_score) for each in self.assignments}
        enrolments = course.enrolments.select_related("student").prefetch_related("group")
        chosen = enrolments.filter(group=group) if group else enrolments
        self.students = chosen.order_by(*BY_NAME)

    @property
    def top_total(self) -> Decimal:
        return sum((assignment.top_score for assignment in self.assignments), Decimal(0))

    @property
    def top_total_with_defences(self) -> Decimal:
        return sum((assignment.defence_points for assignment in self.defended), self.top_total)

    def all_lines(self) -> Iterator[GradebookRow]:
        """Every student's row. Students with no email come first."""
        ordered = self.students.alias(has_email=~Q(student__email="")).order_by("has_email", *BY_NAME)
        return self.lines(ordered.iterator(_STUDENTS_PER_QUERY))

    def lines(self, students: Iterable[Enrolment]) -> Iterator[GradebookRow]:
        remaining = iter(students)
        while batch := list(islice(remaining, _STUDENTS_PER_QUERY)):
            results = dict(self._results(Author.objects.filter(enrolment__in=batch)))
            defences = self._defences(batch) if self.defended else {}
            for enrolment in batch:
                keys = [(enrolment.pk, assignment.pk) for assignment in self.assignments]
                yield GradebookRow(
                    enrolment,
                    [results.get(key, _NOT_STARTED) for key in keys],
                    [defences.get((enrolment.pk, assignment.pk)) for assignment in self.defended],
                )

    def _defences(self, students: list[Enrolment]) -> dict[tuple[int, int], Points]:
        standing = Defence.objects.standing().filter(assignment__in=self.defended, enrolment__in=students)
        rows = standing.values_list("enrolment", "assignment", "score", "top_score")
        return {
            (student, assignment): Points(score or Decimal(0), top)
            for student, assignment, score, top in rows
        }

    def _results(self, authors: QuerySet[Author]) -> Iterator[tuple[tuple[int, int], Result]]:
        for _, members in groupby(_with_teammates(authors), attrgetter("submission")):
            team = list(members)
            work = team[0]
            if rules := self._rules.get(work.assignment):  # not for an assignment that was added a moment ago
                result = _result(team, *rules)
                yield from (((member.enrolment, work.assignment), result) for member in team)


def _result(team: list[Any], deadlines: TeamDeadlines, top_score: Decimal) -> Result:
    work = team[0]
    state = State(work.submission__state)
    if state == State.ACCEPTED and work.days_late is not None:
        late = work.days_late > 0
    else:
        members = ((each.enrolment, each.enrolment__group) for each in team)
        late = bool(work.first_time) and has_passed(deadlines.of(members), work.first_time)
    if state != State.ACCEPTED:
        return Result(state, None, late, work.receipt)
    return Result(
        state, work.score, late, work.receipt, None if work.top_score == top_score else work.top_score
    )


def _with_teammates(authors: QuerySet[Author]) -> Iterator[Any]:
    """A row for each author of each started work, team by team. Lateness depends on the whole team."""
    versions = Version.objects.standing().filter(submission=OuterRef("submission"))
    reviews = Review.objects.filter(version__submission=OuterRef("submission"))
    return (
        Author.objects.filter(submission__in=authors.values("submission"), submission__revision__gt=0)
        .annotate(
            **{name: Subquery(reviews.order_by("-pk").values(name)[:1]) for name in _DECIDED},
            first_time=Subquery(versions.order_by("number").values("handed_in_at")[:1]),
            receipt=Subquery(versions.order_by("-number").values("receipt")[:1]),
        )
        .order_by("submission")
        .values_list(
            *("submission", "submission__state", "assignment", "enrolment", "enrolment__group"),
            *(*_DECIDED, "first_time", "receipt"),
            named=True,
        )
        .iterator()
    )
