"""The record of merges, and of namesakes whom an instructor has told apart."""

from django.db import models
from django.utils import timezone

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Enrolment


class Merge(models.Model):
    """A record that another account's place in a course became part of `enrolment`.

    `login` and `name` were that account's, and `works` counts the pieces of work that it brought.
    `by` is who decided. It is None if the student did it `by_slip`, and once that person is erased.
    """

    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="merges")
    login = models.CharField(max_length=100)
    name = models.TextField()
    works = models.PositiveIntegerField()
    by_slip = models.BooleanField()
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    merged_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.login} into {self.enrolment}"


class Namesakes(models.Model):
    """An instructor's word that two students with alike names are different people, in either order."""

    first = models.ForeignKey(Enrolment, models.CASCADE, related_name="+")
    second = models.ForeignKey(Enrolment, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.first} is not {self.second}"
