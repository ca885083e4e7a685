"""The forms for students, groups, instructors and one-time codes."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from gearlab.classroom.accounts.fields import LineField, NewPasswordField, OwnDeviceField
from gearlab.classroom.accounts.forms import NameForm
from gearlab.classroom.accounts.models import Role, User
from gearlab.classroom.courses.changes import group_key
from gearlab.classroom.courses.groups import groups_of
from gearlab.classroom.courses.models import Course, Enrolment, Group
from gearlab.classroom.people.one_time import find_code
from gearlab.parsing.characters import folded

_AS_TYPED = {"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}


class GroupField(forms.ChoiceField):
    """One of the course's groups, or None."""

    def __init__(self, course: Course, label: str, *, but: Group | None = None) -> None:
        self.groups = {str(group.pk): group for group in groups_of(course) if group != but}
        choices = [("", gettext("No group")), *((key, group.name) for key, group in self.groups.items())]
        gone = {"invalid_choice": gettext("That group no longer exists. Choose another.")}
        super().__init__(label=label, choices=choices, required=False, error_messages=gone)

    def clean(self, value: Any) -> Group | None:
        return self.groups.get(super().clean(value))


class SelectionForm(forms.Form):
    """The students who are ticked on the list, and the group to move them to."""

    def __init__(self, data: QueryDict | None, course: Course) -> None:
        super().__init__(data)
        gone = gettext("One of these students is no longer in the course. Check the ticks and try again.")
        errors = {"required": gettext("Tick at least one student."), "invalid_choice": gone}
        # The list draws its own ticks, so the choices are needed only to check what is sent.
        present = course.enrolments.values_list("pk", flat=True) if self.is_bound else ()
        self.fields["students"] = forms.TypedMultipleChoiceField(
            choices=[(pk, pk) for pk in present],
            coerce=int,
            error_messages=errors,
        )
        self.fields["group"] = GroupField(course, gettext("Move the ticked students to"))


class StudentForm(NameForm):
    """A student's name and group."""

    def __init__(self, data: QueryDict | None, enrolment: Enrolment, *, editable: bool) -> None:
        names = {name: getattr(enrolment.student, name) for name in self.base_fields}
        super().__init__(data, initial={**names, "group": enrolment.group_id})
        for field in self.fields.values():
            field.disabled, field.required = not editable, editable and field.required
            field.widget.attrs["autocomplete"] = "off"  # the browser knows only the instructor's own name
        self.fields["group"] = GroupField(enrolment.course, gettext("Group"))


class GroupNameForm(forms.Form):
    """The name of a new or renamed group."""

    name = LineField(label=gettext_lazy("Name of the group"), max_length=50)

    def __init__(self, data: QueryDict | None, group: Group) -> None:
        super().__init__(data, initial={"name": group.name})
        self.group = group

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if not (key := group_key(name)):
            raise forms.ValidationError(gettext("A group's name needs a letter or a digit."))
        if existing := self.group.course.groups.exclude(pk=self.group.pk).filter(key=key).first():
            raise forms.ValidationError(
                gettext("The course already has the group %(name)s.") % {"name": existing}
            )
        return name


class DissolveForm(forms.Form):
    """Where the students of a deleted group go."""

    def __init__(self, data: QueryDict | None, group: Group) -> None:
        super().__init__(data)
        self.fields["into"] = GroupField(group.course, gettext("Move its students to"), but=group)


class InstructorForm(forms.Form):
    """The instructor to add to a course."""

    login = LineField(label=gettext_lazy("Login"), max_length=100, widget=forms.TextInput(_AS_TYPED))

    def clean_login(self) -> User:
        if (user := _with_login(self.cleaned_data["login"])) is None or not user.teaches:
            message = gettext("No instructor has this login. The administrator invites new instructors.")
            raise forms.ValidationError(message)
        return user


class AccountForm(forms.Form):
    """The account that the administrator resets."""

    login = LineField(label=gettext_lazy("Login"), max_length=100, widget=forms.TextInput(_AS_TYPED))

    def clean_login(self) -> User:
        if (user := _with_login(self.cleaned_data["login"])) is None or user.role == Role.ADMINISTRATOR:
            raise forms.ValidationError(gettext("No instructor or student has this login."))
        return user


class CodeForm(forms.Form):
    """A one-time code, as typed from a slip."""

    code = LineField(label=gettext_lazy("One-time code"), max_length=100, widget=forms.TextInput(_AS_TYPED))

    def clean_code(self) -> str:
        code: str = self.cleaned_data["code"]
        if find_code(code) is None:
            message = gettext(
                "This code is mistyped, used or expired. Check it, or ask your instructor for a new one."
            )
            raise forms.ValidationError(message)
        return code


class ChoosePasswordForm(forms.Form):
    """The password that a one-time code lets its holder choose."""

    password = NewPasswordField()
    own_device = OwnDeviceField()


def _with_login(login: str) -> User | None:
    return User.objects.filter(login_key=folded(login)).first()
