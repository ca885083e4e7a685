"""The administrator's forms for finding a person and confirming their erasure."""

from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_lazy

from gearlab.classroom.accounts.fields import LineField
from gearlab.classroom.accounts.models import User
from gearlab.classroom.accounts.names import searchable
from gearlab.classroom.privacy.redaction import BLANK
from gearlab.parsing.characters import folded

_AS_TYPED = {"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}


class SearchForm(forms.Form):
    """The form that finds people by name, login or email."""

    words = LineField(
        label=gettext_lazy("Name, login or email"), max_length=300, widget=forms.TextInput(_AS_TYPED)
    )

    def found(self) -> list[User]:
        """The people who match. They are compared in Python, since SQLite folds only Latin letters' case."""
        words = searchable(self.cleaned_data["words"]).split()
        described = (
            (each, searchable(f"{each} {each.login} {each.email}"))
            for each in User.objects.exclude(last_name=BLANK).iterator()
        )
        people = (each for each, text in described if all(word in text for word in words))
        return sorted(people, key=lambda each: each.sort_key)


class ErasureForm(forms.Form):
    """The form that confirms an erasure by asking for the person's login."""

    login = LineField(
        label=gettext_lazy("To confirm, type this person's login"),
        max_length=100,
        widget=forms.TextInput(_AS_TYPED),
    )

    def __init__(self, person: User, *args: Any) -> None:
        super().__init__(*args)
        self._person = person

    def clean_login(self) -> str:
        if folded(self.cleaned_data["login"]) != self._person.login_key:
            raise forms.ValidationError(gettext("That is not this person's login. Nothing was erased."))
        return self._person.login
