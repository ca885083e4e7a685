"""The form with which an instructor changes teams."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext

from gearlab.classroom.courses.models import Enrolment
from gearlab.classroom.courses.namesakes import Labels


class MoveForm(forms.Form):
    """The form that moves a student.

    Both fields clean to an enrolment, or `teammate` to None for work alone.
    """

    def __init__(self, data: QueryDict | None, students: Sequence[Enrolment], labels: Labels) -> None:
        super().__init__(data)
        by_pk = {str(each.pk): each for each in students}
        self.fields["student"] = forms.TypedChoiceField(
            label=gettext("Student"),
            choices=[("", "—"), *((pk, labels.with_group(each)) for pk, each in by_pk.items())],
            coerce=by_pk.__getitem__,
        )
        present = [(pk, labels.with_group(each)) for pk, each in by_pk.items() if not each.removed]
        self.fields["teammate"] = forms.TypedChoiceField(
            label=gettext("Is to work with"),
            choices=[("", gettext("Nobody: alone")), *present],
            coerce=by_pk.__getitem__,
            empty_value=None,
            required=False,
        )

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if given.get("teammate") and given["teammate"] == given.get("student"):
            self.add_error("teammate", gettext("Choose another student."))
        return given
