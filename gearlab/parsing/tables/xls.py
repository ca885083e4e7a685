"""The sheets of an XLS workbook, the format of Excel 97 to 2003."""

import json
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

from gearlab.parsing.documents import LARGEST_DOCUMENT
from gearlab.parsing.tables import cells, grid
from gearlab.parsing.tables.cells import NumberFormat
from gearlab.parsing.tables.formats import locked, too_large_for_its_format
from gearlab.parsing.tables.grid import Cell, Row
from gearlab.parsing.tables.worksheets import Kind, Layout, Merge, Unread, Worksheet

_SCRIPT = Path(__file__).with_name("xls_script.py")
_TIMEOUT_SECONDS = 20
_MOST_CELLS = 200_000


def xls_sheets(content: bytes) -> Iterator[Unread]:
    # -P keeps this folder off the import path.
    command = [sys.executable, "-P", str(_SCRIPT), str(_MOST_CELLS), str(LARGEST_DOCUMENT)]
    done = subprocess.run(command, input=content, capture_output=True, timeout=_TIMEOUT_SECONDS, check=True)
    book = json.loads(done.stdout)
    if book.get("fault") == "locked":
        raise locked()
    if book.get("fault") == "damaged":
        raise ValueError("not a workbook")
    if "fault" in book or sum(len(sheet["cells"]) for sheet in book["sheets"]) > _MOST_CELLS:
        raise too_large_for_its_format()
    formats = {style: cells.excel_format(*each) for style, each in enumerate(book["formats"])}
    for sheet in book["sheets"]:
        yield Unread(Kind.SHEET, sheet["name"], partial(_sheet, sheet, formats), sheet["hidden"])


def _sheet(sheet: dict[str, Any], formats: dict[int, NumberFormat]) -> Worksheet:
    """xlrd counts rows from 0, and a range's end is the first place after it."""
    layout = Layout(
        {row + 1 for row in sheet["hidden_rows"]},
        set(sheet["hidden_columns"]),
        [Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet["merges"]],
    )
    return layout.worksheet(Kind.SHEET, sheet["name"], _rows(sheet["cells"], formats), sheet["hidden"])


def _rows(stored: list[list[Any]], formats: dict[int, NumberFormat]) -> Iterator[Row]:
    for number, row in groupby(stored, lambda cell: cell[0] + 1):
        read = (
            (column, _cell(kind, value, formats.get(style, cells.PLAIN), number, column))
            for _, column, kind, value, style in row
        )
        if filled := {grid.checked_column(column): cell for column, cell in read if cell != ""}:
            yield Row(number, filled)


def _cell(kind: str, value: Any, number_format: NumberFormat, row: int, column: int) -> Cell:
    if kind == "text":
        return cells.text_cell(value)
    if kind == "flag":
        return cells.flag_cell(bool(value))
    return cells.error_cell(value, row, column) if kind == "error" else number_format.cell(value)
