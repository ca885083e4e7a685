"""The students who are on a course already, and what a row of a list would change about one."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.people.permissions import editable_students
from gearlab.classroom.rosters.likeness import Person
from gearlab.classroom.rosters.names import is_cyrillic, is_initials
from gearlab.classroom.rosters.students import DETAILS, Student


class Change(NamedTuple):
    """A detail of a student, by its name in `DETAILS`, before and after."""

    detail: str
    old: str
    new: str

    @property
    def label(self) -> str:
        return str(DETAILS[self.detail])


@dataclass(eq=False)
class Member:
    """A student of the course, or one who was removed from it. `is_editable` is as on the People page."""

    enrolment: Enrolment
    is_editable: bool

    @property
    def pk(self) -> int:
        return self.enrolment.pk

    @cached_property
    def student(self) -> Student:
        return student_of(self.enrolment.student, str(self.enrolment.group or ""))

    @cached_property
    def person(self) -> Person:
        return Person.of(self.student)

    @property
    def joined_by_code(self) -> bool:
        return hasattr(self.enrolment, "consent")

    def changes_to(self, listed: Student) -> list[Change]:
        """What the list would change. It never empties a detail, and never makes a name shorter."""
        if self.enrolment.removed:
            return []
        old, new = self.person, Person.of(listed)
        changed = self._changed_names(listed, new) if self.is_editable else []
        may_set_email = self.is_editable or not (old.email or self.enrolment.student.teaches)
        changed += ["email"] if may_set_email and new.email not in ("", old.email) else []
        changed += ["group"] if new.group not in ("", old.group) else []
        return [Change(name, self.student.details[name], listed.details[name]) for name in changed]

    def _changed_names(self, listed: Student, new: Person) -> list[str]:
        old = self.person
        # A learning platform often has the name in Latin letters, and the title page needs it in Ukrainian.
        if is_cyrillic(old.last) and not is_cyrillic(new.last):
            return []
        differs = {
            "last_name": new.last != old.last,
            "first_name": new.first != old.first
            and not (is_initials(listed.first_name) and old.first.startswith(new.first)),
            "patronymic": listed.patronymic
            and new.patronymic != old.patronymic
            and not old.patronymic.startswith(new.patronymic),
        }
        return [name for name, is_changed in differs.items() if is_changed]


def members_of(course: Course) -> list[Member]:
    enrolments = Enrolment.with_removed.filter(course=course).select_related("student", "group", "consent")
    editable = set(editable_students(course).values_list("pk", flat=True))
    return [Member(each, each.pk in editable) for each in enrolments.order_by("student__name_order", "pk")]


def student_of(account: User, group: str = "") -> Student:
    return Student(0, account.last_name, account.first_name, account.email, group, account.patronymic)
