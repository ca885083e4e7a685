"""Scoring the oral defences of a team's members."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.translation import gettext

from calculations.text import Text
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import lock_assignment
from gearlab.classroom.courses.fields import ScoreField
from gearlab.classroom.courses.models import Assignment, Enrolment
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.decisions import OutdatedError


class DefenceForm(forms.Form):
    """A box for each student. Only changed boxes are saved, and an emptied one takes its score back."""

    def __init__(self, data: QueryDict | None, assignment: Assignment, team: Sequence[Enrolment]) -> None:
        super().__init__(data)
        self.assignment = assignment
        self._students = {f"defence-{each.pk}": each for each in team}
        self._standing = self._read_standing()
        for name, student in self._students.items():
            self.fields[name] = ScoreField(
                Text("Defence"),
                least=0,
                most=float(assignment.defence_points),
                required=False,
                initial=self._current_score(name),
            )
            self.fields[name].label = str(student)

    def rows(self) -> Iterator[tuple[forms.BoundField, Defence | None, str]]:
        """Each box, with the defence that stands, and the text of the box if nobody touches it.

        After a refusal that is still the first page's text, so a box left alone undoes no colleague's score.
        """
        for name, field in self.fields.items():
            shown = self.data.get(f"shown-{name}", field.prepare_value(field.initial) or "")
            yield self[name], self._standing.get(name), shown

    @transaction.atomic
    def save(self, instructor: User) -> None:
        """Raises `OutdatedError` if a box would replace a score that its page did not show."""
        top_score = lock_assignment(self.assignment.pk).defence_points
        if self.data.get("top", f"{top_score:.2f}") != f"{top_score:.2f}":
            raise OutdatedError(gettext("The top score has changed. Check the scores, and send them again."))
        self._standing = self._read_standing()
        for name in filter(self._was_changed, self._students):
            self._check_seen(name)
            self.assignment.defences.create(
                enrolment=self._students[name],
                instructor=instructor,
                score=self.cleaned_data[name],
                top_score=top_score,
            )

    def _was_changed(self, name: str) -> bool:
        """A double click changes nothing, and nor does a box that was left as the page showed it."""
        touched = name in self.data and self.data[name] != self.data.get(f"shown-{name}", "")
        return touched and self.cleaned_data[name] != self._current_score(name)

    def _check_seen(self, name: str) -> None:
        standing = self._standing.get(name)
        if standing and str(standing.pk) != self.data.get(f"seen-{name}"):
            message = gettext("%(name)s has just scored this defence. Send your score again to replace it.")
            raise OutdatedError(message % {"name": standing.instructor})

    def _current_score(self, name: str) -> Decimal | None:
        standing = self._standing.get(name)
        return standing.score if standing and standing.top_score == self.assignment.defence_points else None

    def _read_standing(self) -> dict[str, Defence]:
        own = self.assignment.defences.standing().filter(enrolment__in=self._students.values())
        return {f"defence-{each.enrolment_id}": each for each in own.select_related("instructor")}
