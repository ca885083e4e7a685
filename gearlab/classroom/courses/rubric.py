"""A rubric: the criteria whose points add up to an assignment's score."""

from decimal import Decimal
from typing import NamedTuple, Self

from django.db import models
from django.utils.translation import gettext_lazy


class Source(models.TextChoices):
    """Where a criterion's proposed points come from. The instructor can always change them."""

    INSTRUCTOR = "instructor", gettext_lazy("The instructor")
    CHECKS = "checks", gettext_lazy("Automatic: the checks find no error")
    SPECIMEN = "specimen", gettext_lazy("Automatic: the readings agree with the specimen")
    ARITHMETIC = "arithmetic", gettext_lazy("Automatic: the marks of self-calculation")
    ON_TIME = "on-time", gettext_lazy("Automatic: handed in on time")
    CONCLUSIONS = "conclusions", gettext_lazy("The instructor, and 0 if no conclusions are written")
    PHOTOS = "photos", gettext_lazy("Automatic: there is a photo")
    PARTS = "parts", gettext_lazy("Automatic: every required part is filled in")


class Criterion(NamedTuple):
    """One line of a rubric."""

    title: str
    points: Decimal
    source: Source

    @classmethod
    def from_stored(cls, stored: list[str]) -> Self:
        title, points, source = stored
        return cls(title, Decimal(points), Source(source))

    def stored(self) -> list[str]:
        return [self.title, str(self.points), self.source.value]
