"""Finding the tables on a sheet: one under another, or side by side."""

from dataclasses import dataclass, field
from itertools import pairwise

from gearlab.classroom.rosters.columns import (
    Column,
    columns_of,
    lists_of_names,
    name_by_cells,
    name_by_headings,
)
from gearlab.classroom.rosters.headings import NAMES, ColumnKind, meaning
from gearlab.classroom.rosters.names import is_person
from gearlab.classroom.rosters.pieces import EMAIL
from gearlab.classroom.rosters.sheets import Line, Sheet
from gearlab.parsing.tables.grid import MOST_COLUMNS

_ALL_COLUMNS = range(MOST_COLUMNS)
# How far under a title such as “Студенти” the real header may be.
_TITLE_LINES = 10


@dataclass
class Table:
    """Lines that share their columns. `span` is the table's part of the sheet's width.

    A table with no `columns` is text around the tables, such as the titles above the first header.
    """

    lines: list[Line]
    span: range = _ALL_COLUMNS
    header: list[Line] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)

    def places(self, *kinds: ColumnKind) -> list[int]:
        return [column.place for kind in kinds for column in self.columns if column.kind is kind]


def tables_under_headers(sheet: Sheet) -> list[Table]:
    """The sheet's titles and then its tables, or nothing if it has no header. Each cell is in just one."""
    bands = [Table([])]
    for place, line in enumerate(sheet.lines):
        band = bands[-1]
        if band.header and not band.lines and _is_second_line(line, band.header):
            band.header.append(line)
        elif _starts_table(line, band, sheet.lines[place + 1 : place + _TITLE_LINES]):
            bands.append(Table([], header=[line]))
        else:
            band.lines.append(line)
    tables = [table for band in bands[1:] for table in _side_by_side(band)]
    for table in tables:
        table.columns = columns_of(_headings(table.header), table.lines)
        name_by_headings(table.columns, sheet.hidden_columns)
    return [bands[0], *tables] if tables else []


def tables_without_header(lines: list[Line], *, family_first: bool | None) -> list[Table]:
    """One table for each column of whole names, with the columns guessed from their cells."""
    columns = columns_of({}, lines)
    found = lists_of_names(columns)
    names = [place for place in found if any({found[0], place} <= line.cells.keys() for line in lines)]
    # What stands before the first list, such as its numbers, stands before each of the others too.
    before = names[0] - columns[0].place if names else 0
    tables = _cut(Table(lines), [max(place - before, last + 1) for last, place in pairwise(names)])
    for table in tables:
        table.columns = columns_of({}, table.lines)
        name_by_cells(table.columns, family_first=family_first)
    return tables


def _meanings(line: Line) -> set[ColumnKind]:
    return set(filter(None, map(meaning, line.cells.values())))


def _is_header(line: Line) -> bool:
    if _meanings(line).isdisjoint(NAMES):
        return False
    return not any(
        EMAIL.search(text) or (is_person(text) and not meaning(text)) for text in line.cells.values()
    )


def _is_certain_header(line: Line) -> bool:
    """A lone “Student” may also be a title, or somebody's role."""
    found = _meanings(line)
    return _is_header(line) and (len(found) > 1 or ColumnKind.LAST_FIRST in found)


def _starts_table(line: Line, band: Table, following: list[Line]) -> bool:
    if not _is_header(line) or any(line.cells == each.cells for each in band.header):
        return False
    if _is_certain_header(line):
        return True
    is_role = any(
        meaning(text) and each.cells.get(place) == text
        for each in following[:1]
        for place, text in line.cells.items()
    )
    return not (band.header or is_role or any(map(_is_certain_header, following)))


def _is_second_line(line: Line, header: list[Line]) -> bool:
    """Whether the line has the headings that stand under merged ones."""
    names = {place for place, text in header[0].cells.items() if meaning(text) in NAMES}
    is_beside = _meanings(line) and names.isdisjoint(line.cells) and not EMAIL.search(line.text)
    return len(header) == 1 and bool(_is_certain_header(line) or is_beside)


def _headings(header: list[Line]) -> dict[int, str]:
    """Each column's heading. Of two lines the lower one counts, unless only the upper one is known."""
    headings: dict[int, str] = {}
    for line in header:
        if not _meanings(line).isdisjoint(NAMES):
            headings = {place: text for place, text in headings.items() if meaning(text) not in NAMES}
        known = {place: text for place, text in headings.items() if meaning(text)}
        headings |= {place: text for place, text in line.cells.items() if meaning(text) or place not in known}
    return headings


def _side_by_side(band: Table) -> list[Table]:
    """Cut a band before each repeat of its heading of names."""
    headings = _headings(band.header)
    named = [place for place in sorted(headings) if meaning(headings[place]) in NAMES]
    names = [place for place in named if headings[place] == headings[named[0]]]
    before = {text for place, text in headings.items() if place < named[0]}
    cuts = []
    for last, place in pairwise(names):
        cut = place
        while cut - 1 > last and headings.get(cut - 1) in (*before, None) and place - cut < named[0]:
            cut -= 1
        cuts.append(cut)
    return _cut(band, cuts)


def _cut(band: Table, cuts: list[int]) -> list[Table]:
    if not cuts:
        return [band]
    tables = [Table([], range(*ends)) for ends in pairwise([0, *cuts, MOST_COLUMNS])]
    for line in band.header:
        for place, part in line.cut(cuts).items():
            tables[place].header.append(part)
    for line in band.lines:
        for place, part in line.cut(cuts).items():
            tables[place].lines.append(part)
    return tables
