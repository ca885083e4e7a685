"""The edit page as one form of several parts, so that no button loses what is typed in another part."""

from copy import copy
from decimal import Decimal

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext

from calculations.text import exact
from gearlab.classroom.assignments import rubrics
from gearlab.classroom.assignments.deadlines import DeadlinesForm
from gearlab.classroom.assignments.forms import MOST_POINTS, DetailsForm, SettingsForm, TopScoreForm
from gearlab.classroom.assignments.rules import RulesForm
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.courses.rubric import Criterion
from gearlab.classroom.submissions.reducers import follow_setting
from gearlab.runtime.languages import plain


class Editor:
    """All the forms of an assignment's edit page.

    A button that sends `rubric` or `turn` only rearranges the page. Any other post is a save.
    """

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        self.assignment = assignment
        self.rearranged = data is not None and ("rubric" in data or "turn" in data)
        self.saving = data is not None and not self.rearranged
        self.details = DetailsForm(data, assignment)
        self.rules = RulesForm(data, assignment)
        self.settings = SettingsForm(data, assignment)
        self.deadlines = DeadlinesForm(data, assignment)
        self.score = TopScoreForm(data if data and "top_score" in data else None, assignment.top_score)
        self.scoring = rubrics.ScoringForm(data, assignment)
        self.score_problem = ""
        rows = rubrics.rows_of(assignment.criteria) if data is None else self._rows(data)
        mode = self.details["mode"].value()
        self.rubric = [
            rubrics.CriterionForm(place, row, mode, checked=self.saving) for place, row in enumerate(rows)
        ]

    @property
    def has_room(self) -> bool:
        return len(self.rubric) < rubrics.MOST_CRITERIA

    def is_valid(self) -> bool:
        parts: list[forms.Form] = [self.details, self.settings, self.deadlines, self.scoring, *self.rubric]
        if self.score.is_bound and not self.rubric:
            parts.append(self.score)
        if self.rules.is_bound:
            parts.append(self.rules)
        if not (self.saving and all(part.is_valid() for part in parts)):
            return False
        if not self.rules.opens_before(self.deadlines.cleaned_data["deadline"]):
            return False
        self.score_problem = self._score_problem()
        return not self.score_problem

    def save(self) -> None:
        same_kind = self.details.cleaned_data["kind"] == self.assignment.kind
        Assignment.objects.filter(pk=self.assignment.pk).update(
            **self.details.cleaned_data,
            **self.scoring.cleaned_data,
            **self.rules.changes(),
            presets=self.settings.presets() if same_kind else {},
            rubric=[criterion.stored() for criterion in self._criteria()],
            top_score=self._top_score(),
        )
        if not same_kind:
            Assignment.objects.filter(pk=self.assignment.pk).update(variants=[], variant_labels=[], ranges={})
            self.assignment.submissions.update(given={}, variant=0, variant_label="")
        if self.details.cleaned_data.get("reducers", self.assignment.reducers) != self.assignment.reducers:
            follow_setting(Assignment.objects.get(pk=self.assignment.pk))
        self.deadlines.save()

    def _rows(self, data: QueryDict) -> list[rubrics.Row]:
        rows, action = rubrics.posted_rows(data), data.get("rubric")
        if self.saving:
            return [row for row in rows if not rubrics.is_blank(row)]
        if action == "add":
            return [*rows, rubrics.blank_row()][: rubrics.MOST_CRITERIA]
        if action == "offer":
            return rows or rubrics.rows_of(rubrics.offered_rubric(self._as_typed()))
        return [row for place, row in enumerate(rows) if action != f"remove-{place}"]

    def _as_typed(self) -> Assignment:
        typed = copy(self.assignment)
        typed.mode, typed.top_score = self.details["mode"].value(), self._typed_score()
        typed.reducers = self.details.data.get("reducers", typed.reducers)
        return typed

    def _criteria(self) -> list[Criterion]:
        return [Criterion(**row.cleaned_data) for row in self.rubric]

    def _typed_score(self) -> Decimal:
        return self.score.cleaned_data["top_score"] if self.score.is_valid() else self.assignment.top_score

    def _top_score(self) -> Decimal:
        return rubrics.total_of(self._criteria()) or self._typed_score()

    def _score_problem(self) -> str:
        top = self._top_score()
        if not 1 <= top <= MOST_POINTS:
            message = gettext("The points add up to %(sum)s. The top score must be from 1 to %(most)d.")
            return message % {"sum": plain(exact(float(top))), "most": MOST_POINTS}
        return ""
