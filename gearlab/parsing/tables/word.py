"""The tables of a DOCX document, and the paragraphs between them."""

import io
from collections.abc import Iterator
from functools import partial
from itertools import count, groupby
from typing import Any

import docx
from docx.oxml.ns import qn

from gearlab.parsing.tables import grid
from gearlab.parsing.tables.cells import text_cell
from gearlab.parsing.tables.grid import Cell, Row
from gearlab.parsing.tables.worksheets import Kind, Merge, Unread, Worksheet, from_paragraphs

# python-docx's elements. Its `Table` and `Paragraph` leave out content controls, equations and tracked
# insertions, and repeat a merged cell, so the elements under them are read.
Node = Any

_PARAGRAPH, _TABLE, _ROW, _CELL, _BOX = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:txbxContent"))
_TEXTS = (qn("w:t"), qn("m:t"))
_SIGNS = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}
# Text that a tracked change has removed, a paragraph's tab stops, and a second copy of each text box.
_NOT_SHOWN = (
    *map(qn, ("w:del", "w:moveFrom", "w:pPr")),
    "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback",
)


def docx_tables(content: bytes) -> Iterator[Unread]:
    """Each table and each run of paragraphs, in order. A table inside a cell comes after its own table."""
    numbers = count(1)
    body = docx.Document(io.BytesIO(content)).element.body
    for is_table, blocks in groupby(_blocks(body), lambda block: block.tag == _TABLE):
        if not is_table:
            yield Unread(Kind.PARAGRAPHS, "", partial(from_paragraphs, list(map(_text, blocks))))
            continue
        for table in blocks:
            name = str(next(numbers))
            yield Unread(Kind.TABLE, name, partial(_table, table, name))


def _children(node: Node, *tags: str) -> Iterator[Node]:
    """The nearest elements inside that have these tags, through any wrappers."""
    for child in node:
        if child.tag in tags:
            yield child
        elif child.tag not in _NOT_SHOWN:
            yield from _children(child, *tags)


def _blocks(node: Node) -> Iterator[Node]:
    """Paragraphs and tables, each followed by the text boxes and the tables that it holds."""
    for block in _children(node, _PARAGRAPH, _TABLE):
        yield block
        yield from _held_by(block)


def _held_by(block: Node) -> Iterator[Node]:
    for inner in _children(block, _TABLE, _BOX):
        if inner.tag == _BOX:
            yield from _blocks(inner)
        else:
            yield inner
            yield from _held_by(inner)


def _text(paragraph: Node) -> str:
    pieces = _children(paragraph, *_TEXTS, *_SIGNS, _BOX)
    return "".join(each.text or "" if each.tag in _TEXTS else _SIGNS.get(each.tag, "") for each in pieces)


def _table(table: Node, name: str) -> Worksheet:
    spans: dict[tuple[int, int], Merge] = {}
    rows = list(grid.within_limits(_rows(table, spans)))
    merges = tuple(span for span in spans.values() if (span.top, span.left) != (span.bottom, span.right))
    return Worksheet(Kind.TABLE, name, rows, merges=merges)


def _rows(table: Node, spans: dict[tuple[int, int], Merge]) -> Iterator[Row]:
    """Yield the filled rows, and note in `spans` what each cell covers."""
    tops: dict[int, int] = {}
    kept = (row for row in _children(table, _ROW) if not row.xpath("w:trPr/w:del"))
    for number, row in enumerate(kept, 1):
        filled: dict[int, Cell] = {}
        column = max(row.grid_before, 0)
        for cell in _children(row, _CELL):
            right = column + max(cell.grid_span, 1) - 1
            if cell.vMerge != "continue" or column not in tops:
                tops[column] = number
            spans[tops[column], column] = Merge(tops[column], column, number, right)
            paragraphs = (each for each in _children(cell, _PARAGRAPH, _TABLE) if each.tag == _PARAGRAPH)
            if text := text_cell("\n".join(map(_text, paragraphs))):
                filled[grid.checked_column(column)] = text
            column = right + 1
        if filled:
            yield Row(number, filled)
