"""The record of one calculation: its values, its findings and the document that shows the working.

Pages, JSON, drawings and the PDF all read a `Sheet`, and none of them does arithmetic of its own.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, TypeAlias, TypeVar

from calculations.expression import Term, Variable
from calculations.text import Amount, Phrase, Sexagesimal, Symbol, Text, Unit

# Results are rounded to this many decimals, to remove floating-point noise: 63/3.15 − 21 becomes exactly −1.
_NOISE_DECIMALS = 12
# The tolerance of comparisons, so that floating-point error cannot push the end of a range outside it.
EPSILON = 1e-9
HAIR = EPSILON  # its name in release 0.1, which programs may import


@dataclass(frozen=True, slots=True)
class Quantity:
    """The name, symbol, unit and precision of a value. `key` is its name in `Sheet.values`."""

    key: str
    symbol: Symbol
    name: Text
    unit: Unit = Unit.NONE
    decimals: int = 2
    trim: bool = False
    signed: bool = False

    @property
    def answer_key(self) -> str:
        """The key of the input that takes a student's own value of this quantity."""
        return f"own_{self.key}"

    def accepts(self, answer: float, value: float) -> bool:
        """Whether a student's answer is close enough to the value.

        An answer may have one decimal fewer than is shown, and never needs more than two.

        Loads and speeds are worked to three figures or so, but geometry is exact.
        """
        share = 0 if self.unit in (Unit.NONE, Unit.MILLIMETRE, Unit.DEGREE) else 0.005
        return abs(answer - value) <= max(0.51 * 10.0 ** (1 - min(self.decimals, 3)), share * abs(value))

    def amount(self, value: float) -> Amount:
        return Amount(value, self.decimals, self.unit, self.trim)

    def number(self, value: float) -> Amount:
        """The amount without its unit, for a table that has the unit in a column of its own."""
        return Amount(value, self.decimals, trim=self.trim)

    def term(self, value: float) -> Variable:
        return Variable(value, self.symbol, self.decimals, self.unit is Unit.DEGREE)


class Level(StrEnum):
    """How serious a finding is, from the most serious to the least."""

    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Finding:
    """An error, a warning or a note about a calculation. `field` is the input to look at again."""

    code: str
    level: Level
    field: str | None
    message: Phrase


@dataclass(frozen=True, slots=True)
class Verdict:
    """The overall outcome of a calculation. `level` says how serious it is, and is None when all is well."""

    code: str
    level: Level | None
    title: Text


@dataclass(frozen=True, slots=True)
class Limit:
    """A value with its allowed range, ends included. An open end is None."""

    quantity: Quantity
    value: float
    low: float | None
    high: float | None
    nominal: float | None = None

    @property
    def holds(self) -> bool:
        under = self.low is not None and self.value < self.low - EPSILON
        over = self.high is not None and self.value > self.high + EPSILON
        return not (under or over)

    @property
    def bound(self) -> float:
        """The upper end if there is one, and otherwise the lower."""
        return (self.low if self.high is None else self.high) or 0

    @property
    def share(self) -> float | None:
        """How much of a one-sided limit is used: over 1 is past it. None where that has no meaning."""
        if min(self.value, self.bound) <= 0:
            return None
        return self.bound / self.value if self.high is None else self.value / self.bound


@dataclass(frozen=True, slots=True)
class Step:
    """A line of working. It has a formula (`term`), or else a `note` that says where the value is from.

    `follows` lists the other values that a student could choose here on the basis of the earlier lines.
    """

    quantity: Quantity
    value: float
    term: Term | None
    note: Phrase = ""
    follows: tuple[float, ...] = ()

    @property
    def result(self) -> Phrase:
        amount = self.quantity.amount(self.value)
        has_minutes = amount.unit is Unit.DEGREE and self.value % 1 != 0
        return (amount, " = ", Sexagesimal(self.value)) if has_minutes else amount


class Grade(StrEnum):
    """The result of marking one of a student's values."""

    RIGHT = "right"
    CARRIED = "carried"
    WRONG = "wrong"
    MISSING = "missing"
    UNCHECKED = "unchecked"


@dataclass(frozen=True, slots=True)
class Mark:
    """A student's own value of one step, with its grade. `CARRIED` means right, given an earlier slip."""

    quantity: Quantity
    value: float | None
    grade: Grade
    hint: Phrase = ""

    @property
    def earned(self) -> bool:
        return self.grade in (Grade.RIGHT, Grade.CARRIED)


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A paragraph of the report.

    `about` is the key of a table or figure that it introduces. The text then has no full stop, because the
    number of the table or figure follows it.
    """

    text: Phrase
    about: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """A table row. `field` ties it to an input, so that a finding on that input can mark it."""

    cells: tuple[Phrase, ...]
    field: str | None = None


@dataclass(frozen=True, slots=True)
class Table:
    """A table of the report. Its first column names each row."""

    key: str
    title: Phrase
    head: tuple[Phrase, ...]
    rows: tuple[Row, ...]


@dataclass(frozen=True, slots=True)
class Curve:
    """A named series of points in a plot."""

    name: Phrase
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class Plot:
    """A plot of curves. `across` and `up` name the axes. The points of `marked` are drawn as dots."""

    across: Phrase
    up: Phrase
    curves: tuple[Curve, ...]
    marked: tuple[Curve, ...] = ()


@dataclass(frozen=True, slots=True)
class Figure:
    """The place of a drawing, which is made from the sheet's values when the sheet is shown.

    A `framed` one is a document of its own, with a title block, on a page to itself. One with a `plot`
    needs no drawing of its own.
    """

    key: str
    caption: Phrase
    framed: bool = False
    plot: Plot | None = None


@dataclass(frozen=True, slots=True)
class FindingList:
    """The place in the report where the verdict and the findings are shown."""


@dataclass(frozen=True, slots=True)
class Writing:
    """The place in the report for the text that the user wrote in the input `field`."""

    field: str


Block: TypeAlias = Step | Paragraph | Table | Figure | FindingList | Writing
_B = TypeVar("_B", bound=Block)


class Rank(StrEnum):
    """The level of a section's heading."""

    UNNUMBERED = "unnumbered"
    CHAPTER = "chapter"
    SUBSECTION = "subsection"
    APPENDIX = "appendix"


@dataclass(slots=True)
class Section:
    """A titled part of the report, with its blocks in order."""

    key: str
    title: Text
    rank: Rank
    blocks: list[Block] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Link:
    """A link that opens another calculator with these inputs."""

    label: Text
    kind: str
    inputs: dict[str, Any]


@dataclass(slots=True)
class Sheet:
    """The result of one calculation, with all its working.

    `values` holds the results that are numbers, and `facts` the others. `headline` has the few main ones.
    """

    kind: str
    title: Text
    inputs: Mapping[str, Any]
    verdict: Verdict | None = None
    values: dict[str, float] = field(default_factory=dict)
    facts: dict[str, str | bool] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    headline: list[tuple[Quantity, Amount]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)

    @property
    def steps(self) -> list[Step]:
        return self.blocks(Step)

    def blocks(self, kind: type[_B]) -> list[_B]:
        return [block for section in self.sections for block in section.blocks if isinstance(block, kind)]

    def level_of(self, input_key: str | None) -> Level | None:
        """The most serious level among the findings that name this input."""
        levels = {finding.level for finding in self.findings if input_key and finding.field == input_key}
        if any(each.quantity.answer_key == input_key and each.grade is Grade.WRONG for each in self.marks):
            levels.add(Level.WARNING)
        return next((level for level in Level if level in levels), None)

    def begin(self, key: str, title: Text, rank: Rank = Rank.CHAPTER) -> None:
        self.sections.append(Section(key, title, rank))

    def add(self, block: Block) -> None:
        self.sections[-1].blocks.append(block)

    def say(self, text: Phrase) -> None:
        self.add(Paragraph(text))

    def show(self, block: Table | Figure, introduction: Phrase) -> None:
        """Add a table or figure after a sentence that refers to it, as a report must have."""
        self.add(Paragraph(introduction, about=block.key))
        self.add(block)

    def given(self, quantity: Quantity, value: float) -> Variable:
        """Put a value on the sheet, with no line of working."""
        if not math.isfinite(value):
            raise OverflowError(quantity.key)
        self.values[quantity.key] = value
        return quantity.term(value)

    def step(self, quantity: Quantity, term: Term, note: Phrase = "") -> Variable:
        """Record a formula, and return its result for use in the next one."""
        return self._record(Step(quantity, _denoised(term.value), term, note))

    def choose(
        self, quantity: Quantity, value: float, note: Phrase, follows: tuple[float, ...] = ()
    ) -> Variable:
        """Record a value that was looked up or searched for."""
        return self._record(Step(quantity, _denoised(value), None, note, follows))

    def stated(self, quantity: Quantity) -> Variable:
        """Record that the user gave a value which would otherwise be found for them."""
        return self.choose(quantity, self.inputs[quantity.key], Text("given"))

    def unless_stated(self, quantity: Quantity, find: Callable[[], Variable]) -> Variable:
        return self.stated(quantity) if quantity.key in self.inputs else find()

    def assume(self, quantity: Quantity, usual: float) -> Variable:
        return self.unless_stated(quantity, lambda: self.choose(quantity, usual, Text("assumed")))

    def taken(self, quantity: Quantity) -> Variable:
        """Put this quantity's input on the sheet, with no line of working."""
        return self.given(quantity, self.inputs[quantity.key])

    def term(self, quantity: Quantity) -> Variable:
        """A value that is already on the sheet."""
        return quantity.term(self.values[quantity.key])

    def feature(self, *quantities: Quantity) -> None:
        self.headline = [(quantity, quantity.amount(self.values[quantity.key])) for quantity in quantities]

    def report(self, *findings: Finding) -> None:
        """Add findings, keeping the most serious first."""
        order = list(Level)
        self.findings = sorted([*self.findings, *findings], key=lambda finding: order.index(finding.level))

    def _record(self, step: Step) -> Variable:
        self.add(step)
        return self.given(step.quantity, step.value)


def _denoised(value: float) -> float:
    return round(value, _NOISE_DECIMALS) + 0.0  # adding zero turns −0.0 into 0.0
