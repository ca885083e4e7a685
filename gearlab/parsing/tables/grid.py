"""The raw rows and cells of a file, and the limits on their size."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from calculations.inputs import Problem, RefusedError
from calculations.text import Phrase, Text, exact
from gearlab.parsing.characters import visible
from gearlab.parsing.documents import MOST_INPUTS, TooLargeError, check_size
from gearlab.parsing.values import Unreadable

MOST_ROWS = MOST_INPUTS
MOST_TITLE_ROWS = 100
MOST_COLUMNS = 500
MOST_CELLS = 500_000
# These two are Excel's own limits.
LONGEST_CELL = 32_767
LAST_ROW = 2**20

_LONGEST_LINE = 300
_LONGEST_HEADING = 200

Cell = str | float | Unreadable
# What a heading's column holds, or None if the heading is not known.
Meaning = Callable[[str], str | None]


@dataclass(frozen=True, slots=True)
class Row:
    """One row of a file.

    `number` counts from 1, as a spreadsheet does. `cells` holds the filled ones, by column from 0.

    `width` is how many cells a line of text was split into, the empty ones too.
    """

    number: int
    cells: dict[int, Cell]
    width: int = 0

    def text(self, column: int) -> str:
        """A cell as one clean line, cut to the length of a name or a heading. An unreadable cell gives ""."""
        cell = self.cells.get(column, "")
        if isinstance(cell, Unreadable):
            return ""
        return visible(cell[:_LONGEST_LINE]) if isinstance(cell, str) else f"{cell:.15g}"

    def texts(self) -> dict[int, str]:
        return {column: self.text(column) for column in self.cells}

    def meanings(self, meaning: Meaning) -> frozenset[str]:
        """What the cells mean, if they are taken for headings."""
        headings = (text for text in self.texts().values() if len(text) <= _LONGEST_HEADING)
        return frozenset(filter(None, map(meaning, headings)))


def refusal(reason: Phrase) -> RefusedError:
    return RefusedError([Problem(None, reason)])


def column_name(column: int) -> str:
    """A column's name in a spreadsheet: A, B, … Z, AA."""
    before, letter = divmod(column, 26)
    return (column_name(before - 1) if before else "") + chr(ord("A") + letter)


def cell_name(row: int, column: int) -> str:
    return f"{column_name(column)}{row}"


def checked_column(column: int) -> int:
    if column >= MOST_COLUMNS:
        raise too_many_columns()
    return column


def too_many_rows() -> TooLargeError:
    return TooLargeError(Text("A table may have at most {limit} rows.", limit=exact(MOST_ROWS)))


def too_many_cells() -> TooLargeError:
    return TooLargeError(Text("A table may have at most {limit} filled cells.", limit=exact(MOST_CELLS)))


def too_many_columns() -> TooLargeError:
    return TooLargeError(Text("A table may have at most {limit} columns.", limit=exact(MOST_COLUMNS)))


def too_long_a_cell(row: int) -> TooLargeError:
    reason = Text(
        "Row {row} has a cell of more than {limit} characters.", row=str(row), limit=exact(LONGEST_CELL)
    )
    return TooLargeError(reason)


def within_limits(rows: Iterable[Row]) -> Iterator[Row]:
    """Yield the rows, and raise `TooLargeError` at the first one that is past a limit."""
    cells = characters = 0
    for count, row in enumerate(rows, 1):
        cells += len(row.cells)
        if count > MOST_ROWS + MOST_TITLE_ROWS:
            raise too_many_rows()
        if max(row.cells) >= MOST_COLUMNS:
            raise too_many_columns()
        if cells > MOST_CELLS:
            raise too_many_cells()
        lengths = [len(cell) for cell in row.cells.values() if isinstance(cell, str)]
        if max(lengths, default=0) > LONGEST_CELL:
            raise too_long_a_cell(row.number)
        # A workbook stores a text once, however many cells show it.
        check_size(characters := characters + sum(lengths))
        yield row
