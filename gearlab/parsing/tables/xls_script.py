"""The script that reads an XLS workbook from standard input, and prints its sheets as JSON.

xlrd loops without end on some damaged files, and a small file can make it build a very large sheet. So it
runs in a process of its own, which imports nothing of GearLab.
"""

import io
import json
import sys
from contextlib import suppress
from itertools import islice
from typing import Any

import xlrd

_MOST_MEMORY = 400 * 2**20


def _workbook(content: bytes, most_cells: int) -> dict[str, Any]:
    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    sheets = []
    for place in range(book.nsheets):
        sheets.append(_sheet(book.sheet_by_index(place), most_cells))
        book.unload_sheet(place)
        most_cells = max(most_cells - len(sheets[-1]["cells"]), 0)
    formats = [
        (style.format_key, getattr(book.format_map.get(style.format_key), "format_str", None))
        for style in book.xf_list
    ]
    return {"formats": formats, "sheets": sheets}


def _sheet(sheet: Any, most_cells: int) -> dict[str, Any]:
    """The sheet, with no more cells than show that it has too many."""
    cells = (
        (row, column, *_typed(kind, sheet.cell_value(row, column)), sheet.cell_xf_index(row, column))
        for row in range(sheet.nrows)
        if any(value != "" for value in sheet.row_values(row))
        for column, kind in enumerate(sheet.row_types(row))
        if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
    )
    return {
        "name": sheet.name,
        "hidden": bool(sheet.visibility),
        "hidden_rows": [row for row, info in sheet.rowinfo_map.items() if info.hidden],
        "hidden_columns": [column for column, info in sheet.colinfo_map.items() if info.hidden],
        "merges": sheet.merged_cells,
        "cells": list(islice(cells, most_cells + 1)),
    }


def _typed(kind: int, value: Any) -> tuple[str, Any]:
    if kind == xlrd.XL_CELL_ERROR:
        return "error", xlrd.error_text_from_code.get(value, "#")
    return {xlrd.XL_CELL_TEXT: "text", xlrd.XL_CELL_BOOLEAN: "flag"}.get(kind, "number"), value


def _limit_memory() -> None:
    # Windows has no such limit, and macOS refuses it.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))


def _answer(most_cells: int, most_characters: int) -> dict[str, Any]:
    try:
        workbook = _workbook(sys.stdin.buffer.read(), most_cells)
    except xlrd.XLRDError as error:
        return {"fault": "locked" if "encrypted" in str(error) else "damaged"}
    # A workbook stores a text once, however many cells show it.
    texts = (cell[3] for sheet in workbook["sheets"] for cell in sheet["cells"] if cell[2] == "text")
    return workbook if sum(map(len, texts)) <= most_characters else {"fault": "too large"}


if __name__ == "__main__":
    _limit_memory()
    # xlrd prints some of its complaints.
    output, sys.stdout = sys.stdout, sys.stderr
    output.write(json.dumps(_answer(*map(int, sys.argv[1:]))))
