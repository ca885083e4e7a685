from datetime import datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy

from calculations.text import Text
from gearlab.accounts.fields import LineField, ProseField
from gearlab.accounts.forms import NewAccountForm
from gearlab.courses.fields import DeclaredField, ScoreField, WallClockField
from gearlab.courses.models import Assignment, Course

_COURSE_FIELDS = ("title", "institution", "language", "time_zone")


@cache
def _time_zones() -> list[tuple[str, str]]:
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    return [(name, name.replace("_", " ")) for name in ("UTC", *names)]


class CourseForm(forms.Form):
    """A course and its lab, new or not. A valid form writes itself into both, and saves neither."""

    title = LineField(label=gettext_lazy("Course title"), max_length=200)
    institution = ProseField(
        label=gettext_lazy("Institution"),
        help_text=gettext_lazy("The university, the faculty and the department, each on its own line."),
        max_length=1000,
        required=False,
    )
    language = forms.ChoiceField(label=gettext_lazy("Language of the reports"), choices=settings.LANGUAGES)
    deadline = WallClockField(
        label=gettext_lazy("Deadline"),
        help_text=gettext_lazy("Late work is still taken, and is marked late."),
        required=False,
    )
    time_zone = forms.ChoiceField(label=gettext_lazy("Time zone"), choices=_time_zones)

    def __init__(self, data: QueryDict | None, course: Course, assignment: Assignment) -> None:
        super().__init__(data, initial={name: getattr(course, name) for name in _COURSE_FIELDS})
        self.course, self.assignment = course, assignment
        if assignment.deadline:
            self.initial["deadline"] = timezone.make_naive(assignment.deadline, course.zone)
        self.fields["top_score"] = ScoreField(
            Text("Top score"), least=1, most=1000, initial=assignment.top_score
        )
        for setting in assignment.calculator.settings:
            current = assignment.presets.get(setting.key, setting.default)
            self.fields[setting.key] = DeclaredField(setting, initial=current, required=False)

    def clean(self) -> None:
        given = self.cleaned_data
        if given.get("deadline") and given.get("time_zone"):
            given["deadline"] = _on_the_clock(given["deadline"], ZoneInfo(given["time_zone"]))

    def filled(self) -> tuple[Course, Assignment]:
        given = self.cleaned_data
        for name in _COURSE_FIELDS:
            setattr(self.course, name, given[name])
        keys = (setting.key for setting in self.assignment.calculator.settings)
        self.assignment.presets = {key: given[key] for key in keys if given[key] is not None}
        self.assignment.deadline, self.assignment.top_score = given["deadline"], given["top_score"]
        return self.course, self.assignment


class JoinForm(forms.Form):
    group = LineField(
        label=gettext_lazy("Group"),
        max_length=50,
        required=False,
        widget=forms.TextInput({"list": "groups", "autocomplete": "off"}),
    )


class NewStudentForm(JoinForm, NewAccountForm):
    field_order = ["last_name", "first_name", "group"]


def _on_the_clock(wall: datetime, zone: ZoneInfo) -> datetime:
    moment = wall.replace(tzinfo=zone)
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        message = gettext("The clocks change at this hour. Choose an earlier or a later time.")
        raise forms.ValidationError({"deadline": message})
    return moment
