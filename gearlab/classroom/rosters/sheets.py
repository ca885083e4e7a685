"""A class list as plain rows of text, whatever it came from. A preview carries it in this form."""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gearlab.classroom.rosters.headings import NAMES, ColumnKind, meaning
from gearlab.classroom.rosters.names import tidy
from gearlab.parsing.tables import grid
from gearlab.parsing.tables.reading import read_worksheets
from gearlab.parsing.tables.worksheets import Kind, Worksheet
from gearlab.parsing.values import Unreadable
from gearlab.runtime.languages import plain

# It stands for a cell that gives no value, so that the cell still counts as filled.
UNREADABLE = "(#)"


@dataclass(frozen=True)
class Line:
    """One filled row, with its `cells` by column from 0.

    `faults` says why a cell is `UNREADABLE`. `merged` has the cells above that are merged down into this row.
    """

    number: int
    cells: dict[int, str]
    faults: dict[int, str] = field(default_factory=dict)
    merged: dict[int, str] = field(default_factory=dict)
    hidden: bool = False
    width: int = 0

    @property
    def text(self) -> str:
        return " ".join(self.cells.values())

    def cut(self, cuts: list[int]) -> dict[int, Line]:
        """The line's filled parts, by their place from the left. Each cut is the first column of a part."""
        parts: dict[int, dict[int, str]] = defaultdict(dict)
        for place, text in self.cells.items():
            parts[bisect(cuts, place)][place] = text
        return {part: replace(self, cells=cells) for part, cells in parts.items()}

    def as_json(self) -> list[Any]:
        by_column = [list(each.items()) for each in (self.cells, self.faults, self.merged)]
        return [self.number, *by_column, self.hidden, self.width]

    @classmethod
    def from_json(cls, values: list[Any]) -> Line:
        number, cells, faults, merged, hidden, width = values
        return cls(number, dict(cells), dict(faults), dict(merged), hidden, width)


@dataclass(frozen=True)
class Sheet:
    """A sheet of a workbook, a table or a run of paragraphs of a document, or a whole text.

    `title` is what a page calls it, and `name` is its own name. One with a `fault` could not be read.
    """

    title: str
    lines: list[Line]
    kind: str = Kind.TEXT
    name: str = ""
    hidden: bool = False
    hidden_columns: Sequence[int] = ()
    separator: str = ""
    fault: str = ""

    @classmethod
    def of_rows(cls, title: str, rows: Iterable[Sequence[str]]) -> Sheet:
        """A sheet of rows from no file, such as a learning platform's. The first row has the headings."""
        filled = ({place: tidy(text) for place, text in enumerate(row) if text.strip()} for row in rows)
        return cls(title, [Line(number, cells) for number, cells in enumerate(filled, 1) if cells])

    def as_json(self) -> dict[str, Any]:
        return vars(self) | {"lines": [line.as_json() for line in self.lines]}

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Sheet:
        return cls(**values | {"lines": [Line.from_json(each) for each in values["lines"]]})


def read_sheets(content: bytes) -> list[Sheet]:
    """Every sheet of a file or a text. Raises `RefusedError` if it cannot be read, or is too large."""
    worksheets = read_worksheets(content, _subject)
    if sum(len(each.rows) for each in worksheets) > grid.MOST_ROWS + grid.MOST_TITLE_ROWS:
        raise grid.too_many_rows()
    return list(map(_sheet, worksheets))


def _subject(heading: str) -> str | None:
    """All the parts of a name count as one heading, or “Прізвище, ім'я” would make the comma a separator."""
    kind = meaning(heading)
    return "name" if kind in (*NAMES, ColumnKind.PATRONYMIC) else kind


def _sheet(worksheet: Worksheet) -> Sheet:
    rows = zip(worksheet.rows, worksheet.unmerged(), strict=True)
    lines = (_line(row, unmerged, row.number in worksheet.hidden_rows) for row, unmerged in rows)
    return Sheet(
        plain(worksheet.title),
        [line for line in lines if line.cells],
        worksheet.kind,
        tidy(worksheet.name[:100]),
        worksheet.hidden,
        sorted(worksheet.hidden_columns),
        worksheet.separator,
        plain(worksheet.fault) if worksheet.fault else "",
    )


def _line(row: grid.Row, unmerged: grid.Row, hidden: bool) -> Line:
    faults = {place: plain(cell.reason) for place, cell in row.cells.items() if isinstance(cell, Unreadable)}
    texts = {place: UNREADABLE if place in faults else tidy(row.text(place)) for place in sorted(row.cells)}
    merged = {place: tidy(unmerged.text(place)) for place in unmerged.cells.keys() - row.cells.keys()}
    cells = {place: text for place, text in texts.items() if text}
    return Line(row.number, cells, faults, merged, hidden, row.width)
