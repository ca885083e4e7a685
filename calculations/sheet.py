"""The record of one calculation: its values, its findings and the document that shows the working.

Pages, JSON, drawings and the PDF all read a `Sheet`, and none of them does arithmetic of its own.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, TypeAlias, TypeVar

from calculations.expression import Term, Variable
from calculations.text import Amount, Phrase, Sexagesimal, Symbol, Text, Unit

# Far below any engineering meaning, and enough to turn 63/3.15 − 21 into exactly −1.
_NOISE_DECIMALS = 12
# Keeps the ends of a range inside it, whatever binary arithmetic makes of them.
HAIR = 1e-9


@dataclass(frozen=True, slots=True)
class Quantity:
    """Something that a calculation finds. `key` is its name in `Sheet.values`."""

    key: str
    symbol: Symbol
    name: Text
    unit: Unit = Unit.NONE
    decimals: int = 2
    trim: bool = False
    signed: bool = False

    @property
    def answer_key(self) -> str:
        """The input that takes a student's own value of it."""
        return f"own_{self.key}"

    def accepts(self, answer: float, value: float) -> bool:
        """An answer may have one decimal fewer than is shown, and never needs more than two."""
        return abs(answer - value) <= 0.51 * 10.0 ** (1 - min(self.decimals, 3))

    def amount(self, value: float) -> Amount:
        return Amount(value, self.decimals, self.unit, self.trim)

    def number(self, value: float) -> Amount:
        """The amount without its unit, for a table that has the unit in a column of its own."""
        return Amount(value, self.decimals, trim=self.trim)

    def term(self, value: float) -> Variable:
        return Variable(value, self.symbol, self.decimals)


class Level(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Finding:
    """Something that the reader should know. `field` is the input to look at again."""

    code: str
    level: Level
    field: str | None
    message: Phrase


@dataclass(frozen=True, slots=True)
class Verdict:
    """The outcome in a word. `level` says how alarming it is, and is None when all is well."""

    code: str
    level: Level | None
    title: Text


@dataclass(frozen=True, slots=True)
class Limit:
    """A value held against what is allowed, ends included. An open end is None."""

    quantity: Quantity
    value: float
    low: float | None
    high: float | None
    nominal: float | None = None

    @property
    def holds(self) -> bool:
        under = self.low is not None and self.value < self.low - HAIR
        over = self.high is not None and self.value > self.high + HAIR
        return not (under or over)


@dataclass(frozen=True, slots=True)
class Step:
    """A line of working. It has a formula (`term`), or else a `note` that says where the value is from.

    `follows` has what else a student might choose here, by trusting the earlier lines.
    """

    quantity: Quantity
    value: float
    term: Term | None
    note: Phrase = ""
    follows: tuple[float, ...] = ()

    @property
    def result(self) -> Phrase:
        amount = self.quantity.amount(self.value)
        return (amount, " = ", Sexagesimal(self.value)) if amount.unit is Unit.DEGREE else amount


class Grade(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"
    WRONG = "wrong"
    MISSING = "missing"


@dataclass(frozen=True, slots=True)
class Mark:
    """A student's own value of one step. A `CARRIED` one is right, given an earlier slip."""

    quantity: Quantity
    value: float | None
    grade: Grade
    hint: Phrase = ""

    @property
    def earned(self) -> bool:
        return self.grade in (Grade.RIGHT, Grade.CARRIED)


@dataclass(frozen=True, slots=True)
class Paragraph:
    """`about` is the key of a table or figure. The text then has no full stop, and its number follows."""

    text: Phrase
    about: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """A table row. `field` ties it to an input, so that a finding on that input can mark it."""

    cells: tuple[Phrase, ...]
    field: str | None = None


@dataclass(frozen=True, slots=True)
class Table:
    """The first column names the row."""

    key: str
    title: Phrase
    head: tuple[Phrase, ...]
    rows: tuple[Row, ...]


@dataclass(frozen=True, slots=True)
class Figure:
    """The place of a drawing, which is made from the sheet's values when the sheet is shown.

    A `framed` one is a document of its own, with a title block, on a page to itself.
    """

    key: str
    caption: Phrase
    framed: bool = False


@dataclass(frozen=True, slots=True)
class FindingList:
    """The place of the sheet's verdict and findings."""


@dataclass(frozen=True, slots=True)
class Writing:
    """The place of what the user wrote in the input `field`."""

    field: str


Block: TypeAlias = Step | Paragraph | Table | Figure | FindingList | Writing
_B = TypeVar("_B", bound=Block)


class Rank(StrEnum):
    UNNUMBERED = "unnumbered"
    CHAPTER = "chapter"
    SUBSECTION = "subsection"
    APPENDIX = "appendix"


@dataclass(slots=True)
class Section:
    key: str
    title: Text
    rank: Rank
    blocks: list[Block] = field(default_factory=list)


@dataclass(slots=True)
class Sheet:
    """`headline` holds the few results that answer the question."""

    kind: str
    title: Text
    inputs: Mapping[str, Any]
    verdict: Verdict | None = None
    values: dict[str, float] = field(default_factory=dict)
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
        """The gravest level among the findings that name this input."""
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
        """Bring in a value that needs no line of working."""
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

    def feature(self, *quantities: Quantity) -> None:
        self.headline = [(quantity, quantity.amount(self.values[quantity.key])) for quantity in quantities]

    def report(self, *findings: Finding) -> None:
        """Add findings, keeping the gravest first."""
        order = list(Level)
        self.findings = sorted([*self.findings, *findings], key=lambda finding: order.index(finding.level))

    def _record(self, step: Step) -> Variable:
        self.add(step)
        return self.given(step.quantity, step.value)


def _denoised(value: float) -> float:
    return round(value, _NOISE_DECIMALS) + 0.0  # adding zero turns −0.0 into 0.0
