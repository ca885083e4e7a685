"""The form of an assignment's deadlines: everyone's, each group's, extensions, and what lateness costs."""

from datetime import datetime
from decimal import Decimal
from functools import cached_property
from html import escape
from typing import Any

from django import forms
from django.forms.utils import flatatt
from django.http import QueryDict
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext

from calculations.text import Text
from gearlab.classroom.assignments.forms import MOST_POINTS
from gearlab.classroom.courses.fields import ScoreField, WallClockField
from gearlab.classroom.courses.groups import pages_of_groups, students_on
from gearlab.classroom.courses.models import BY_NAME, Assignment, Enrolment, Group
from gearlab.classroom.courses.namesakes import Labels


class _LongSelect(forms.Select):
    """A select that is quick with many options.

    Django renders a template for each option, which takes a tenth of a second for a year's students.
    """

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        options = "".join(
            f'<option value="{key}"{" selected" * (str(key) == value)}>{escape(str(label))}</option>'
            for key, label in self.choices
        )
        return format_html('<select name="{}"{}>{}</select>', name, flatatt(attrs or {}), mark_safe(options))


class DeadlinesForm(forms.Form):
    """The form of all the deadlines of one assignment.

    Only changed boxes are saved, so a page that was left open cannot undo a colleague's extension. A large
    course's groups and their students are shown a `page` at a time. Whatever was changed or chosen stays on
    the form when the page is turned.
    """

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        self._sent = QueryDict(mutable=True) if data is None else data.copy()
        super().__init__(None if data is None else self._sent)
        self.assignment = assignment
        self.page = pages_of_groups(assignment.course).get_page(self._sent.get("groups"))
        self._owners: dict[str, Group | Enrolment] = {}
        self._moments = {
            (each.group_id, each.enrolment_id): each.moment for each in assignment.deadlines.all()
        }
        late = gettext("Late work is still taken, and is marked late.")
        self._add("deadline", gettext("Deadline"), assignment.deadline, late)
        closed = gettext("No work is taken after this, unless its own deadline is later.")
        self._add("cut_off", gettext("Cut-off"), assignment.cut_off, closed)
        self._add_penalty()
        self._add_groups()
        self._add_extensions()
        self._add_new_extension()

    @property
    def groups(self) -> list[forms.BoundField]:
        return [self[name] for name, owner in self._owners.items() if isinstance(owner, Group)]

    @property
    def extensions(self) -> list[forms.BoundField]:
        return [self[name] for name, owner in self._owners.items() if isinstance(owner, Enrolment)]

    @property
    def has_own(self) -> bool:
        """Whether there is a group or a student to give a deadline of their own."""
        return bool(self._owners or self._students or self["student"].errors)

    @property
    def is_unfolded(self) -> bool:
        """Whether the groups' and students' deadlines have anything to show: a date, typing or a new page."""
        typed = any(self._sent.get(name) for name in (*self._owners, "student", "until"))
        return bool(self._moments) or typed or "turn" in self._sent

    def clean(self) -> None:
        student, until = self.cleaned_data.get("student"), self.cleaned_data.get("until")
        if student and not until and "until" not in self.errors:
            self.add_error("until", gettext("Say until when this student may hand in."))
        if until and not student and "student" not in self.errors:
            self.add_error("student", gettext("Choose the student who gets this extension."))
        deadline, cut_off = self._after_saving("deadline"), self._after_saving("cut_off")
        if deadline and cut_off and cut_off < deadline:
            self.add_error("cut_off", gettext("The cut-off cannot be before the deadline."))

    def save(self) -> None:
        given = self.cleaned_data
        given["penalty_per_day"] = given["penalty_per_day"] or Decimal(0)
        extending = self._extending()
        for name in {"deadline", "cut_off", "penalty_per_day"}.intersection(self.changed_data):
            setattr(self.assignment, name, given[name])
            self.assignment.save(update_fields=[name])
        for name in self._owners.keys() & self.changed_data:
            set_deadline(self.assignment, self._owners[name], given[name])
        # With nothing left to extend, these would give their students the only deadline in the class.
        self.assignment.deadlines.filter(pk__in=extending - self._extending()).delete()
        if given["student"]:
            set_deadline(self.assignment, Enrolment(pk=given["student"]), given["until"])

    def _after_saving(self, name: str) -> Any:
        return self.cleaned_data.get(name) if name in self.changed_data else getattr(self.assignment, name)

    def _extending(self) -> set[int]:
        """The keys of the extensions whose students would have a deadline without them."""
        own = self.assignment.deadlines
        extensions = own.exclude(enrolment=None)
        if self.assignment.deadline is None:
            extensions = extensions.filter(enrolment__group__in=own.exclude(group=None).values("group"))
        return set(extensions.values_list("pk", flat=True))

    def _add_penalty(self) -> None:
        name = "penalty_per_day"
        hint = gettext(
            "For each day begun after the deadline. If the rubric has points for being on time, "
            "late work loses those or this penalty, whichever is more, and never both."
        )
        self.fields[name] = field = ScoreField(
            Text("Penalty per day late, points"),
            least=0,
            most=MOST_POINTS,
            help_text=hint,
            required=False,
            initial=self.assignment.penalty_per_day or None,
            show_hidden_initial=True,
        )
        self._keep_if_not_sent(name, field)

    def _keep_if_not_sent(self, name: str, field: forms.Field) -> None:
        """A box that is new to the page must not look emptied."""
        if name not in self._sent:
            self._sent[name] = self._sent[self.add_initial_prefix(name)] = (
                field.prepare_value(field.initial) or ""
            )

    def _add(self, name: str, label: str, moment: datetime | None, hint: str = "") -> None:
        self.fields[name] = field = WallClockField(
            self.assignment.course.zone, label=label, help_text=hint, initial=moment, show_hidden_initial=True
        )
        self._keep_if_not_sent(name, field)

    def _add_groups(self) -> None:
        on_page = {group.pk for group in self.page}
        for group in self.page.paginator.object_list[:]:
            name = f"group-{group.pk}"
            was = self._sent.get(self.add_initial_prefix(name), "")
            if group.pk in on_page or self._sent.get(name, was) != was:
                self._owners[name] = group
                self._add(name, group.name, self._moments.get((group.pk, None)))

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.assignment.course)

    def _add_extensions(self) -> None:
        extended = self.assignment.course.enrolments.filter(pk__in=[key for _, key in self._moments if key])
        for enrolment in extended.order_by(*BY_NAME).select_related("student", "group"):
            moment = self._moments[None, enrolment.pk]
            usual = self._moments.get((enrolment.group_id, None), self.assignment.deadline)
            self._owners[name := f"extension-{enrolment.pk}"] = enrolment
            self._add(name, self._labels.with_group(enrolment), moment, _extension_hint(moment, usual))

    def _add_new_extension(self) -> None:
        course, chosen = self.assignment.course, self._sent.get("student", "")
        students = students_on(self.page, course)
        if chosen.isdecimal() and len(chosen) < 20:
            students |= course.enrolments.filter(pk=chosen)
        rows = students.order_by(*BY_NAME).values_list(
            "pk", "student__last_name", "student__first_name", "student__patronymic", "group__name"
        )
        self._students = [
            (pk, self._labels.completed(" ".join(name).strip() + (f" ({group})" if group else ""), pk))
            for pk, *name, group in rows
        ]
        self.fields["student"] = forms.ChoiceField(
            label=gettext("Give an extension to"),
            choices=[("", "—"), *self._students],
            required=False,
            widget=_LongSelect,
        )
        self.fields["until"] = WallClockField(course.zone, label=gettext("Until"))


def _extension_hint(moment: datetime, usual: datetime | None) -> str:
    if usual is None:
        return gettext("This is less time than the rest of the group has.")
    return gettext("The group's deadline is later, so the student has that one.") if moment < usual else ""


def set_deadline(assignment: Assignment, owner: Group | Enrolment, moment: datetime | None) -> None:
    """Set a group's or a student's own deadline. None removes it."""
    whose: dict[str, Any] = {"group" if isinstance(owner, Group) else "enrolment": owner}
    if moment is None:
        assignment.deadlines.filter(**whose).delete()
    else:
        assignment.deadlines.update_or_create(**whose, defaults={"moment": moment})
