"""How a table writes numbers. Its unambiguous cells show which decimal mark the ambiguous ones use."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from calculations.inputs import UnfitValueError
from calculations.text import Unit
from gearlab.parsing.characters import folded
from gearlab.parsing.numbers import LONGEST_NUMBER, ambiguous, read_number
from gearlab.parsing.tables.cells import AS_DATE
from gearlab.parsing.tables.grid import Cell, Row
from gearlab.parsing.tables.headings import is_unit
from gearlab.parsing.values import Unreadable
from gearlab.runtime.languages import language

_NOTHING = {folded(each) for each in ("-", "--", "–", "—", "−", "n/a", "NA", "null", "none", "н/д", "немає")}
_COMMENT = re.compile(r"#+ |```")
_LIKE_A_NUMBER = re.compile(r"[\s'=≈⌀Øø+−–.,-]*\d")
_DIGITS = re.compile(r"[\d.,]*\d")
_DOUBTFUL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_FRACTION = re.compile(r"(?:\d*|\d{1,3}(?:\.\d{3})+(?=,)|\d{1,3}(?:,\d{3})+(?=\.))([.,])\d+")
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    r"|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[^\W\d]*"
)
_DATE = re.compile(
    rf"\d\d?[-. /]{_MONTH}.*|{_MONTH}[-. /]+\d+|\d\d?([-./])\d\d?\1\d{{2,4}}|\d{{4}}-\d\d-\d\d.*",
    re.IGNORECASE,
)


def is_missing_value(text: str) -> bool:
    """Whether the text is a dash, "n/a" or the like, which stands for a missing value."""
    return len(text) < 10 and not text[:1].isdigit() and folded(text) in _NOTHING


def is_value(cell: Cell) -> bool:
    """Whether a cell is meant as a number, readable or not. A unit such as 1/min is none."""
    if not isinstance(cell, str):
        return True
    return bool(_LIKE_A_NUMBER.match(cell)) and not (cell.startswith("1/") and is_unit(cell[:LONGEST_NUMBER]))


def rough_number(cell: Cell | None) -> float | None:
    """A cell's number with either decimal mark, to judge a table's layout by."""
    if not isinstance(cell, str):
        return cell if isinstance(cell, float) else None
    return float(cell.replace(",", ".")) if re.fullmatch(r"[0-9]{1,9}(?:[.,][0-9]{1,9})?", cell) else None


def are_alike(cells: Iterable[Cell | None]) -> bool:
    """Whether the cells could be readings of one size."""
    numbers = [rough_number(cell) or 0 for cell in cells]
    return 0 < 0.9 * max(numbers) <= min(numbers)


def is_comment(row: Row) -> bool:
    """Whether the row is a remark after `# `, a line of dashes, or a Markdown code fence."""
    is_rule = all(isinstance(cell, str) and not cell.strip("-–—= ") for cell in row.cells.values())
    return is_rule or bool(_COMMENT.match(row.text(0)))


@dataclass(frozen=True)
class DecimalMarks:
    """The decimal marks that other cells have `shown`, and whether a comma is `usual` if they show none."""

    shown: set[str]
    usual: bool

    def number(self, typed: str, unit: Unit, implied_unit: str) -> float | Unreadable:
        if self.shown == {","} and "." in typed and _DOUBTFUL.fullmatch(typed):
            # Among decimal commas, this point may be a slip or a mark between the thousands.
            return Unreadable(ambiguous(typed, typed.replace(".", ","), typed.replace(".", "")).reason)
        comma = {",": True, ".": False, "": self.usual or None}.get("".join(self.shown))
        try:
            return read_number(typed, unit, comma_is_decimal=comma, implied_unit=implied_unit)
        except UnfitValueError as error:
            return AS_DATE if _DATE.fullmatch(typed[:LONGEST_NUMBER]) else Unreadable(error.reason)


def marks_by_column(rows: list[Row], columns: Iterable[int], separator: str) -> dict[int, DecimalMarks]:
    """The decimal marks of each column.

    A column's own cells decide first, then the whole table's, then the separator and the language.
    """
    cells: dict[int, list[Cell]] = {column: [] for column in columns}
    for row in rows:
        for column in row.cells.keys() & cells.keys():
            cells[column].append(row.cells[column])
    marks = {column: _decimal_marks(each) for column, each in cells.items()}
    overall = set().union(*marks.values())
    usual = separator == ";" or language().decimal_mark == ","
    return {column: DecimalMarks(own or overall, usual) for column, own in marks.items()}


def _decimal_marks(cells: Iterable[object]) -> set[str]:
    texts = {cell[:LONGEST_NUMBER] for cell in cells if isinstance(cell, str)}
    numbers = (
        digits for text in texts for digits in _DIGITS.findall(text) if not _DOUBTFUL.fullmatch(digits)
    )
    return {fraction[1] for digits in numbers if (fraction := _FRACTION.fullmatch(digits))}
