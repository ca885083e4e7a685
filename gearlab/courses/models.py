from datetime import datetime, timedelta
from decimal import Decimal
from typing import Self
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.urls import reverse

from calculations.calculator import Calculator
from calculations.catalogue import CATALOGUE
from gearlab.accounts.models import User
from gearlab.courses.codes import new_code, shown_code

DEFAULT_TIME_ZONE = "Europe/Kyiv"
DEFAULT_TOP_SCORE = Decimal(100)


class CourseQuerySet(models.QuerySet["Course"]):
    def visible_to(self, user: User) -> Self:
        taught, attended = user.courses_taught.values("pk"), user.enrolments.values("course")
        return self.filter(models.Q(pk__in=taught) | models.Q(pk__in=attended))

    def taught_by(self, user: User) -> Self:
        return self.filter(instructors=user)


class Course(models.Model):
    """`language` is that of the reports, and `institution` holds the lines that head their title page."""

    title = models.CharField(max_length=200)
    code = models.CharField(max_length=20, unique=True, default=new_code)
    instructors = models.ManyToManyField(User, related_name="courses_taught")
    language = models.CharField(max_length=10, default=settings.LANGUAGE_CODE)
    time_zone = models.CharField(max_length=64, default=DEFAULT_TIME_ZONE)
    institution = models.TextField(blank=True)

    objects = CourseQuerySet.as_manager()

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("submissions:course", args=[self.pk])

    @property
    def shown_code(self) -> str:
        return shown_code(self.code)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def is_taught_by(self, user: User) -> bool:
        return self.instructors.contains(user)


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(max_length=50)
    # The name less its case, gaps and keyboard layout, so that a group is not split by how it is typed.
    key = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "key"], name="one_group_of_a_name")]

    def __str__(self) -> str:
        return self.name


class Enrolment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    student = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="enrolments")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="enrolled_once")]

    def __str__(self) -> str:
        return str(self.student)


class Assignment(models.Model):
    """`presets` are the calculator's inputs that the instructor sets for everyone."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    kind = models.CharField(max_length=40, default="worm-lab")
    deadline = models.DateTimeField(null=True)
    top_score = models.DecimalField(max_digits=6, decimal_places=2, default=DEFAULT_TOP_SCORE)
    presets = models.JSONField(default=dict)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.kind

    @property
    def calculator(self) -> Calculator:
        return CATALOGUE[self.kind]

    def is_late(self, moment: datetime) -> bool:
        """A deadline of 23:59 lasts while the clock shows 23:59."""
        return self.deadline is not None and moment >= self.deadline + timedelta(minutes=1)
