"""The score that stands for each student, for whatever keeps a copy of the gradebook."""

from collections.abc import Collection
from decimal import Decimal
from typing import NamedTuple

from gearlab.classroom.courses.models import BY_NAME, Assignment, Enrolment
from gearlab.classroom.submissions.models import Review


class Points(NamedTuple):
    """A score, with the maximum that it was given under."""

    score: Decimal
    top_score: Decimal


class StandingScore(NamedTuple):
    """A student's points for the team's accepted `work` and for their own `defence`. None is no score yet."""

    enrolment: Enrolment
    work: Points | None
    defence: Points | None


def standing_scores(assignment: Assignment, enrolments: Collection[int] | None = None) -> list[StandingScore]:
    """The scores of the course's students, or of those with these keys, in alphabetical order."""
    students = Enrolment.objects.filter(course=assignment.course_id)
    if enrolments is not None:
        students = students.filter(pk__in=enrolments)
    reviews = Review.objects.standing().filter(
        version__submission__assignment=assignment, version__submission__authors__enrolment__in=students
    )
    rows = reviews.values_list("version__submission__authors__enrolment", "score", "top_score")
    works = {key: Points(score or Decimal(0), top or assignment.top_score) for key, score, top in rows}
    defences = {
        each.enrolment_id: Points(each.score or Decimal(0), each.top_score)
        for each in assignment.defences.standing().filter(enrolment__in=students)
    }
    return [
        StandingScore(each, works.get(each.pk), defences.get(each.pk))
        for each in students.select_related("student").order_by(*BY_NAME)
    ]
