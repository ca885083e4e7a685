"""Finding the tables whose names run across, with one input in each row."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, pairwise

from calculations.inputs import Number, Readings, Words
from calculations.sheet import Level
from calculations.text import Text
from gearlab.parsing.tables import grid, omissions, vocabulary
from gearlab.parsing.tables.blocks import SHIFTED, Block, Entry
from gearlab.parsing.tables.grid import Row
from gearlab.parsing.tables.header import Header, is_header
from gearlab.parsing.tables.headings import Column, Headings, is_unit
from gearlab.parsing.tables.notation import are_alike, is_comment, is_value
from gearlab.parsing.tables.omissions import Omissions

_MOST_ROWS_OF_WORDS = 1000
_SENTENCE = re.compile(r"\W*[^\W\d]{2,}\S* ")
_FEWEST_NUMBERED = 4


def blocks_across(
    rows: list[Row], headings: Headings, separator: str, left_out: Omissions
) -> Iterator[Block]:
    """Each table among the rows. They may stand one under another, or side by side."""
    headers = _headers(rows, headings)
    for row in rows[: headers[0].start] if headers else ():
        left_out.remark(row)
    ends = [*(header.start for header in headers[1:]), len(rows)]
    for header, end in zip(headers, ends, strict=False):
        under = rows[header.stop : end]
        names, columns = header.names(), header.columns()
        _check_units_are_attached(names, columns, separator)
        body = [row for row in under if _is_input(row, header, columns, left_out)]
        if separator and separator != ",":
            columns |= _unheaded_readings(names, columns, body)
        for place in (place for place, column in columns.items() if _is_spare_mean(column, columns)):
            left_out.add(omissions.column_named(place), omissions.MEAN, Level.NOTE)
        shifted = _shifted(body, header) if separator == "," else set()
        for places in _side_by_side(names, columns, headings):
            block = Block(
                {place: name for place, name in names.items() if place in places},
                {place: column for place, column in columns.items() if place in places},
                {row.number for row in (*header.rows, *body)},
            )
            for row in body:
                if cells := {place: cell for place, cell in row.cells.items() if place in places}:
                    fault = SHIFTED if row.number in shifted else None
                    block.entries.append(Entry(replace(row, cells=cells), fault=fault))
            yield block


def _headers(rows: list[Row], headings: Headings) -> list[Header]:
    of_words = (place for place, row in enumerate(rows) if _has_few_values(row))
    starts = [place for place in islice(of_words, _MOST_ROWS_OF_WORDS) if is_header(rows[place], headings)]
    if not starts:
        ranks = [
            (len(row.meanings(headings.meaning)), len(row.cells) > 1) for row in rows[: grid.MOST_TITLE_ROWS]
        ]
        starts = [ranks.index(max(ranks))] if ranks and max(ranks)[0] else []
    headers: list[Header] = []
    for place in starts:
        if not headers or (place >= headers[-1].stop and not headers[-1].has(rows[place])):
            headers.append(Header(rows, place, headers[-1].stop if headers else 0, headings))
    return headers


def _has_few_values(row: Row) -> bool:
    return 2 * sum(map(is_value, row.cells.values())) < len(row.cells)


def _check_units_are_attached(names: dict[int, str], columns: dict[int, Column], separator: str) -> None:
    for place, name in names.items():
        is_module = name == "m" and separator != ","
        if place not in columns and place - 1 in columns and is_unit(name) and not is_module:
            reason = Text(
                "The unit “{unit}” has a column of its own. Write it in brackets, as in “da1 (mm)”.",
                unit=name,
            )
            raise grid.refusal(reason)


def _is_input(row: Row, header: Header, columns: dict[int, Column], left_out: Omissions) -> bool:
    """Whether a row under the header is an input. Any other is listed as left out."""
    first = min(row.cells)
    takes_words = first in columns and isinstance(columns[first].field, Words)
    if header.has(row) or _numbers_the_columns(row):
        left_out.row(row, omissions.HEADER)
    elif isinstance(row.cells[first], str) and vocabulary.TOTAL.fullmatch(row.text(first)):
        left_out.row(row, omissions.TOTALS)
    elif is_comment(row) or (len(row.cells) == 1 and not takes_words and _SENTENCE.match(row.text(first))):
        left_out.remark(row)
    else:
        return True
    return False


def _numbers_the_columns(row: Row) -> bool:
    numbers = enumerate(sorted(row.cells), 1)
    return len(row.cells) >= _FEWEST_NUMBERED and all(row.text(place) == str(each) for each, place in numbers)


def _unheaded_readings(
    names: dict[int, str], columns: dict[int, Column], body: list[Row]
) -> dict[int, Column]:
    """The columns that continue the readings on their left. A merged heading is saved as text only once."""
    found: dict[int, Column] = {}
    for place in sorted({place for row in body for place in row.cells} - names.keys()):
        left = columns.get(place - 1) or found.get(place - 1)
        pairs = ((row.cells.get(place - 1), row.cells[place]) for row in body if place in row.cells)
        if left and isinstance(left.field, Readings) and all(map(are_alike, pairs)):
            found[place] = left
    return found


def _is_spare_mean(column: Column, columns: dict[int, Column]) -> bool:
    return column.is_mean and any(
        each.field is column.field and not each.is_mean for each in columns.values()
    )


def _shifted(body: list[Row], header: Header) -> set[int]:
    """The rows where an unquoted decimal comma has split a number, and moved every later cell."""
    width = max(row.width for row in header.rows)
    last_heading = max(max(row.cells) for row in header.rows)
    is_even = any(row.width == width for row in body)

    def is_shifted(row: Row) -> bool:
        if (last := max(row.cells)) > last_heading:
            return last >= width or row.text(last)[:1].isdigit()
        return is_even and row.width > width

    return {row.number for row in body if is_shifted(row)}


def _side_by_side(names: dict[int, str], columns: dict[int, Column], headings: Headings) -> list[range]:
    """The columns of each table, if the header has all the required names more than once."""
    keys = {place: columns[place].field.key for place in sorted(columns)}
    single = [place for place in keys if not isinstance(columns[place].field, Readings)]
    if not any(isinstance(columns[place].field, Number) for place in single):
        return [range(grid.MOST_COLUMNS)]
    cuts = [0]
    for place in single[1:]:
        before = {key for each, key in keys.items() if cuts[-1] <= each < place}
        after = {key for each, key in keys.items() if each >= place}
        if keys[place] in before and before & after >= headings.required:
            cuts.append(place - 1 if place - 1 in names and place - 1 not in columns else place)
    return [range(*ends) for ends in pairwise([*cuts, grid.MOST_COLUMNS])]
