"""The sheets of an ODS workbook, and the tables and paragraphs of an ODT document."""

import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import count, groupby

from odfdo import Document, Element

from gearlab.parsing.tables import cells, grid
from gearlab.parsing.tables.grid import Cell, Row
from gearlab.parsing.tables.worksheets import Kind, Layout, Merge, Unread, Worksheet, from_paragraphs

# odfdo's `Table` expands repeated rows and cells, of which a sheet has a billion, so its elements are read.
_TABLE, _PARAGRAPHS = "table:table", ("text:p", "text:h")
_SIGNS = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_NOT_SHOWN = ("office:annotation", "text:note", "text:tracked-changes", "table:shapes")
_HIDDEN_SHEET_STYLES = "//style:style[style:table-properties/@table:display='false']/@style:name"
_DIGITS_IN_GROUPS = re.compile(r"\d+(?:[-/]\d+)+|0\d[\d ]*")


def opendocument_tables(content: bytes) -> Iterator[Unread]:
    document = Document(io.BytesIO(content))
    if document.body.tag != "office:spreadsheet":
        yield from _in_text(document.body)
        return
    hidden_styles = set(map(str, document.content.root.xpath(_HIDDEN_SHEET_STYLES)))
    for table in _children(document.body, _TABLE):
        name = table.get_attribute_string("table:name") or ""
        hidden = table.get_attribute_string("table:style-name") in hidden_styles
        yield Unread(Kind.SHEET, name, partial(_table, table, Kind.SHEET, name, hidden), hidden)


def _in_text(body: Element) -> Iterator[Unread]:
    numbers = count(1)
    for is_table, blocks in groupby(_blocks(body), lambda block: block.tag == _TABLE):
        if not is_table:
            yield Unread(Kind.PARAGRAPHS, "", partial(from_paragraphs, list(map(_text, blocks))))
            continue
        for table in blocks:
            name = str(next(numbers))
            yield Unread(Kind.TABLE, name, partial(_table, table, Kind.TABLE, name, False))


def _blocks(body: Element) -> Iterator[Element]:
    """Paragraphs and tables, each followed by the tables that it holds."""
    for block in _children(body, _TABLE, *_PARAGRAPHS):
        yield block
        yield from block.get_elements(f"descendant::{_TABLE}")


def _children(element: Element, *tags: str) -> Iterator[Element]:
    """The nearest elements inside that have these tags, through any wrappers."""
    for child in element.children:
        if (tag := child.tag) in tags:
            yield child
        elif tag not in (*_NOT_SHOWN, _TABLE):
            yield from _children(child, *tags)


def _text(element: Element) -> str:
    pieces = [element.text]
    for child in element.children:
        if (tag := child.tag) not in (*_NOT_SHOWN, _TABLE):
            pieces.append(_SIGNS.get(tag) or _text(child))
        pieces.append(child.tail or "")
    return "".join(pieces)


def _table(table: Element, kind: Kind, name: str, hidden: bool) -> Worksheet:
    layout, first = Layout(), 0
    for column in table.get_elements("table:table-column | */table:table-column | */*/table:table-column"):
        given = column.attributes
        end = first + _count(given, "columns-repeated")
        if _is_hidden(given):
            layout.hidden_columns.update(range(first, min(end, grid.MOST_COLUMNS)))
        first = end
    return layout.worksheet(kind, name, _rows(table, layout), hidden)


def _rows(table: Element, layout: Layout) -> Iterator[Row]:
    first = 1
    for row in _children(table, "table:table-row"):
        given = row.attributes
        end = first + _count(given, "rows-repeated")
        if filled := _cells(row, first, layout):
            for number in range(first, end):
                layout.hidden_rows.update([number] if _is_hidden(given) else [])
                yield Row(number, dict(filled))
        first = end


def _cells(row: Element, number: int, layout: Layout) -> dict[int, Cell]:
    filled: dict[int, Cell] = {}
    first = 0
    for each in _children(row, "table:table-cell", "table:covered-table-cell"):
        given = each.attributes
        end = first + _count(given, "columns-repeated")
        if each.tag == "table:table-cell" and (cell := _cell(each, given, number, first)) != "":
            filled |= dict.fromkeys(range(first, grid.checked_column(end - 1) + 1), cell)
            down, across = _count(given, "rows-spanned"), _count(given, "columns-spanned")
            if down * across > 1:
                layout.merges.append(Merge(number, first, number + down - 1, first + across - 1))
        first = end
    return filled


def _cell(cell: Element, given: dict[str, str], row: int, column: int) -> Cell:
    paragraphs = [_text(each) for each in _children(cell, *_PARAGRAPHS)]
    shown, kind = cells.text_cell("\n".join(paragraphs)), given.get("office:value-type")
    if given.get("calcext:value-type") == "error" or ("table:formula" in given and shown.startswith("#")):
        return cells.error_cell(shown, row, column)
    if kind in ("date", "time"):
        return cells.AS_DATE
    if kind == "boolean":
        return cells.flag_cell(given.get("office:boolean-value") == "true")
    if kind != "string" and "office:value" in given:
        return _number(float(given["office:value"]), shown, is_percent=kind == "percentage")
    if "table:formula" in given and not paragraphs and "office:string-value" not in given:
        return cells.not_calculated(row, column)
    return shown or cells.text_cell(given.get("office:string-value", ""))


def _number(value: float, shown: str, *, is_percent: bool) -> Cell:
    """The file stores what a cell shows, so its format need not be read."""
    digits = re.sub(r"\d", "0", shown) if _DIGITS_IN_GROUPS.fullmatch(shown) else ""
    return cells.NumberFormat(is_percent=is_percent, digits=digits).cell(value)


def _count(given: dict[str, str], what: str) -> int:
    return max(int(given.get(f"table:number-{what}", 1)), 1)


def _is_hidden(given: dict[str, str]) -> bool:
    return given.get("table:visibility", "visible") != "visible"
