"""Reading a calculator's inputs from a file of tables. What is not used is listed, with the reason."""

from dataclasses import dataclass, replace

from calculations.calculator import Calculator
from calculations.inputs import Readings, RefusedError
from calculations.sheet import Finding, Level
from calculations.text import Text
from gearlab.parsing.records import Record
from gearlab.parsing.tables import grid, omissions
from gearlab.parsing.tables.across import blocks_across
from gearlab.parsing.tables.blocks import Block
from gearlab.parsing.tables.down import blocks_down
from gearlab.parsing.tables.headings import Headings
from gearlab.parsing.tables.omissions import Omissions
from gearlab.parsing.tables.reading import read_worksheets
from gearlab.parsing.tables.row_names import runs_down
from gearlab.parsing.tables.worksheets import Kind, Worksheet

_MOST_FINDINGS = 20


class Records(list[Record]):
    """A file's inputs, and all that was `left_out` of them."""

    left_out: list[Finding]


@dataclass
class _Found:
    """The tables of inputs in one worksheet."""

    worksheet: Worksheet
    left_out: Omissions
    blocks: list[Block]


def read_records(content: bytes, calculator: Calculator, *, only_first: bool = False) -> Records:
    """The inputs in every table of a file, or in its first. Raises `RefusedError` if there are none.

    Known columns are under their field's key, with numbers in the field's unit, and others under their
    heading. A cell that cannot be read is an `Unreadable`, for `calculate_typed` to refuse with its row.
    """
    headings = Headings(calculator)
    worksheets = read_worksheets(content, headings.meaning)
    found = [_tables_in(each, headings, is_alone=len(worksheets) == 1) for each in worksheets]
    wanted = _wanted([block for each in found for block in each.blocks], headings, found)
    records = Records()
    for each in found:
        for block in each.blocks:
            if id(block) in map(id, wanted[:1] if only_first else wanted):
                records += _records(block, each, calculator)
            else:
                each.left_out.add(omissions.rows_named(block.lines), _why_not(block, headings))
    if len(records) > grid.MOST_ROWS:
        raise grid.too_many_rows()
    records.left_out = [finding for each in found for finding in each.left_out.findings()]
    # Each result carries the warnings, since any one of them may be read alone.
    warnings = tuple(each for each in records.left_out if each.level is Level.WARNING)[:_MOST_FINDINGS]
    for record in records:
        record.findings = warnings
    return records


def _tables_in(worksheet: Worksheet, headings: Headings, *, is_alone: bool) -> _Found:
    left_out = Omissions(None if is_alone else worksheet.title, headings)
    if worksheet.fault or worksheet.hidden:
        left_out.add("", (omissions.TOO_LARGE, " ", worksheet.fault) if worksheet.fault else omissions.HIDDEN)
        return _Found(worksheet, left_out, [])
    rows = []
    for row in worksheet.unmerged():
        if row.number in worksheet.hidden_rows:
            left_out.row(row, omissions.HIDDEN_ROWS, Level.WARNING)
        else:
            rows.append(row)
    if runs_down(rows, headings):
        blocks = list(blocks_down(rows, worksheet.merges, headings, worksheet.separator, left_out))
    else:
        blocks = list(blocks_across(rows, headings, worksheet.separator, left_out))
        for block in blocks:
            _share_merged(block, worksheet)
    if not blocks:
        level = Level.NOTE if worksheet.kind is Kind.PARAGRAPHS else Level.WARNING
        left_out.add("", omissions.NO_TABLE, level)
    filled = {place for row in rows for place in row.cells} if blocks else set()
    for place in sorted(filled & worksheet.hidden_columns):
        left_out.add(omissions.column_named(place), omissions.HIDDEN_BUT_READ)
    return _Found(worksheet, left_out, blocks)


def _share_merged(block: Block, worksheet: Worksheet) -> None:
    """Give a number that is merged across several inputs to each. Across readings it is one reading."""
    entries = {entry.row.number: entry for entry in block.entries}
    single = {place for place, column in block.columns.items() if not isinstance(column.field, Readings)}
    for top, left, bottom, right in worksheet.merges:
        for number in entries.keys() & range(top, min(bottom, top + grid.MOST_ROWS) + 1):
            row = entries[number].row
            if left in single and left in row.cells:
                shared = {place: row.cells[left] for place in single if left < place <= right}
                entries[number].row = replace(row, cells=shared | row.cells)


def _wanted(blocks: list[Block], headings: Headings, found: list[_Found]) -> list[Block]:
    """The tables that name all the required inputs or, if none does, those that come nearest."""
    if not blocks:
        raise _no_header(headings, found)
    filled = [block for block in blocks if block.entries]
    if not filled:
        raise grid.refusal(Text("The table has no rows under its header."))
    nearest = max(filled, key=lambda block: (len(block.keys & headings.required), len(block.keys)))
    return [block for block in filled if block.keys >= nearest.keys & headings.required or block is nearest]


def _no_header(headings: Headings, found: list[_Found]) -> RefusedError:
    names = ", ".join(key for key in headings.fields if key in headings.required or not headings.required)
    reason = Text("No header was found. One row must name the columns: {names}.", names=names)
    unread = [each for each in found if each.worksheet.hidden or each.worksheet.fault]
    return grid.refusal((reason, *((" ", each.left_out.findings()[0].message) for each in unread[:3])))


def _why_not(block: Block, headings: Headings) -> Text:
    if not block.entries:
        return omissions.NO_ROWS
    if missing := [key for key in headings.fields if key in headings.required - block.keys]:
        return Text("Left out, because this table does not name {names}.", names=", ".join(missing))
    return omissions.ONLY_FIRST


def _records(block: Block, found: _Found, calculator: Calculator) -> list[Record]:
    records = []
    for entry, record in block.read(calculator, found.worksheet.separator):
        record.sheet = found.worksheet.name if found.left_out.title else ""
        if entry.column is None:
            record.place = found.left_out.place(omissions.rows_named({record.row}))
        else:
            record.column = grid.column_name(entry.column)
            record.place = found.left_out.place(omissions.column_named(entry.column))
        records.append(record)
    return records
