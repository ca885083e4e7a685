"""The forms that choose two accounts to merge."""

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from gearlab.classroom.accounts.fields import LineField
from gearlab.classroom.accounts.models import Role, User
from gearlab.classroom.courses.models import BY_NAME, Course, Enrolment
from gearlab.parsing.characters import folded

_KEPT = gettext_lazy("The account that stays")
_ABSORBED = gettext_lazy("The account to merge into it")
_AS_TYPED = {"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}


class StudentsForm(forms.Form):
    """Two of a course's students, removed ones too. Each cleans to an account."""

    def __init__(self, data: QueryDict | None, course: Course) -> None:
        super().__init__(data)
        places = Enrolment.with_removed.filter(course=course, student__role=Role.STUDENT)
        by_key = {str(each.pk): each for each in places.select_related("student", "group").order_by(*BY_NAME)}
        choices = [(key, f"{each.name_and_group} · {each.student.login}") for key, each in by_key.items()]
        gone = {"invalid_choice": gettext("That student is no longer in the course. Choose another.")}
        for name, label in (("kept", _KEPT), ("absorbed", _ABSORBED)):
            self.fields[name] = forms.TypedChoiceField(
                label=label,
                choices=[("", "—"), *choices],
                coerce=lambda key: by_key[key].student,
                error_messages=gone,
            )


class LoginField(LineField):
    """A student's login, which cleans to their account."""

    widget = forms.TextInput(_AS_TYPED)

    def clean(self, value: object) -> User:
        students = User.objects.filter(role=Role.STUDENT)
        if (found := students.filter(login_key=folded(super().clean(value))).first()) is None:
            raise forms.ValidationError(gettext("No student has this login."))
        return found


class LoginsForm(forms.Form):
    """Any two students of the site, for the administrator."""

    kept = LoginField(label=_KEPT, help_text=gettext_lazy("Login"), max_length=100)
    absorbed = LoginField(label=_ABSORBED, help_text=gettext_lazy("Login"), max_length=100)
