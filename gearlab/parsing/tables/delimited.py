"""Reading CSV and similar files: lines of text, with a separator between the cells."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from calculations.inputs import RefusedError
from calculations.text import Text
from gearlab.parsing.tables import grid
from gearlab.parsing.tables.grid import Cell, Meaning, Row
from gearlab.parsing.values import is_blank

# The comma comes last, and so loses a tie: it also stands inside names and numbers.
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'\s*"?sep=([^\w"\r\n])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
# Excel's way to keep 007 or 1-11 as text.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
# A sentinel line, added after the last one. An unclosed quote swallows it, and is detected that way.
_END = "\uffff"


def best_separator(text: str, meaning: Meaning) -> str:
    return max(_separators(text), key=lambda each: _fit(text, each, meaning))


def _separators(text: str) -> str:
    """The separator that a `sep=` line declares, or else all that are worth trying."""
    if declared := _DECLARED.match(text):
        return declared[1]
    return "".join(each for each in _SEPARATORS if each in text or each == _SEPARATORS[0])


def _fit(text: str, separator: str, meaning: Meaning) -> tuple[int, int]:
    """A score for a separator.

    The right one gives the most known headings or, with no header, splits most rows.
    """
    top: list[Row] = []
    # A wrong separator may run into a limit that the right one does not.
    with suppress(RefusedError):
        for row in islice(delimited_rows(text, separator), grid.MOST_TITLE_ROWS):
            top.append(row)
    known = [row.meanings(meaning) for row in top]
    if not any(known):
        return 0, not top or 2 * sum(row.width > 1 for row in top) > len(top)
    ranks = [(len(each), len(row.cells) > 1) for each, row in zip(known, top, strict=True)]
    place = ranks.index(max(ranks))
    header = top[place]
    # The commas of “Last name, first name” are no separators if the rows below have none.
    is_alone = header.width > 1 and {row.width for row in top[place + 1 :]} == {1}
    return 1 if is_alone else 1 + len(frozenset().union(*known)), len(header.cells)


def delimited_rows(text: str, separator: str) -> Iterator[Row]:
    """The rows that have anything in them."""
    if max(text.count("\n"), text.count("\r")) > grid.LAST_ROW:
        raise grid.too_many_rows()
    for number, pieces in _records(text, separator):
        if any(pieces[grid.MOST_COLUMNS :]):
            raise grid.too_many_columns()
        kept = enumerate(pieces[: grid.MOST_COLUMNS])
        if cells := {column: _cell(piece) for column, piece in kept if piece and not is_blank(piece)}:
            yield Row(number, cells, len(pieces))


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    if declared := _DECLARED.match(text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    # A file opened in the wrong mode on Windows ends its lines with two carriage returns.
    lines = chain(io.StringIO(text.replace("\r\r\n", "\n"), newline=None), [_END])
    number = 0
    try:
        for number, pieces in enumerate(csv.reader(lines, delimiter=separator, skipinitialspace=True), 1):
            if pieces and pieces[-1].endswith(_END):
                break
            yield number, pieces
    except csv.Error:
        raise grid.too_long_a_cell(number + 1) from None
    if pieces != [_END]:
        raise grid.refusal(Text("Row {row} opens a quotation mark and never closes it.", row=str(number)))


def _cell(piece: str) -> Cell:
    kept = _KEPT_AS_TEXT.fullmatch(piece := piece.strip())
    return kept[1] if kept else piece
