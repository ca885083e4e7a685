"""The form of an assignment's rules: what it asks for, who sees it, and how it is marked."""

from datetime import datetime
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from calculations.inputs import Count
from calculations.text import Text
from gearlab.classroom.accounts.fields import LineField, ProseField
from gearlab.classroom.courses.fields import DeclaredField, WallClockField
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.required import offered_parts
from gearlab.runtime.languages import plain

_LONGEST_INSTRUCTIONS = 10_000
_MOST_TRIES = 100


class HiddenField(forms.BooleanField):
    """The tick box that hides an assignment."""

    def __init__(self) -> None:
        super().__init__(label=gettext_lazy("Hide it from students"), required=False)


class RulesForm(forms.Form):
    """An assignment's rules, under the names of its columns.

    An empty box and a missing one look the same. So a post that lacks `rules` leaves them all as they are.
    """

    lab_number = LineField(
        label=gettext_lazy("Number of the work"),
        help_text=gettext_lazy("For the title page, as in your syllabus."),
        max_length=20,
        required=False,
    )
    instructions = ProseField(
        label=gettext_lazy("Instructions"),
        help_text=gettext_lazy("Shown above the draft. An address that starts with https:// becomes a link."),
        max_length=_LONGEST_INSTRUCTIONS,
        required=False,
    )
    hidden = HiddenField()

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data if data and "rules" in data else None)
        self.fields["required_parts"] = forms.MultipleChoiceField(
            label=gettext("Required parts"),
            help_text=gettext("Work with an empty one can be handed in, but it is not clean."),
            choices=[(part.key, plain(part.title)) for part in offered_parts(assignment.kind)],
            widget=forms.CheckboxSelectMultiple,
            required=False,
        )
        self.fields["opens_at"] = WallClockField(
            assignment.course.zone,
            label=gettext("Opens on"),
            help_text=gettext("Students do not see it before this time."),
        )
        self.fields["most_tries"] = DeclaredField(
            Count(key="most_tries", label=Text("Tries"), least=0, most=_MOST_TRIES),
            help_text=gettext(
                "How many times a team may have its values checked. "
                "Left empty, marks appear as students type, and a value can be found by guessing."
            ),
            required=False,
        )
        self.initial = {name: getattr(assignment, name) for name in self.fields}

    @property
    def has_news(self) -> bool:
        """Whether the post has a fault, or typing that is not saved."""
        return self.is_bound and bool(self.errors or self.has_changed())

    def clean_lab_number(self) -> str:
        """The title page prints the sign itself."""
        number: str = self.cleaned_data["lab_number"]
        return number.lstrip("№# ")

    def opens_before(self, deadline: datetime | None) -> bool:
        """Whether students get any time before the deadline. If not, the form says so."""
        opens_at = self.changes().get("opens_at")
        if opens_at and deadline and opens_at >= deadline:
            self.add_error("opens_at", gettext("The assignment must open before its deadline."))
        return not self.errors

    def changes(self) -> dict[str, Any]:
        return self.cleaned_data if self.is_bound else {}
