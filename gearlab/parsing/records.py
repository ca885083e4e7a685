"""Parsing of a whole input (names with typed values) for a calculator."""

import re
from collections.abc import Mapping
from typing import Any

from calculations.calculator import MISSING, Calculator
from calculations.inputs import Problem, Readings, RefusedError, UnfitValueError
from calculations.sheet import Finding, Sheet
from calculations.text import Phrase, Text, exact
from gearlab.parsing.characters import folded, visible
from gearlab.parsing.values import is_blank, read_value
from gearlab.runtime.languages import language

MOST_NAMES = 500

_LONGEST_NAME = 100
_NUMBERED = re.compile(r"(?P<key>.+)_\d{1,2}")


class Record(dict[str, Any]):
    """An input from a table. `fault` says why it cannot be read as a whole.

    It was a `row` or, where the names run down, a `column` that starts in that row. `sheet` is set if the
    file has several, and `place` says all this in words. `label` is its number or name in the table, such as
    a variant's. `findings` tell what was left out of the file.
    """

    row: int
    column: str = ""
    sheet: str = ""
    place: Phrase = ""
    label: str = ""
    fault: Text | None = None
    findings: tuple[Finding, ...] = ()


def calculate_typed(calculator: Calculator, record: object) -> Sheet:
    """Read an input in the active language and work it out. Raises `RefusedError` with every problem."""
    comma_is_decimal = True if language().decimal_mark == "," else None
    given, problems = _by_field(calculator, _named_values(record))
    for key, field in calculator.fields.items():
        try:
            if not is_blank(typed := given.pop(key, None)):
                given[key] = read_value(field, typed, comma_is_decimal=comma_is_decimal)
            elif field.required:
                problems.append(Problem(key, MISSING))
        except UnfitValueError as error:
            problems.append(Problem(key, error.reason))
    if problems:
        raise RefusedError([*problems, *_likely_typos(calculator, given, problems)])
    sheet = calculator.calculate(given)
    if isinstance(record, Record) and record.findings:
        sheet.report(*record.findings)
    return sheet


def field_key(calculator: Calculator, name: str) -> str | None:
    """The key of the field that a name refers to: `da1`, `DA1` and `da1_2` all give `da1`."""
    if name in calculator.fields:
        return name
    numbered = _NUMBERED.fullmatch(name := visible(name[:_LONGEST_NAME]))
    if numbered and isinstance(
        calculator.fields.get(key := _spelt(calculator, numbered["key"]) or ""), Readings
    ):
        return key
    return _spelt(calculator, name)


def _named_values(record: object) -> Mapping[str, Any]:
    if not isinstance(record, Mapping):
        reason = Text("An input must be an object that names its values.")
    elif len(record) > MOST_NAMES:
        reason = Text("An input may have at most {limit} names.", limit=exact(MOST_NAMES))
    elif isinstance(record, Record) and record.fault:
        reason = record.fault
    else:
        return record
    raise RefusedError([Problem(None, reason)])


def _spelt(calculator: Calculator, name: str) -> str | None:
    if name in calculator.fields:
        return name
    look = folded(name)
    matches = [key for key in calculator.fields if key.casefold() == look]
    return matches[0] if len(matches) == 1 else None


def _by_field(calculator: Calculator, record: Mapping[str, Any]) -> tuple[dict[str, Any], list[Problem]]:
    """The values by field key, and any conflicts. Unknown names are kept, for the calculator to report."""
    given: dict[str, Any] = {}
    problems = []
    for name, value in record.items():
        key = field_key(calculator, name) or visible(name[:_LONGEST_NAME])
        if isinstance(calculator.fields.get(key), Readings):
            given[key] = [*given.get(key, []), *(value if isinstance(value, list) else [value])]
        elif is_blank(given.get(key)):
            given[key] = value
        elif not is_blank(value) and value != given[key]:
            problems.append(Problem(key, Text("This is given twice, with different values.")))
    return given, problems


def _likely_typos(calculator: Calculator, given: Mapping[str, Any], problems: list[Problem]) -> list[Problem]:
    """The unknown names as problems, if a required value is missing: one of them is probably its typo."""
    if all(problem.reason is not MISSING for problem in problems):
        return []
    return [Problem(finding.field, finding.message) for finding in calculator.unknown_keys(given)]


def only_record(document: object) -> object:
    """The single input of a document. A report or a drawing is made for one input at a time."""
    if not isinstance(document, list):
        return document
    if len(document) != 1:
        raise RefusedError([Problem(None, Text("Give one input, not {count}.", count=exact(len(document))))])
    return document[0]
