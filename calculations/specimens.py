"""A calculator that also checks the readings against the instructor's own, of the same reducer."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from calculations.calculator import Calculator
from calculations.inputs import Choice
from calculations.sheet import Finding, Level, Limit, Sheet, Verdict
from calculations.text import Text, Unit

KEY = "specimen"

_DIFFERENT = Verdict("mismatch", Level.ERROR, Text("The readings differ from the specimen's"))


class Reference(NamedTuple):
    """A specimen's name, and the instructor's own readings of it."""

    name: str
    inputs: Mapping[str, Any]


def with_specimens(calculator: Calculator, references: Mapping[str, Reference]) -> Calculator:
    """Wrap a calculator so that it checks the readings against a specimen's.

    The student chooses one of the `references` by its key.
    """
    if not calculator.measures or not references:
        return calculator

    def solve(sheet: Sheet) -> None:
        if KEY not in sheet.inputs:
            calculator.solve(sheet)
            message = Text(
                "Choose the reducer that you measured, so that the readings can be checked against it."
            )
            sheet.report(Finding("specimen-not-named", Level.WARNING, KEY, message))
            return
        name, reference = references[sheet.inputs[KEY]]
        _solve_against(calculator, sheet, reference, name)

    options = {key: reference.name for key, reference in references.items()}
    first, *others = calculator.groups
    fields = (
        Choice(key=KEY, label=Text("Specimen"), options=options, unchosen=Text("Not chosen")),
        *first.fields,
    )
    return replace(calculator, groups=(replace(first, fields=fields), *others), solve=solve)


def with_true_sizes(calculator: Calculator, inputs: Mapping[str, Any]) -> Calculator:
    """Wrap a calculator so that it checks the readings against the true sizes of a virtual reducer."""
    return replace(calculator, solve=lambda sheet: _solve_against(calculator, sheet, inputs, None))


def _solve_against(
    calculator: Calculator, sheet: Sheet, reference: Mapping[str, Any], name: str | None
) -> None:
    assert calculator.compare is not None
    assert calculator.solve_confirmed is not None
    limits = calculator.compare(sheet.inputs, reference)
    calculator.solve_confirmed(sheet, [limit.quantity.key for limit in limits if limit.holds])
    findings = list(_disagreements(limits, name))
    sheet.report(*findings)
    if findings and sheet.verdict and sheet.verdict.level is not Level.ERROR:
        sheet.verdict, sheet.links = _DIFFERENT, []


def _disagreements(limits: list[Limit], name: str | None) -> Iterator[Finding]:
    """An error for each reading that disagrees.

    It never gives the instructor's value, which a student could copy.
    """
    for limit in limits:
        if not limit.holds:
            fact = _difference(limit, name)
            advice = Text("Count again.") if limit.quantity.unit is Unit.NONE else Text("Measure again.")
            yield Finding("specimen-disagrees", Level.ERROR, limit.quantity.key, (fact, " ", advice))


def _difference(limit: Limit, name: str | None) -> Text:
    symbol, value = limit.quantity.symbol, limit.quantity.amount(limit.value)
    if name is None:
        return Text("{symbol} = {value} does not fit the reducer on your bench.", symbol=symbol, value=value)
    return Text(
        "{symbol} = {value} is not what your instructor found on the specimen “{name}”.",
        symbol=symbol,
        value=value,
        name=name,
    )
