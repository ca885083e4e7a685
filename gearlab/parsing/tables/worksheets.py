"""One sheet or table of a file, with all that the file says about it and nothing left out."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

from calculations.text import Phrase, Text
from gearlab.parsing.characters import visible
from gearlab.parsing.tables import grid
from gearlab.parsing.tables.cells import text_cell
from gearlab.parsing.tables.grid import Row

_LONGEST_NAME = 100


class Kind(StrEnum):
    """Where the rows come from."""

    SHEET = "sheet"  # of a workbook
    TABLE = "table"  # of a document
    PARAGRAPHS = "paragraphs"  # of a document, between its tables: a row for each line, split at tabs
    TEXT = "text"  # a whole CSV file, or pasted text


class Merge(NamedTuple):
    """A range of merged cells, with both ends. As in a `Row`, rows count from 1 and columns from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Worksheet:
    """The filled rows of one sheet or table, the hidden ones too.

    A merged cell stands only at its top left: see `unmerged`. `name` is a sheet's own name, or a table's
    number in its document. A row that a filter hides is among the `hidden_rows`. A sheet with a `fault` was
    too large to read, and has no rows.
    """

    kind: Kind
    name: str
    rows: list[Row]
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    merges: tuple[Merge, ...] = ()
    separator: str = ""
    fault: Phrase | None = None

    @property
    def title(self) -> Text:
        """What a message calls it, such as “Sheet “ПМ-21”” or “Table 2”."""
        if self.kind is Kind.SHEET:
            return Text("Sheet “{name}”", name=visible(self.name[:_LONGEST_NAME]))
        if self.kind is Kind.TABLE:
            return Text("Table {number}", number=self.name)
        if self.kind is Kind.PARAGRAPHS and self.rows:
            start = " ".join(self.rows[0].texts().values())[:30].rstrip()
            return Text("The text that begins “{start}”", start=start)
        return Text("The text")

    def unmerged(self) -> list[Row]:
        """The rows, with each merged cell copied into every filled row that it covers.

        Text is also copied into every column that it covers, unless it is a title.
        """
        if not self.merges:
            return self.rows
        rows = {row.number: replace(row, cells=dict(row.cells)) for row in self.rows}
        budget = grid.MOST_CELLS
        for top, left, bottom, right in self.merges:
            if top not in rows or (cell := rows[top].cells.get(left)) is None:
                continue
            is_heading = isinstance(cell, str) and cell[:1].isalpha() and len(rows[top].cells) > 1
            columns = range(left, min(right + 1, grid.MOST_COLUMNS) if is_heading else left + 1)
            numbers = range(top, min(bottom, top + grid.MOST_ROWS) + 1)
            if (budget := budget - len(numbers) * max(1, len(columns))) < 0:
                raise grid.too_many_cells()
            for number in rows.keys() & numbers:
                rows[number].cells.update(dict.fromkeys(columns, cell))
        in_order = (replace(row, cells=dict(sorted(row.cells.items()))) for row in rows.values())
        return list(grid.within_limits(in_order))


@dataclass
class Layout:
    """What a reader notes about rows and columns, apart from their cells."""

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)

    def worksheet(self, kind: Kind, name: str, rows: Iterable[Row], hidden: bool) -> Worksheet:
        """The worksheet of these rows. Reading them may add to this layout."""
        filled = list(grid.within_limits(rows))
        hidden_rows = frozenset(row.number for row in filled if row.number in self.hidden_rows)
        merges = tuple(sorted(self.merges))
        return Worksheet(kind, name, filled, hidden, hidden_rows, frozenset(self.hidden_columns), merges)


def from_paragraphs(paragraphs: Iterable[str]) -> Worksheet:
    lines = (line for paragraph in paragraphs for line in paragraph.split("\n"))
    # Tabs only line the words up, and a short word needs more of them.
    split = (list(filter(None, map(text_cell, line.split("\t")))) for line in lines)
    rows = (Row(number, dict(enumerate(texts)), len(texts)) for number, texts in enumerate(split, 1) if texts)
    return Worksheet(Kind.PARAGRAPHS, "", list(grid.within_limits(rows)))


class Unread(NamedTuple):
    """A worksheet that a format's reader has found. `read` reads it, and may find it too large."""

    kind: Kind
    name: str
    read: Callable[[], Worksheet]
    hidden: bool = False
