"""Closing the site's open calculators while a course calculates by hand.

A student is a visitor in any private tab, so a closed calculator is closed to every visitor. Instructors keep
it, and so do the signed-in students of other courses. `settings.CALCULATOR_CLOSURES` names this module.
"""

from django.db.models import QuerySet

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Course, Enrolment, Mode, is_shown

# Once a student has chosen or found the pair, its rating works out most of the other answers.
_RATINGS = {"worm-lab": "worm", "worm-design": "worm", "spur-design": "spur", "bevel-design": "bevel"}


def kinds_that_answer(kind: str) -> list[str]:
    """The calculators that give the answers to an assignment of this kind."""
    return [kind, _RATINGS[kind]] if kind in _RATINGS else [kind]


def closed_to_visitors() -> frozenset[str]:
    return _kinds_closed_by(_closing())


def closed_to(student: User) -> frozenset[str]:
    courses = Enrolment.objects.filter(student=student).values("course")
    return _kinds_closed_by(_closing().filter(course__in=courses))


def closed_by(course: Course) -> frozenset[str]:
    return _kinds_closed_by(_closing().filter(course=course))


def _closing() -> QuerySet[Assignment]:
    withholding = Assignment.objects.filter(is_shown(), mode=Mode.SELF_CALCULATION, released=False)
    return withholding.filter(course__closes_calculators=True, course__archived=False)


def _kinds_closed_by(assignments: QuerySet[Assignment]) -> frozenset[str]:
    kinds = assignments.order_by().values_list("kind", flat=True).distinct()
    return frozenset(each for kind in kinds for each in kinds_that_answer(kind))
