"""A table of variants in the instructor's own words: its labels, its headings and its errors."""

import re
from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext

from calculations.calculator import Calculator
from calculations.inputs import Choice, Field, Number, Problem, Words
from calculations.rating import data_row
from calculations.text import Amount, Phrase
from gearlab.classroom.courses.models import Assignment
from gearlab.parsing.characters import folded, visible
from gearlab.parsing.records import Record
from gearlab.runtime.languages import plain

_LONGEST_LABEL = 20
_VARIANT = r"(?:variant|var\.?|варіанта?|варіанту|вар\.?|варианта?)"
_NUMBER = r"(?:№|#|no\.?|number|номер)"
_BEFORE_A_LABEL = re.compile(rf"^(?:{_VARIANT}\s*)?(?:{_NUMBER}\s*)?(?=\d)", re.IGNORECASE)


def label_of(record: Record) -> str:
    """What the table calls a variant, without the word “Variant”."""
    return _BEFORE_A_LABEL.sub("", visible(record.label)).removesuffix(".")


def label_faults(records: list[Record]) -> Iterator[tuple[int, str]]:
    """The records whose label cannot be used, by index, with the reason. A table may have no labels."""
    labels = {index: label_of(record) for index, record in enumerate(records) if not record.fault}
    if not any(labels.values()):
        return
    first_use: dict[str, int] = {}
    for index, label in labels.items():
        if not label:
            yield index, gettext("The variant has no number, though others have.")
        elif len(label) > _LONGEST_LABEL:
            message = gettext("A variant's number may have %(most)d characters.")
            yield index, message % {"most": _LONGEST_LABEL}
        elif (first := first_use.setdefault(folded(label), index)) != index:
            message = gettext("Variant %(label)s is also in another place (%(place)s).")
            yield index, message % {"label": label, "place": plain(records[first].place)}


def columns_of(calculator: Calculator) -> list[Field]:
    """The inputs that a variant can give."""
    return [field for group in calculator.groups for field in group.fields if not isinstance(field, Words)]


def name_of(field: Field) -> str:
    return f"{plain(field.label)} {plain(field.symbol)}" if field.symbol else plain(field.label)


def in_words(calculator: Calculator, problem: Problem) -> str:
    """A problem under the name of its field, where `Problem.message` has the key."""
    field = calculator.fields.get(problem.field or "")
    return f"{name_of(field)}: {plain(problem.reason)}" if field else plain(problem.reason)


def no_such_option(field: Choice) -> str:
    options = "; ".join(map(plain, field.options.values()))
    return gettext("%(name)s: write one of these: %(options)s.") % {
        "name": name_of(field),
        "options": options,
    }


def stored_table(assignment: Assignment) -> dict[str, Any]:
    """The assignment's variants, for the page: the `columns`, and the `rows`, each with its label."""
    fields, variants = assignment.calculator.fields, assignment.variants
    columns = [field for key, field in fields.items() if any(key in row for row in variants)]
    cells = ([_cell(field, row.get(field.key)) for field in columns] for row in variants)
    return {"columns": columns, "rows": list(zip(assignment.labels, cells, strict=True))}


def _cell(field: Field, value: Any) -> Phrase:
    if value is None:
        return ""
    return Amount(value, 10, trim=True) if isinstance(field, Number) else data_row(field, value).cells[-1]
