"""The kinds of input field, and the limits that each one checks.

These declarations drive the form, the API and the commands. They check values that are already numbers; text
as people type it goes through `gearlab.parsing` first.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any, NoReturn

from calculations.notation import Notation
from calculations.sheet import Quantity
from calculations.stages import DATA, REFINEMENTS, Stage
from calculations.text import Phrase, Symbol, Text, Unit, exact, joined

MOST_READINGS = 20


class UnfitValueError(ValueError):
    """One value cannot be used. The `reason` does not name the field, because the caller knows it."""

    def __init__(self, reason: Phrase) -> None:
        super().__init__(Notation().phrase(reason))
        self.reason = reason


@dataclass(frozen=True, slots=True)
class Problem:
    """Why an input was refused. `field` is None when the fault is in the input as a whole."""

    field: str | None
    reason: Phrase

    @property
    def message(self) -> Phrase:
        return (self.field, ": ", self.reason) if self.field else self.reason


class RefusedError(ValueError):
    """The input cannot be calculated. It carries every problem, not only the first."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(Notation().phrase(joined((problem.message for problem in self.problems), " ")))

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker process sends it back by pickling, which would otherwise pass only the message."""
        return type(self), (self.problems,)


@dataclass(frozen=True, kw_only=True)
class Field(ABC):
    """One input of a calculator. `picture` names an illustration of how to take the reading."""

    key: str
    label: Text
    symbol: Symbol | None = None
    hint: Text | None = None
    picture: str = ""
    required: bool = False
    default: Any = None

    @abstractmethod
    def check(self, value: object) -> Any:
        """Return the value in its clean form, or raise `UnfitValueError`."""


@dataclass(frozen=True, kw_only=True)
class Number(Field):
    """A real number up to `most`. It must be above zero, unless `least` gives another lower limit."""

    unit: Unit = Unit.NONE
    least: float | None = None
    most: float

    def check(self, value: object) -> Any:
        number = _real(value)
        if self.least is None and number <= 0:
            raise UnfitValueError(Text("Must be greater than zero."))
        if self.least is not None and number < self.least:
            raise UnfitValueError(Text("Must be at least {limit}.", limit=exact(self.least, self.unit)))
        if number > self.most:
            raise UnfitValueError(Text("Must be at most {limit}.", limit=exact(self.most, self.unit)))
        return float(number)


@dataclass(frozen=True, kw_only=True)
class Count(Number):
    """A whole number."""

    def check(self, value: object) -> int:
        number = super().check(value)
        if not number.is_integer():
            raise UnfitValueError(Text("Must be a whole number."))
        return int(number)


@dataclass(frozen=True, kw_only=True)
class Readings(Number):
    """A size measured once or several times. Its clean form is a tuple."""

    def check(self, value: object) -> tuple[float, ...]:
        several = isinstance(value, Iterable) and not isinstance(value, str | Mapping)
        readings = list(value) if several else [value]  # type: ignore[call-overload]
        if not 1 <= len(readings) <= MOST_READINGS:
            raise UnfitValueError(Text("Give from 1 to {limit} readings.", limit=exact(MOST_READINGS)))
        return tuple(Number.check(self, reading) for reading in readings)


@dataclass(frozen=True, kw_only=True)
class Choice(Field):
    """One of several `options`. `unchosen` is the label for choosing none."""

    options: Mapping[str, Phrase]
    unchosen: Text | None = None

    def check(self, value: object) -> str:
        if isinstance(value, int | float) and not isinstance(value, bool):
            value = str(value).removesuffix(".0")
        if not isinstance(value, str) or value not in self.options:
            raise UnfitValueError(Text("Must be one of: {options}.", options=", ".join(self.options)))
        return value


@dataclass(frozen=True, kw_only=True)
class Flag(Field):
    """A yes or no."""

    default: bool = False

    def check(self, value: object) -> bool:
        if not isinstance(value, bool):
            raise UnfitValueError(Text("Must be yes or no."))
        return value


@dataclass(frozen=True, kw_only=True)
class Words(Field):
    """Free text."""

    longest: int = 200
    multiline: bool = False

    def check(self, value: object) -> str:
        if not isinstance(value, str):
            raise UnfitValueError(Text("Must be text."))
        if len(value) > self.longest:
            raise UnfitValueError(Text("Must be at most {limit} characters long.", limit=exact(self.longest)))
        return value


@dataclass(frozen=True)
class Group:
    """Fields that are asked for together. A `folded` group is seldom needed, so its fields start hidden.

    A group that names no `stage` is among the initial data, or among the refinements if it is folded.
    No result depends on a group that is `only_recorded`, so a page can show them while it has a fault.
    """

    key: str
    title: Text
    fields: tuple[Field, ...]
    hint: Text | None = None
    optional: bool = True
    folded: bool = False
    stage: Stage | None = None
    only_recorded: bool = False

    @property
    def asked_in(self) -> Stage:
        return self.stage or (REFINEMENTS if self.folded else DATA)


def asking(quantity: Quantity, most: float, kind: type[Number] = Number, **details: Any) -> Number:
    """The field that asks for a quantity, under its own key, name, symbol and unit."""
    named = {"key": quantity.key, "label": quantity.name, "symbol": quantity.symbol, "unit": quantity.unit}
    return kind(**{**named, "most": most, **details})


def refuse(field: str, reason: Phrase) -> NoReturn:
    """Refuse the calculation because of this field. It is for inputs that are impossible together."""
    raise RefusedError([Problem(field, reason)])


def _real(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, Real):
        raise UnfitValueError(Text("Must be a number."))
    # An integer too large for a float is left as it is, for the limit to refuse.
    if not isinstance(value, int) and not math.isfinite(value):
        raise UnfitValueError(Text("Must be a finite number."))
    return value if isinstance(value, int) else float(value)
