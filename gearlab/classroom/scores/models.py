"""The scores for students' oral defences."""

from typing import Self

from django.db import models
from django.utils import timezone

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Enrolment
from gearlab.runtime.database.exact_json import ExactJSONField


class DefenceQuerySet(models.QuerySet["Defence"]):
    """Scores for defences, with those that were replaced."""

    def standing(self) -> Self:
        """Each student's last score on each assignment, unless it was taken back."""
        later = Defence.objects.filter(
            assignment=models.OuterRef("assignment"),
            enrolment=models.OuterRef("enrolment"),
            pk__gt=models.OuterRef("pk"),
        )
        return self.filter(~models.Exists(later), score__isnull=False)


class Defence(models.Model):
    """The score for one student's oral defence. It belongs to the student, whatever team they are in.

    A change of mind is another row, and one with no `score` takes the score back. `top_score`, `regrade` and
    `regrade_note` are as in `Review`.
    """

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="defences")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="defences")
    instructor = models.ForeignKey(User, models.PROTECT, related_name="+")
    score = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    top_score = models.DecimalField(max_digits=6, decimal_places=2)
    regrade = ExactJSONField(null=True)
    regrade_note = models.TextField(blank=True, default="")
    decided_at = models.DateTimeField(default=timezone.now)

    objects = DefenceQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.enrolment}: {self.score}"
