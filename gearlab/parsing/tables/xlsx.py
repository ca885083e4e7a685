"""The sheets of an XLSX workbook, as the values that a spreadsheet last showed."""

import re
from collections.abc import Iterator
from functools import partial

from gearlab.parsing.tables import cells, grid
from gearlab.parsing.tables.cells import NumberFormat
from gearlab.parsing.tables.grid import Cell, Row
from gearlab.parsing.tables.package import Element, Package
from gearlab.parsing.tables.worksheets import Kind, Layout, Merge, Unread, Worksheet

_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d+)")
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


def xlsx_sheets(package: Package) -> Iterator[Unread]:
    workbook = _Workbook(package)
    for sheet in package.elements(package.main, "sheet"):
        link = {name.rpartition(":")[2]: value for name, value in sheet.attributes.items()}["id"]
        kind, part = workbook.parts[link]
        if kind == "worksheet":
            hidden = sheet.attributes.get("state", "visible") != "visible"
            name = _unescaped(sheet.attributes["name"])
            yield Unread(Kind.SHEET, name, partial(workbook.read, part, name, hidden), hidden)


class _Workbook:
    """A reader of one workbook's sheets, shared strings and number formats."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self.parts = package.links(package.main)
        self._strings = [_string(each.text("t")) for each in self._elements("sharedStrings", "si")]
        self._formats = self._read_formats()
        # A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to do it.
        settings = package.elements(package.main, "calcPr")
        self._awaits_calculation = any(each.attributes.get("fullCalcOnLoad") in _TRUE for each in settings)

    def read(self, part: str, name: str, hidden: bool) -> Worksheet:
        layout = Layout()
        return layout.worksheet(Kind.SHEET, name, self._rows(part, layout), hidden)

    def _elements(self, kind: str, *wanted: str) -> Iterator[Element]:
        for each, part in self.parts.values():
            if each == kind and part in self._package:
                yield from self._package.elements(part, *wanted)

    def _read_formats(self) -> dict[str, NumberFormat]:
        """The number format of each style, by the style's number."""
        own, numbers = {}, []
        for each in self._elements("styles", "numFmt", "xf"):
            number = int(each.attributes.get("numFmtId", 0))
            if each.parent == "numFmts":
                own[number] = each.attributes["formatCode"]
            elif each.parent == "cellXfs":
                numbers.append(number)
        formats = {number: cells.excel_format(number, own.get(number)) for number in set(numbers)}
        return {str(style): formats[number] for style, number in enumerate(numbers)}

    def _rows(self, part: str, layout: Layout) -> Iterator[Row]:
        """Yield a sheet's filled rows, and note the rest in `layout`."""
        filled: dict[int, Cell] = {}
        number, column = 0, -1
        for each in self._package.elements(part, "c", "row", "col", "mergeCell"):
            if each.name == "c":
                row, column = (
                    _place(given) if (given := each.attributes.get("r")) else (number + 1, column + 1)
                )
                if each.inner and (cell := self._cell(each, row, column)) != "":
                    filled[grid.checked_column(column)] = cell
            elif each.name == "row":
                number = int(each.attributes.get("r", number + 1))
                if filled:
                    layout.hidden_rows.update([number] if _is_hidden(each, "ht") else [])
                    yield Row(number, filled)
                filled, column = {}, -1
            else:
                _note(each, layout)

    def _has_result(self, formula: Element) -> bool:
        if value := formula.text("v") or formula.text("t"):
            return not (value == "0" and self._awaits_calculation)
        # A formula that gave an empty text has an empty value.
        return formula.attributes.get("t") == "str" and "v" in formula.inner

    def _cell(self, cell: Element, row: int, column: int) -> Cell:
        kind, value = cell.attributes.get("t", "n"), cell.text("v")
        if "f" in cell.inner and not self._has_result(cell):
            return cells.not_calculated(row, column)
        if kind in ("inlineStr", "str") or not value:
            return _string(cell.text("t") or value)
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return cells.flag_cell(value in _TRUE)
        if kind == "e":
            return cells.error_cell(value, row, column)
        if kind == "d":
            return cells.AS_DATE
        return self._formats.get(cell.attributes.get("s", "0"), cells.PLAIN).cell(float(value))


def _note(element: Element, layout: Layout) -> None:
    """Note a merged range, or a range of columns if it is hidden."""
    given = element.attributes
    if element.name == "mergeCell":
        corners = given["ref"].split(":")
        layout.merges.append(Merge(*_place(corners[0]), *_place(corners[-1])))
    elif _is_hidden(element, "width") and len(layout.hidden_columns) < grid.MOST_COLUMNS:
        first, last = max(int(given["min"]), 1), min(int(given["max"]), grid.MOST_COLUMNS)
        layout.hidden_columns.update(range(first - 1, last))


def _is_hidden(line: Element, size: str) -> bool:
    """Whether a row or a column is hidden, or dragged to no size."""
    return line.attributes.get("hidden") in _TRUE or line.attributes.get(size) in ("0", "0.0")


def _string(escaped: str) -> str:
    return cells.text_cell(_unescaped(escaped))


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def _place(reference: str) -> tuple[int, int]:
    """The row of `B7`, from 1, and its column, from 0."""
    if not (parts := _REFERENCE.fullmatch(reference)):
        raise ValueError("not a cell's reference")
    column = 0
    for letter in parts[1].upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(parts[2]), column - 1
