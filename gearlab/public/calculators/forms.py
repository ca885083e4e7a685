"""The form of any calculator, built from its declaration.

It holds text exactly as it was typed, one entry a box, so a refusal or a draft loses nothing.
"""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple
from urllib.parse import urlencode

from calculations.calculator import MISSING, TITLE_PAGE, Calculator
from calculations.inputs import (
    Choice,
    Count,
    Field,
    Flag,
    Group,
    Number,
    Problem,
    Readings,
    RefusedError,
    UnfitValueError,
    Words,
)
from calculations.notation import Notation
from calculations.sheet import Grade, Level, Mark, Sheet
from calculations.stages import RESULTS, Stage
from calculations.text import ENGLISH, Amount, Language, Phrase, Text, Unit
from gearlab.parsing.records import calculate_typed, field_key
from gearlab.parsing.values import is_blank, read_value
from gearlab.runtime.languages import language

READING_BOXES = 3
_MOST_BUTTONS = 4
_NOT_OFFERED = Text("Choose one of the options offered.")

_WIDGETS: dict[type[Field], str] = {
    Readings: "readings",
    Count: "number",
    Number: "number",
    Choice: "choice",
    Flag: "flag",
    Words: "words",
}


class Note(NamedTuple):
    """A message beside a field: why it was refused, or a finding that names it."""

    level: Level
    message: Phrase


class Box(NamedTuple):
    """One input element of the form, with the text that is typed in it."""

    name: str
    text: str


@dataclass(frozen=True)
class BoundField:
    """A field with what is typed in its boxes and what is said beside it."""

    field: Field
    boxes: list[Box]
    notes: list[Note]
    mark: Mark | None = None

    @property
    def template(self) -> str:
        listed = isinstance(self.field, Choice) and len(self.field.options) > _MOST_BUTTONS
        return f"calculators/fields/{'list' if listed else _WIDGETS[type(self.field)]}.html"

    @property
    def default_label(self) -> Phrase:
        assert isinstance(self.field, Choice)
        return self.field.options[self.field.default]

    @property
    def invalid(self) -> bool:
        return any(note.level is Level.ERROR for note in self.notes)

    @property
    def keypad(self) -> str:
        """A phone's keypads have only digits and a decimal mark. Any other sign needs the full keyboard."""
        if self.signs:
            return "text"
        return "numeric" if isinstance(self.field, Count) else "decimal"

    @property
    def signs(self) -> str:
        """The signs that its value may need. A keyboard hides them, so the page has a key for each."""
        if not isinstance(self.field, Number):
            return ""
        minus = "−" if (self.field.least or 0) < 0 else ""
        return minus + ("°′" if self.field.unit is Unit.DEGREE else "")

    @property
    def chosen(self) -> Any:
        """The state of a choice or a flag."""
        try:
            return read_value(self.field, self.boxes[0].text, comma_is_decimal=None)
        except UnfitValueError:
            return self.field.default

    @property
    def placeholder(self) -> str:
        return "" if self.field.default is None else _as_typed(self.field.default, language())


class CalculatorForm:
    """A calculator's form with what is typed in it, and the sheet or the problems that follow.

    `presets` are clean values that the user cannot change, such as an assignment's settings.

    A required field that is still empty is a fault only when the form is `final`: sent, not being typed.
    `required` has the keys of the optional groups that this user must fill in all the same.
    `sheet` is None if anything is refused, and only it may be stored or printed. The page has `shown_sheet`.
    The typed numbers are read in the active language.
    """

    def __init__(
        self,
        calculator: Calculator,
        typed: Mapping[str, Any],
        *,
        presets: Mapping[str, Any] | None = None,
        final: bool = False,
        required: Container[str] = (),
    ) -> None:
        self.calculator = calculator
        self.presets = dict(presets or {})
        self.final = final
        self.required = required
        self.typed = {name: typed[name] for name in self.names if typed.get(name)}
        self.sheet: Sheet | None = None
        self.problems: tuple[Problem, ...] = ()
        try:
            self.sheet = calculate_typed(calculator, {**self.typed, **self.presets})
        except RefusedError as refusal:
            self.problems = tuple(map(self._in_the_pages_words, refusal.problems))

    @cached_property
    def shown_sheet(self) -> Sheet | None:
        """The sheet, or else one without the refused fields, if no result depends on them."""
        faulty = {problem.field for problem in self.problems}
        if not faulty or not faulty <= self.calculator.only_recorded:
            return self.sheet
        given = {**self.typed, **self.presets}
        rest = {name: text for name, text in given.items() if field_key(self.calculator, name) not in faulty}
        try:
            return calculate_typed(self.calculator, rest)
        except RefusedError:
            return None

    @property
    def names(self) -> list[str]:
        """The names of the form's boxes."""
        return [name for _, fields in self._asked() for field in fields for name in box_names(field)]

    @cached_property
    def asked(self) -> set[str]:
        """The keys of the form's fields."""
        return {field.key for _, fields in self._asked() for field in fields}

    @property
    def groups(self) -> list[tuple[Group, list[BoundField]]]:
        return [(group, [self._bind(field) for field in fields]) for group, fields in self._asked() if fields]

    @property
    def stages(self) -> dict[Stage, list[Group]]:
        """The calculator's stages, less the groups and stages in which everything is preset.

        The first stage stays even then, so that a form never opens at its results.
        """
        stages = {
            stage: [group for group in groups if any(field.key not in self.presets for field in group.fields)]
            for stage, groups in self.calculator.stages.items()
        }
        kept = (next(iter(stages)), RESULTS)
        return {stage: groups for stage, groups in stages.items() if groups or stage in kept}

    def requires(self, group: Group) -> bool:
        return not group.optional or group.key in self.required

    def is_filled_in(self, group: Group) -> bool:
        """Whether a letter or a digit is typed, or a choice is made.

        A browser sends the default choices too. And changing a default does not fill a required group.
        """
        return any(
            text != field.default and any(map(str.isalnum, text))
            for field in group.fields
            if field.default is None or group.key not in self.required
            for text in (self.typed.get(name, "") for name in box_names(field))
        )

    @property
    def noted(self) -> list[BoundField]:
        """The fields that have a note or a mark beside them."""
        keys = {problem.field for problem in self.problems}
        if sheet := self.shown_sheet:
            keys |= {finding.field for finding in sheet.findings}
            keys |= {mark.quantity.answer_key for mark in sheet.marks}
        named = (self._bind(field) for _, fields in self._asked() for field in fields if field.key in keys)
        return [bound for bound in named if bound.notes or bound.mark]

    @property
    def unfolded(self) -> set[str]:
        """The keys of the groups in which something is typed or refused, and which must so be seen."""
        faulty = {problem.field for problem in self.problems}
        return {
            group.key
            for group, fields in self._asked()
            if any(field.key in faulty or self.typed.keys() & box_names(field) for field in fields)
        }

    @property
    def query(self) -> str:
        """The numbers and choices, for a link that can be shared. Names and essays stay out of it."""
        assert self.sheet is not None
        fields = self.calculator.fields
        shared = {
            key: value for key, value in self.sheet.inputs.items() if not isinstance(fields[key], Words)
        }
        return query_of({key: value for key, value in shared.items() if value != fields[key].default})

    @property
    def missing(self) -> list[Field]:
        return [
            self.calculator.fields[each.field]
            for each in self.problems
            if each.field and each.reason is MISSING
        ]

    @property
    def refused(self) -> list[tuple[Field | None, Phrase]]:
        faults = (problem for problem in self.problems if problem.reason is not MISSING)
        return [(self.calculator.fields.get(problem.field or ""), problem.reason) for problem in faults]

    def _in_the_pages_words(self, problem: Problem) -> Problem:
        """A program is told the keys of a choice's options. A person has their names on the page."""
        field = self.calculator.fields.get(problem.field or "")
        if isinstance(field, Choice) and _is_unfit(field, {**self.typed, **self.presets}.get(field.key)):
            return Problem(field.key, _NOT_OFFERED)
        return problem

    def _asked(self) -> Iterator[tuple[Group, list[Field]]]:
        for group in (*self.calculator.groups, TITLE_PAGE):
            yield group, [field for field in group.fields if field.key not in self.presets]

    def _bind(self, field: Field) -> BoundField:
        notes = [
            Note(Level.ERROR, problem.reason)
            for problem in self.problems
            if problem.field == field.key and (self.final or problem.reason is not MISSING)
        ]
        sheet = self.shown_sheet
        findings = sheet.findings if sheet else []
        notes += [Note(finding.level, finding.message) for finding in findings if finding.field == field.key]
        marks = (each for each in (sheet.marks if sheet else ()) if each.grade is not Grade.MISSING)
        mark = next((each for each in marks if each.quantity.answer_key == field.key), None)
        return BoundField(
            field, [Box(name, self.typed.get(name, "")) for name in box_names(field)], notes, mark
        )


def _is_unfit(field: Field, typed: object) -> bool:
    try:
        if not is_blank(typed):
            read_value(field, typed, comma_is_decimal=None)
    except UnfitValueError:
        return True
    return False


def box_names(field: Field) -> list[str]:
    if isinstance(field, Readings):
        return [f"{field.key}_{place}" for place in range(1, READING_BOXES + 1)]
    return [field.key]


def as_typed(calculator: Calculator, inputs: Mapping[str, Any]) -> dict[str, str]:
    """Values as a user would type them into the boxes, in the active language."""
    typed: dict[str, str] = {}
    for key, value in inputs.items():
        names = box_names(calculator.fields[key])
        texts = [
            _as_typed(each, language()) for each in (value if isinstance(value, list | tuple) else [value])
        ]
        last = len(names) - 1
        typed.update(zip(names, [*texts[:last], "; ".join(texts[last:])], strict=False))
    return typed


def query_of(inputs: Mapping[str, Any]) -> str:
    """With decimal points, so that it reads the same in the language of whoever opens it."""
    lists = {key: value if isinstance(value, list | tuple) else [value] for key, value in inputs.items()}
    return "&".join(_query_parameter(key, *values) for key, values in lists.items())


@lru_cache(maxsize=4096, typed=True)
def _query_parameter(key: str, *values: Hashable) -> str:
    """A keystroke changes one parameter of a link, and the others are kept from the last time."""
    return urlencode({key: ";".join(_as_typed(each, ENGLISH) for each in values)}, safe=";")


def _as_typed(value: object, language: Language) -> str:
    if isinstance(value, bool):
        return "on" if value else ""
    if isinstance(value, int | float):
        return Notation(language).phrase(Amount(value, 10, trim=True))
    return str(value)
