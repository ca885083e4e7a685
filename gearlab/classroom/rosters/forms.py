"""The form for importing a class list."""

from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_lazy

from calculations.inputs import RefusedError
from gearlab.classroom.rosters.lists import read_roster
from gearlab.classroom.rosters.previews import Preview
from gearlab.classroom.rosters.roster import Corrections, Roster
from gearlab.classroom.rosters.sheets import read_sheets
from gearlab.parsing.documents import LARGEST_DOCUMENT
from gearlab.parsing.tables.formats import EXTENSIONS
from gearlab.runtime.languages import plain

_FAMILY_FIRST = {"": None, "last-first": True, "first-last": False}


class RosterForm(forms.Form):
    """The form that takes a file or pasted text. A valid one has a `preview` and a `roster`."""

    file = forms.FileField(
        label=gettext_lazy("A file"),
        help_text=gettext_lazy("Excel, Word, ODS or CSV: from the dean's office, Moodle, Teams or the like."),
        required=False,
        allow_empty_file=True,
        widget=forms.FileInput({"accept": EXTENSIONS}),
    )
    pasted = forms.CharField(
        label=gettext_lazy("Or paste the list"),
        help_text=gettext_lazy("One student a line. An email and a group may follow, after commas or tabs."),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6, "spellcheck": "false"}),
    )
    order = forms.ChoiceField(
        label=gettext_lazy("A name in one cell begins with"),
        required=False,
        choices=[
            ("", gettext_lazy("Whichever the list suggests")),
            ("last-first", gettext_lazy("The last name")),
            ("first-last", gettext_lazy("The first name")),
        ],
    )

    preview: Preview
    roster: Roster

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if self.errors:
            return given
        if not (given["file"] or given["pasted"].strip()):
            raise forms.ValidationError(gettext("Choose a file, or paste a list."))
        content = given["file"].read(LARGEST_DOCUMENT + 1) if given["file"] else given["pasted"].encode()
        try:
            self.preview = Preview(read_sheets(content), Corrections(_FAMILY_FIRST[given["order"]]))
            self.roster = read_roster(self.preview.sheets, self.preview.corrections)
        except RefusedError as refusal:
            self.add_error("file" if given["file"] else "pasted", plain(refusal.problems[0].message))
        return given
