"""Rebuilding the rows of a table that has a cell on each line, or a student in each column."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from gearlab.classroom.rosters.columns import is_whole_name
from gearlab.classroom.rosters.groups import NAMED
from gearlab.classroom.rosters.headings import NAMES, ColumnKind, meaning
from gearlab.classroom.rosters.names import is_person
from gearlab.classroom.rosters.pieces import EMAIL, NUMBER
from gearlab.classroom.rosters.sheets import Line
from gearlab.classroom.rosters.vocabulary import LABEL, POST, TITLE
from gearlab.parsing.tables.grid import MOST_COLUMNS

_MOST_CELLS = 20


def turned(lines: list[Line]) -> list[Line]:
    """The lines as they are or, if the names run across from their heading, with the columns as rows."""
    if not any(map(_has_names_across, lines[:_MOST_CELLS])) or len(lines) > MOST_COLUMNS:
        return lines
    columns: dict[int, dict[int, str]] = defaultdict(dict)
    for place, line in enumerate(lines):
        for column, text in line.cells.items():
            columns[column][place] = text
    return [Line(column + 1, columns[column]) for column in sorted(columns)]


def _has_names_across(line: Line) -> bool:
    first, *others = line.cells.values()
    return len(others) > 1 and meaning(first) in NAMES and all(map(is_person, others))


def unstacked(lines: list[Line]) -> list[Line] | None:
    """The lines with each student's cells side by side, or None if they were not stacked."""
    if any(len(line.cells) > 1 and EMAIL.search(line.text) for line in lines):
        return None
    if not (starts_row := _start_of_a_row(lines)):
        return None
    rows: list[Line] = []
    is_open = False
    for line in lines:
        if starts_row(line.text):
            rows.append(replace(line, cells={0: line.text}))
            is_open = True
        elif is_open := is_open and _continues(rows[-1], line.text):
            rows[-1].cells[len(rows[-1].cells)] = line.text
        else:
            rows.append(line)
    return rows


def _start_of_a_row(lines: list[Line]) -> Callable[[str], object] | None:
    """A test for a row's first cell: its number or, in a list with no numbers, its name."""
    if 4 * sum(len(line.cells) > 1 for line in lines) > len(lines):
        return None
    texts = [line.text for line in lines]
    names = [place for place, text in enumerate(texts) if is_whole_name(text)]
    numbered = sum(bool(NUMBER.fullmatch(text)) and after[:1].isalpha() for text, after in pairwise(texts))
    if numbered and 2 * numbered > len(names):
        return _Counter().is_next
    if not names:
        return None
    above = {meaning(text) for text in texts[: names[0]]}
    emails = [place for place, text in enumerate(texts) if EMAIL.fullmatch(text)]
    has_headings = len(above - {None, ColumnKind.NUMBER}) > 1
    return is_whole_name if has_headings or (emails and emails[0] > names[0]) else None


class _Counter:
    """Tells a row's number from the other numbers in it, such as a mark or a year of study."""

    def __init__(self) -> None:
        self._last, self._lines_since = 0, 2

    def is_next(self, text: str) -> bool:
        self._lines_since += 1
        if not NUMBER.fullmatch(text) or self._lines_since < 2:
            return False
        number = int(text.rstrip(".)"))
        if self._last and text.isdecimal() and number not in (1, self._last + 1):
            return False
        self._last, self._lines_since = number, 0
        return True


def _continues(row: Line, text: str) -> bool:
    """Whether the text is one more cell of the row, and not a title, a signature or another person."""
    if len(row.cells) >= _MOST_CELLS or NAMED.search(text) or LABEL.fullmatch(text) or meaning(text):
        return False
    if is_person(text):
        return not any(map(is_person, row.cells.values()))
    return " " not in text or not (POST.match(text) or TITLE.match(text))
