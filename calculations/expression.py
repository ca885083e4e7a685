"""Formulas that both evaluate and print.

Arithmetic on a `Term` builds a tree and works out its value on the way. A term has no `__float__`
and refuses `bool()`, so a number leaves the record only through an explicit `.value`.
Angles are in degrees.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn

from calculations.text import Amount, Symbol

_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


@dataclass(frozen=True, slots=True)
class Term:
    value: float

    def __add__(self, other: Term | float) -> Term:
        return _combine("+", self, other)

    def __radd__(self, other: float) -> Term:
        return _combine("+", other, self)

    def __sub__(self, other: Term | float) -> Term:
        return _combine("-", self, other)

    def __rsub__(self, other: float) -> Term:
        return _combine("-", other, self)

    def __mul__(self, other: Term | float) -> Term:
        return _combine("*", self, other)

    def __rmul__(self, other: float) -> Term:
        return _combine("*", other, self)

    def __truediv__(self, other: Term | float) -> Term:
        return _combine("/", self, other)

    def __rtruediv__(self, other: float) -> Term:
        return _combine("/", other, self)

    def __pow__(self, other: Term | float) -> Term:
        return _combine("^", self, other)

    def __bool__(self) -> NoReturn:
        raise TypeError("A term has no truth value; compare its .value")


@dataclass(frozen=True, slots=True)
class Constant(Term):
    """A number that reads the same in the formula and in the substitution: 2.4, or π by its name."""

    name: str = ""


@dataclass(frozen=True, slots=True)
class Variable(Term):
    symbol: Symbol
    decimals: int

    @property
    def amount(self) -> Amount:
        return Amount(self.value, self.decimals, trim=True)


@dataclass(frozen=True, slots=True)
class Operation(Term):
    sign: str
    left: Term
    right: Term


@dataclass(frozen=True, slots=True)
class Call(Term):
    function: str
    argument: Term


PI = Constant(math.pi, "π")


def sqrt(term: Term) -> Term:
    return Call(math.sqrt(term.value), "sqrt", term)


def arctan(term: Term) -> Term:
    return Call(math.degrees(math.atan(term.value)), "arctan", term)


def arcsin(term: Term) -> Term:
    return Call(math.degrees(math.asin(term.value)), "arcsin", term)


def _combine(sign: str, left: Term | float, right: Term | float) -> Term:
    first, second = _as_term(left), _as_term(right)
    return Operation(_OPERATIONS[sign](first.value, second.value), sign, first, second)


def _as_term(operand: Term | float) -> Term:
    return operand if isinstance(operand, Term) else Constant(operand)
