"""The forms for making, changing and copying a course."""

from datetime import datetime
from functools import cache
from typing import Self
from zoneinfo import ZoneInfo, available_timezones

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from calculations.inputs import Count
from calculations.text import Text
from gearlab.classroom.accounts.fields import LineField, ProseField
from gearlab.classroom.courses.fields import DeclaredField, WallClockField, on_the_clock
from gearlab.classroom.courses.models import Assignment, Course, usual_parts

_LONGEST_SHIFT_DAYS = 3660


@cache
def _time_zones() -> list[tuple[str, str]]:
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    return [(name, name.replace("_", " ")) for name in ("UTC", *names)]


class CourseForm(forms.Form):
    """A course's settings."""

    title = LineField(label=gettext_lazy("Course title"), max_length=200)
    institution = ProseField(
        label=gettext_lazy("Institution"),
        help_text=gettext_lazy("The university, the faculty and the department, each on its own line."),
        max_length=1000,
        required=False,
    )
    language = forms.ChoiceField(label=gettext_lazy("Language of the reports"), choices=settings.LANGUAGES)
    time_zone = forms.ChoiceField(
        label=gettext_lazy("Time zone"),
        help_text=gettext_lazy("Every deadline is on this clock, in winter and in summer."),
        choices=_time_zones,
    )

    @classmethod
    def of(cls, course: Course, data: QueryDict | None) -> Self:
        return cls(data, initial={name: getattr(course, name) for name in CourseForm.base_fields})


class NewCourseForm(CourseForm):
    """A new course's settings, and the deadline of its first assignment."""

    deadline = WallClockField(
        label=gettext_lazy("Deadline"),
        help_text=gettext_lazy("Late work is still taken, and is marked late."),
    )

    def clean_deadline(self) -> datetime | None:
        wall, zone = self.cleaned_data["deadline"], self.cleaned_data.get("time_zone")
        return on_the_clock(wall, ZoneInfo(zone)) if wall and zone else None

    def filled(self) -> tuple[Course, Assignment]:
        """The course and its lab, neither of them saved."""
        details = dict(self.cleaned_data)
        lab = Assignment(deadline=details.pop("deadline"))
        lab.required_parts = usual_parts(lab.kind)
        return Course(**details), lab


class CopyForm(forms.Form):
    """The title and deadlines of a course's copy."""

    title = LineField(label=gettext_lazy("Title of the new course"), max_length=200)

    def __init__(self, course: Course, data: QueryDict | None) -> None:
        super().__init__(data, initial={"title": course.title})
        self.fields["shift_days"] = DeclaredField(
            Count(key="shift_days", label=Text("Move the deadlines on by, days"), most=_LONGEST_SHIFT_DAYS),
            help_text=gettext(
                "364 days is a year with the same weekdays. Left empty, the copy has no deadlines."
            ),
            required=False,
        )
