"""Finding the table in a file: its sheet or its separator, and its header among the title rows."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache

from gearlab.parsing.tables import grid
from gearlab.parsing.tables.grid import Meaning, Row
from gearlab.parsing.tables.reading import read_worksheets


@dataclass(frozen=True)
class Table:
    """A table found in a file: its title rows, its header and the rows under that.

    `header` is None if no row has a known heading. A workbook sets `sheet`, and a text file `separator`.
    """

    titles: list[Row]
    header: Row | None
    rows: list[Row]
    meanings: frozenset[str]
    sheet: str = ""
    separator: str = ""


@dataclass(frozen=True)
class _HeaderRules:
    """The rules for recognising a header: what each heading means, and which headings are enough."""

    meaning: Meaning
    suffices: Callable[[frozenset[str]], bool]

    def split(self, filled: Iterable[Row], *, sheet: str = "", separator: str = "") -> Table:
        """Split the rows into titles, header and body.

        The header is the first of the rows with the best headings, since a title may contain one by chance.
        """
        rows = list(filled)
        found = [row.meanings(self.meaning) for row in rows[: grid.MOST_TITLE_ROWS]]
        if not any(found):
            return Table([], None, rows, frozenset(), sheet, separator)
        ranks = [
            (self.suffices(each), len(each), len(row.cells) > 1)
            for each, row in zip(found, rows, strict=False)
        ]
        place = ranks.index(max(ranks))
        return Table(rows[:place], rows[place], rows[place + 1 :], found[place], sheet, separator)


def find_table(content: bytes, meaning: Meaning, suffices: Callable[[frozenset[str]], bool]) -> Table:
    """Find the table in a file.

    In a workbook it is the first sheet with rows under a header that `suffices`, or else the sheet that comes
    nearest to that.
    """
    rules = _HeaderRules(cache(meaning), suffices)
    tables = [
        rules.split(each.unmerged(), sheet=each.name, separator=each.separator)
        for each in read_worksheets(content, rules.meaning)
        if not each.hidden
    ]
    table = next((each for each in tables if each.rows and suffices(each.meanings)), None) or max(
        tables, key=lambda each: (len(each.meanings), bool(each.rows)), default=rules.split([])
    )
    if len(table.rows) > grid.MOST_ROWS:
        raise grid.too_many_rows()
    return table
