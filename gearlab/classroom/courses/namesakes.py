"""Telling apart students whose whole names are the same, patronymics too. Their logins do it."""

from collections.abc import Iterable
from functools import cached_property

from django.db.models import Count

from gearlab.classroom.courses.models import Course, Enrolment


class Labels:
    """The names of a course's students for a page. It makes one query, when it is first asked."""

    def __init__(self, course: Course) -> None:
        self._course = course

    def of(self, enrolment: Enrolment) -> str:
        return self.completed(str(enrolment), enrolment.pk)

    def of_team(self, team: Iterable[Enrolment]) -> str:
        return ", ".join(map(self.of, team))

    def with_group(self, enrolment: Enrolment) -> str:
        return self.completed(enrolment.name_and_group, enrolment.pk)

    def completed(self, name: str, enrolment: int) -> str:
        return f"{name} · {self._logins[enrolment]}" if enrolment in self._logins else name

    @cached_property
    def _logins(self) -> dict[int, str]:
        students = self._course.enrolments
        shared = students.values("student__name_order").annotate(people=Count("pk")).filter(people__gt=1)
        return dict(
            students.filter(student__name_order__in=shared.values("student__name_order")).values_list(
                "pk", "student__login"
            )
        )
