"""A spreadsheet's cell as its user sees it, whichever format it was saved in."""

import re
from dataclasses import dataclass

from calculations.text import Text
from gearlab.parsing.tables.grid import Cell, cell_name
from gearlab.parsing.values import Unreadable, is_blank

# Both 12.5 and 12.05 become the 12th of May, so the number cannot be recovered.
AS_DATE = Unreadable(
    Text("The spreadsheet has turned this into a date. Format the cell as text, and type it again.")
)

# Excel's built-in formats of dates and times: the common ones, the East Asian ones and the Thai ones.
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82)}
_BUILT_IN_PERCENTS = {9, 10, 67, 68}
_LONGEST_FORMAT = 255
# What a format shows as it is, and its colours, conditions and locale. [h] is a time, and stays.
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general', re.IGNORECASE)
_DATE_CODE = re.compile("[dmyhs]", re.IGNORECASE)
_DIGITS_IN_GROUPS = re.compile(r"#*(0(?:[-/ ]?0)+)")


@dataclass(frozen=True, slots=True)
class NumberFormat:
    """What a number's format does to its meaning. `digits` is a pattern such as `000000` or `00-000`."""

    is_date: bool = False
    is_percent: bool = False
    digits: str = ""

    def cell(self, number: float) -> Cell:
        if self.is_date:
            return AS_DATE
        if self.is_percent:
            return f"{100 * number:.15g}%"
        # A spreadsheet keeps 15 digits, and what a formula leaves after them is noise.
        number = float(f"{number:.15g}")
        if self.digits and number.is_integer() and number >= 0:
            shown = _in_pattern(int(number), self.digits)
            return number if shown == str(int(number)) else shown
        return number


PLAIN = NumberFormat()


def excel_format(number: int, code: str | None) -> NumberFormat:
    """The format that has this number in a workbook. A built-in one has no `code`."""
    if not code:
        return NumberFormat(is_date=number in _BUILT_IN_DATES, is_percent=number in _BUILT_IN_PERCENTS)
    code = code[:_LONGEST_FORMAT]
    codes = _LITERAL.sub("", code).partition(";")[0]
    pattern = _DIGITS_IN_GROUPS.fullmatch(re.sub(r'\[[^\]]*\]|_.|["\\]', "", code).partition(";")[0])
    return NumberFormat(bool(_DATE_CODE.search(codes)), "%" in codes, pattern[1] if pattern else "")


def text_cell(text: str) -> str:
    return "" if is_blank(text) else text.strip()


def flag_cell(is_true: bool) -> str:
    return "TRUE" if is_true else "FALSE"


def not_calculated(row: int, column: int) -> Unreadable:
    reason = Text(
        "The formula in cell {cell} has no saved result. Open the file in a spreadsheet and save it again.",
        cell=cell_name(row, column),
    )
    return Unreadable(reason)


def error_cell(error: str, row: int, column: int) -> Unreadable:
    cell = cell_name(row, column)
    return Unreadable(Text("Cell {cell} holds the error {error}.", cell=cell, error=error[:20]))


def _in_pattern(number: int, pattern: str) -> str:
    places = pattern.count("0")
    digits = str(number).zfill(places)
    last = iter(digits[-places:])
    return digits[:-places] + "".join(next(last) if each == "0" else each for each in pattern)
