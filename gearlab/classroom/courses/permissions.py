"""Who may see what. Every page finds its rows through `Model.objects.visible_to(user)`, or answers 404.

| Model                   | role="instructor"       | role="student"           |
|-------------------------|-------------------------|--------------------------|
| `Course`                | The courses they teach  | The courses they are in  |
| `Assignment`            | All of the same         | Those that are shown     |
| `Submission`, `Version` | All work in the same    | Their own team's work    |

With no role it gives both. Other rows are found through one of these. A draft's text is for its authors
alone, so its pages ask for role="student". A student who was removed from a course sees none of it.
While an assignment is hidden, its students see only the work that they have handed in.

Two kinds of page need no such row: the administrator's, and those opened by a secret code or link.
"""

from typing import Literal, Self, TypeVar

from django.db import models

from gearlab.classroom.accounts.models import User

_Row = TypeVar("_Row", bound=models.Model)


class VisibleQuerySet(models.QuerySet[_Row]):
    """Rows that belong to a course. A subclass says which are an instructor's, and which a student's."""

    def visible_to(self, user: User | int, *, role: Literal["instructor", "student"] | None = None) -> Self:
        """The rows that the user may see. `role` is their role in the course, not that of their account."""
        if role is None:
            return self.filter(self._of_instructor(user) | self._of_student(user))
        return self.filter({"instructor": self._of_instructor, "student": self._of_student}[role](user))

    def _of_instructor(self, user: User | int) -> models.Q:
        raise NotImplementedError

    def _of_student(self, user: User | int) -> models.Q:
        raise NotImplementedError
