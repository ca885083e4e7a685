"""The forms for signing in, changing a password and making an account."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.db import IntegrityError
from django.utils.translation import gettext_lazy

from gearlab.classroom.accounts.fields import PASSWORD_HINT, LineField, NewPasswordField, OwnDeviceField
from gearlab.classroom.accounts.models import SAMPLE_PREFIX, User
from gearlab.classroom.accounts.names import NAME_PARTS, split_patronymic
from gearlab.parsing.characters import folded

_TAKEN = gettext_lazy("This login is taken. Choose another, or sign in if it is yours.")
LOGIN_BOX = forms.TextInput({"autocomplete": "username", "autocapitalize": "none", "spellcheck": "false"})


class SignInForm(auth_forms.AuthenticationForm):
    """The login and password, and whether the device is the user's own."""

    username = LineField(label=gettext_lazy("Login"), widget=LOGIN_BOX)
    own_device = OwnDeviceField()

    error_messages = {"invalid_login": gettext_lazy("The login or the password is wrong.")}


class PasswordForm(auth_forms.PasswordChangeForm):
    """A change of one's own password."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_HINT
        self.fields["new_password2"].help_text = ""


class InvitationForm(forms.Form):
    """The administrator's note on a new invitation."""

    note = LineField(label=gettext_lazy("Who it is for"), max_length=100, required=False)


class NameForm(forms.Form):
    """A person's name. A patronymic that is typed after the first name moves to its own field."""

    last_name = LineField(
        label=gettext_lazy("Last name"),
        max_length=100,
        widget=forms.TextInput({"autocomplete": "family-name"}),
    )
    first_name = LineField(
        label=gettext_lazy("First name"),
        max_length=100,
        widget=forms.TextInput({"autocomplete": "given-name"}),
    )
    patronymic = LineField(
        label=gettext_lazy("Patronymic"),
        max_length=100,
        required=False,
        widget=forms.TextInput({"autocomplete": "additional-name"}),
    )

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        first_name, patronymic = split_patronymic(given.get("first_name", ""))
        if patronymic and given.get("patronymic") in ("", patronymic):
            given.update(first_name=first_name, patronymic=patronymic)
        return given

    @property
    def names(self) -> dict[str, str]:
        return {part: self.cleaned_data[part] for part in NAME_PARTS}


class PatronymicForm(forms.Form):
    """One's own patronymic."""

    patronymic = LineField(
        label=gettext_lazy("Patronymic"),
        max_length=100,
        widget=forms.TextInput({"autocomplete": "additional-name"}),
    )


class NewAccountForm(NameForm):
    """The name, login and password of a new account."""

    login = LineField(
        label=gettext_lazy("Login"),
        help_text=gettext_lazy("Any name that you will remember. You sign in with it."),
        max_length=100,
        widget=LOGIN_BOX,
    )
    password = NewPasswordField()

    def clean_login(self) -> str:
        login: str = self.cleaned_data["login"]
        key = folded(login)
        if key.startswith(SAMPLE_PREFIX) or User.objects.filter(login_key=key).exists():
            raise forms.ValidationError(_TAKEN)
        return login

    @contextmanager
    def newcomer(self) -> Iterator[User]:
        """The unsaved user. If saving finds the login taken meanwhile, that becomes an error of the form."""
        user = User(login=self.cleaned_data["login"], **self.names)
        # Hashing is slow by design, so it is done before any transaction holds the database.
        user.set_password(self.cleaned_data["password"])
        try:
            yield user
        except IntegrityError:
            self.add_error("login", _TAKEN)
