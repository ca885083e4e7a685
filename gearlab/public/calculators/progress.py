"""How far a form has got in each of its stages."""

from collections.abc import Iterable
from enum import StrEnum

from django.utils.translation import gettext_lazy

from calculations.calculator import MISSING
from calculations.inputs import Group
from calculations.sheet import Grade, Level
from calculations.stages import RESULTS, Stage
from gearlab.public.calculators.forms import CalculatorForm


class Progress(StrEnum):
    """The state of a stage. Where several are true, the first of them is shown."""

    FAULT = "fault"
    REQUIRED = "required"
    DOUBT = "doubt"
    DONE = "done"
    EMPTY = "empty"


LABELS = {
    Progress.FAULT: gettext_lazy("has an error"),
    Progress.REQUIRED: gettext_lazy("to be filled in"),
    Progress.DOUBT: gettext_lazy("has a warning"),
    Progress.DONE: gettext_lazy("done"),
    Progress.EMPTY: gettext_lazy("empty"),
}

_BY_LEVEL: dict[Level | None, Progress] = {Level.ERROR: Progress.FAULT, Level.WARNING: Progress.DOUBT}
_BY_GRADE = {Grade.MISSING: Progress.REQUIRED, Grade.WRONG: Progress.DOUBT}


def progress_of(form: CalculatorForm) -> dict[str, Progress]:
    """By the keys of the stages, in their order."""
    troubles = _troubles(form)
    return {stage.key: _progress(form, stage, groups, troubles) for stage, groups in form.stages.items()}


def _progress(
    form: CalculatorForm, stage: Stage, groups: list[Group], troubles: list[tuple[str | None, Progress]]
) -> Progress:
    if stage is RESULTS:
        return _of_results(form)
    if not groups:
        return Progress.DONE
    keys = {field.key for group in groups for field in group.fields}
    states = [state for key, state in troubles if key in keys]
    return _first([*states, *(_of_typing(form, group) for group in groups)])


def _of_results(form: CalculatorForm) -> Progress:
    sheet = form.shown_sheet
    if sheet is None:
        return Progress.FAULT if any(field is None for field, _ in form.refused) else Progress.EMPTY
    if sheet.marks and all(mark.grade in (Grade.MISSING, Grade.UNCHECKED) for mark in sheet.marks):
        return Progress.EMPTY
    return _BY_LEVEL.get(sheet.verdict.level if sheet.verdict else None, Progress.DONE)


def _of_typing(form: CalculatorForm, group: Group) -> Progress:
    if form.is_filled_in(group):
        return Progress.DONE
    if not form.requires(group):
        return Progress.EMPTY
    is_given = any(form.presets.get(field.key) is not None for field in group.fields)
    return Progress.DONE if is_given else Progress.REQUIRED


def _troubles(form: CalculatorForm) -> list[tuple[str | None, Progress]]:
    """The keys of the fields that keep their stage from being done."""
    troubles = [
        (problem.field, Progress.REQUIRED if problem.reason is MISSING else Progress.FAULT)
        for problem in form.problems
    ]
    if sheet := form.shown_sheet:
        troubles += [
            (each.field, _BY_LEVEL[each.level]) for each in sheet.findings if each.level in _BY_LEVEL
        ]
        troubles += [
            (mark.quantity.answer_key, _BY_GRADE[mark.grade])
            for mark in sheet.marks
            if mark.grade in _BY_GRADE
        ]
    return troubles


def _first(states: Iterable[Progress]) -> Progress:
    present = set(states)
    return next((state for state in Progress if state in present), Progress.EMPTY)
