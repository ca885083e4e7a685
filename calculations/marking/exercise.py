"""Self-calculation: a calculator that also asks for the student's own results, and marks them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calculations.calculator import Calculator
from calculations.inputs import Group, Number, asking
from calculations.marking.checks import as_checked
from calculations.marking.marks import mark
from calculations.marking.withholding import withhold
from calculations.sheet import Finding, Grade, Level, Mark, Quantity, Rank, Row, Sheet, Table
from calculations.stages import OWN_CALCULATION
from calculations.text import Phrase, Text, exact

_LARGEST_ANSWER = 1e9


def self_calculation(
    calculator: Calculator, *, withheld: bool, last_check: Mapping[str, Any] | None = None
) -> Calculator:
    """Wrap a calculator so that it marks the student's results.

    If `withheld`, its sheets have the marks but none of the values that GearLab computes. Where
    tries are counted, they have only the marks of the `last_check`.
    """
    asked = calculator.exercise.quantities

    def solve(sheet: Sheet) -> None:
        calculator.solve(sheet)
        answers = {quantity.key: sheet.inputs.get(quantity.answer_key) for quantity in asked}
        sheet.marks = mark(sheet, calculator.solve, answers)
        if withheld and last_check is not None:
            sheet.marks = list(as_checked(sheet, last_check))
        if withheld:
            withhold(sheet, calculator.exercise)
        else:
            sheet.report(*_summary(sheet.marks))
        _add_chapter(sheet, withheld=withheld)

    hint = Text("Work each value out yourself, in this order. A slip costs one mark, however far it carries.")
    fields = tuple(map(_answer_field, asked))
    own = Group(
        "own", OWN_CALCULATION.title, fields, hint, optional=False, stage=OWN_CALCULATION, only_recorded=True
    )
    first, *others = calculator.groups
    return replace(calculator, groups=(first, own, *others), solve=solve)


def _answer_field(quantity: Quantity) -> Number:
    least = -_LARGEST_ANSWER if quantity.signed else 0
    return asking(quantity, _LARGEST_ANSWER, key=quantity.answer_key, least=least)


def _summary(marks: list[Mark]) -> list[Finding]:
    lost = sum(not each.earned for each in marks)
    message = Text(
        "Steps of the student's own calculation that are wrong or missing: {count}.", count=exact(lost)
    )
    return [Finding("steps-not-earned", Level.WARNING, None, message)] if lost else []


def _add_chapter(sheet: Sheet, *, withheld: bool) -> None:
    """Add the chapter of marks after the last numbered section, and so before the conclusions."""
    numbered = (
        place for place, each in enumerate(sheet.sections, 1) if each.rank in (Rank.CHAPTER, Rank.SUBSECTION)
    )
    end = max(numbered, default=0)
    sheet.sections, closing = sheet.sections[:end], sheet.sections[end:]
    sheet.begin("own", Text("The student's own calculation"))
    right = () if withheld else (Text("Computed"),)
    head = (Text("Quantity"), Text("Symbol"), Text("Own value"), *right, Text("Mark"))
    rows = tuple(_row(each, None if withheld else sheet.values[each.quantity.key]) for each in sheet.marks)
    sheet.show(Table("marks", Text("Own values and their marks"), head, rows), Text("Each step is marked"))
    sheet.sections += closing


def _row(marked: Mark, right: float | None) -> Row:
    quantity = marked.quantity
    own: Phrase = "—" if marked.value is None else exact(marked.value, quantity.unit)
    computed = () if right is None else (quantity.amount(right),)
    return Row((quantity.name, quantity.symbol, own, *computed, _GRADES[marked.grade]), quantity.answer_key)


_GRADES = {
    Grade.RIGHT: Text("right"),
    Grade.CARRIED: Text("right, given an earlier slip"),
    Grade.WRONG: Text("wrong"),
    Grade.MISSING: Text("not given"),
    Grade.UNCHECKED: Text("not checked"),
}
