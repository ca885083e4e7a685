"""The declaration of a calculator, from which its form, API, command and report all follow."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from itertools import islice
from typing import Any

from calculations.inputs import Field, Flag, Group, Problem, RefusedError, UnfitValueError, Words
from calculations.sheet import Finding, Level, Limit, Quantity, Sheet
from calculations.stages import FINISH, RESULTS, Stage
from calculations.text import Text

MISSING = Text("This value is required.")

_MOST_UNKNOWN_KEYS = 50
_LONGEST_KEY_SHOWN = 60

TITLE_PAGE = Group(
    "title-page",
    Text("Title page"),
    (
        Words(key="student", label=Text("Student"), longest=500),
        Words(key="group", label=Text("Group")),
        Words(key="instructor", label=Text("Instructor"), longest=500),
        Words(
            key="institution",
            label=Text("Institution"),
            hint=Text("The university, the faculty and the department, each on its own line."),
            longest=1000,
            multiline=True,
        ),
        Flag(key="frame", label=Text("Put the pages in a GOST 2.104 frame")),
    ),
    stage=FINISH,
    only_recorded=True,
)


@dataclass(frozen=True)
class Exercise:
    """The self-calculation of a calculator: what a student works out, and what they may see meanwhile.

    The `open_sections` and `open_findings` reveal no answer. `warning` replaces each other error, which
    would.
    """

    quantities: tuple[Quantity, ...] = ()
    open_sections: tuple[str, ...] = ()
    open_findings: tuple[str, ...] = ()
    warning: Text | None = None


@dataclass(frozen=True)
class Calculator:
    """One kind of calculation: its inputs, the function that solves it, and how it is shown.

    `solve` fills a sheet from `sheet.inputs`, which holds only checked values and defaults. The user fills in
    the `groups`, and the instructor the `settings`. `featured` lists the keys of the tables and figures that
    a page shows before the full working.

    A lab also names the inputs that are `measured` on a specimen. `compare` checks one set of readings
    against another of the same specimen. `solve_confirmed` is like `solve`, and also takes the keys of the
    readings that agreed.
    """

    kind: str
    title: Text
    summary: Text
    groups: tuple[Group, ...]
    solve: Callable[[Sheet], None]
    example: Mapping[str, Any]
    settings: tuple[Field, ...] = ()
    featured: tuple[str, ...] = ()
    exercise: Exercise = Exercise()
    measured: tuple[str, ...] = ()
    solve_confirmed: Callable[[Sheet, Collection[str]], None] | None = None
    compare: Callable[[Mapping[str, Any], Mapping[str, Any]], list[Limit]] | None = None

    @property
    def measures(self) -> bool:
        """Whether the inputs are measured on a real specimen, as in a lab."""
        return self.compare is not None

    @cached_property
    def fields(self) -> dict[str, Field]:
        asked = [field for group in (*self.groups, TITLE_PAGE) for field in group.fields]
        return {field.key: field for field in (*asked, *self.settings)}

    @cached_property
    def stages(self) -> dict[Stage, list[Group]]:
        """The stages of the form in their order, each with its groups. That of the results has none."""
        stages: dict[Stage, list[Group]] = {}
        for group in (*self.groups, TITLE_PAGE):
            stages.setdefault(group.asked_in, []).append(group)
        order = list(stages)
        required = (order.index(group.asked_in) for group in self.groups if not group.optional)
        order.insert(max(required, default=0) + 1, RESULTS)
        return {stage: stages.get(stage, []) for stage in order}

    @cached_property
    def only_recorded(self) -> frozenset[str]:
        """The keys of the fields on which no result depends."""
        groups = (group for group in (*self.groups, TITLE_PAGE) if group.only_recorded)
        return frozenset(field.key for group in groups for field in group.fields)

    def calculate(self, given: Mapping[str, Any]) -> Sheet:
        """Check the input and work it out. None counts as not given. Raises `RefusedError`."""
        sheet = Sheet(self.kind, self.title, self.check(given))
        try:
            self.solve(sheet)
        except (OverflowError, ZeroDivisionError):
            reason = Text("These values are too far apart in size to be calculated. Check their units.")
            raise RefusedError([Problem(None, reason)]) from None
        sheet.report(*self.unknown_keys(given))
        return sheet

    def check(self, given: Mapping[str, Any]) -> dict[str, Any]:
        inputs, problems = {}, []
        for key, field in self.fields.items():
            value = field.default if given.get(key) is None else given[key]
            try:
                if value is not None:
                    inputs[key] = field.check(value)
                elif field.required:
                    problems.append(Problem(key, MISSING))
            except UnfitValueError as error:
                problems.append(Problem(key, error.reason))
        if problems:
            raise RefusedError(problems)
        return inputs

    def unknown_keys(self, keys: Iterable[str]) -> list[Finding]:
        unknown = [key for key in keys if key not in self.fields]
        findings = [self._unknown_key(key) for key in islice(unknown, _MOST_UNKNOWN_KEYS)]
        if rest := len(unknown) - len(findings):
            message = Text("Other unknown inputs that were not used: {count}.", count=str(rest))
            findings.append(Finding("unknown-input", Level.WARNING, None, message))
        return findings

    def _unknown_key(self, key: str) -> Finding:
        name = key[:_LONGEST_KEY_SHOWN]
        message = Text("“{name}” is not an input of this calculation, so it was not used.", name=name)
        guesses = [
            Text(" Did you mean “{name}”?", name=guess) for guess in get_close_matches(name, self.fields, 1)
        ]
        return Finding("unknown-input", Level.WARNING, name, (message, *guesses))
