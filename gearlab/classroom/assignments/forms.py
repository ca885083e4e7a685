"""An assignment's own fields, and the settings of its calculator."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from calculations.catalogue import CATALOGUE
from calculations.inputs import Choice, Count, Field, Flag
from calculations.text import Text
from gearlab.classroom.accounts.fields import LineField
from gearlab.classroom.assignments.rules import HiddenField
from gearlab.classroom.assignments.work import has_work, largest_team
from gearlab.classroom.courses.fields import DeclaredField, ScoreField
from gearlab.classroom.courses.models import Assignment, Mode, Reducers
from gearlab.runtime.languages import plain

MOST_POINTS = 1000
_LARGEST_TEAM = 10


def _kinds() -> list[tuple[str, str]]:
    return [(kind, plain(calculator.title)) for kind, calculator in CATALOGUE.items()]


class DetailsForm(forms.Form):
    """The form of an assignment's calculation, title, mode and team size."""

    kind = forms.ChoiceField(label=gettext_lazy("Calculation"), choices=_kinds)
    title = LineField(
        label=gettext_lazy("Assignment title"),
        help_text=gettext_lazy("Left empty, it is the calculation's name, in each reader's language."),
        max_length=200,
        required=False,
    )
    mode = forms.ChoiceField(
        label=gettext_lazy("Mode"),
        help_text=gettext_lazy(
            "In self-calculation students enter each computed value too. "
            "The assisted mode shows them the right values."
        ),
        choices=Mode.choices,
    )

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data)
        self.assignment = assignment
        self.fields["team_size"] = DeclaredField(
            Count(key="team_size", label=Text("Team size"), least=1, most=_LARGEST_TEAM),
            help_text=gettext("The most students who may share one report. With 1, everyone works alone."),
        )
        if assignment.pk and assignment.calculator.measures:
            self.fields["reducers"] = forms.ChoiceField(
                label=gettext("Reducer"),
                help_text=gettext(
                    "A virtual one is taken apart and measured on the screen. "
                    "A change moves every draft, but not work that has been handed in."
                ),
                choices=Reducers.choices,
                required=False,
            )
        self.initial = {name: getattr(assignment, name) for name in self.fields}

    def clean_kind(self) -> str:
        kind: str = self.cleaned_data["kind"]
        if kind != self.assignment.kind and has_work(self.assignment):
            message = gettext("Students have begun this calculation. Make a new assignment for another one.")
            raise forms.ValidationError(message)
        return kind

    def clean_mode(self) -> str:
        mode: str = self.cleaned_data["mode"]
        calculator = CATALOGUE.get(self.cleaned_data.get("kind", ""))
        if mode == Mode.SELF_CALCULATION and calculator and not calculator.exercise.quantities:
            raise forms.ValidationError(gettext("This calculation has only the assisted mode."))
        return mode

    def clean_reducers(self) -> str:
        if self.cleaned_data.get("kind") != self.assignment.kind:
            return Reducers.REAL
        return self.cleaned_data["reducers"] or self.assignment.reducers

    def clean_team_size(self) -> int:
        size: int = self.cleaned_data["team_size"]
        if self.assignment.pk and size < (largest := largest_team(self.assignment)):
            message = gettext("There is already a team of %(size)d. Split it first, under Teams.")
            raise forms.ValidationError(message % {"size": largest})
        return size


class NewAssignmentForm(DetailsForm):
    """A new assignment's details. It can start hidden, so that nobody begins it before it is ready."""

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data, assignment)
        self.fields["hidden"] = HiddenField()


class TopScoreForm(forms.Form):
    """The form of the top score, for an assignment with no rubric."""

    def __init__(self, data: QueryDict | None, current: Decimal) -> None:
        super().__init__(data)
        self.fields["top_score"] = ScoreField(Text("Top score"), least=1, most=MOST_POINTS, initial=current)


class SettingsForm(forms.Form):
    """The form of the calculator's settings for an assignment. An empty box means the default."""

    prefix = "setting"

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data)
        for setting in assignment.calculator.settings:
            self.fields[setting.key] = _form_field(setting)
            self.initial[setting.key] = assignment.presets.get(setting.key, setting.default)

    def presets(self) -> dict[str, Any]:
        return {key: value for key, value in self.cleaned_data.items() if value is not None}


def _form_field(setting: Field) -> forms.Field:
    if isinstance(setting, Flag):
        return forms.BooleanField(
            label=plain(setting.label), help_text=plain(setting.hint or ""), required=False
        )
    if isinstance(setting, Choice):
        options = [(key, plain(label)) for key, label in setting.options.items()]
        select = forms.Select(choices=options if setting.default else [("", "—"), *options])
        return DeclaredField(setting, widget=select, required=setting.required)
    return DeclaredField(setting, required=setting.required)
