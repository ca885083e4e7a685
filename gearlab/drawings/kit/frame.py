"""The standard sheet: frame and title block after GOST 2.104, form 1, and a parts list over the block."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from itertools import pairwise

from django.utils.translation import pgettext

from gearlab.drawings.kit.elements import Line, Pen
from gearlab.drawings.kit.geometry import Point, box, polyline
from gearlab.drawings.kit.lettering import MEDIUM, SMALL, Label, centred, wrapped
from gearlab.drawings.kit.plates import Extent, Mark, Plate

A4, A3 = Point(210, 297), Point(420, 297)

_BINDING, _MARGIN = 20, 5
_BLOCK = Point(185, 55)
_LIST_HEAD, _LIST_ROW = 15, 8
_LIST_COLUMNS = (0, 15, 135, 150, 185)
_PADDING = 0.4


@dataclass(frozen=True, slots=True)
class Part:
    number: int
    name: str
    quantity: int = 1


@dataclass(frozen=True, slots=True)
class Credits:
    """Who made the drawing: any text at all."""

    student: str = ""
    group: str = ""
    instructor: str = ""
    institution: str = ""

    @classmethod
    def of(cls, inputs: Mapping[str, object]) -> "Credits":
        return cls(*(str(inputs.get(field.name) or "") for field in fields(cls)))


def field_of(sheet: Point) -> Extent:
    """The room for views: over the title block on an upright sheet, to its left on a wide one."""
    left, bottom, right, top = _inside(sheet)
    if sheet.real < sheet.imag:
        return Extent(left, bottom + _BLOCK.imag, right, top)
    return Extent(left, bottom, right - _BLOCK.real, top)


def frame(sheet: Point, title: str, scale: str, signed: Credits, parts: Sequence[Part]) -> list[Plate]:
    inside = _inside(sheet)
    block = Plate.of([*_block_lines(), *_block_headings(), *_entries(title, scale, signed), *_list(parts)])
    border = Plate.of([Line(box(*inside).boundary)])
    return [border, block.shifted(Point(inside.right - _BLOCK.real, inside.bottom))]


def _inside(sheet: Point) -> Extent:
    return Extent(_BINDING, _MARGIN, sheet.real - _MARGIN, sheet.imag - _MARGIN)


def _block_lines() -> list[Line]:
    return [
        *_across((55,), 0, 185),
        *_across((30, 35), 0, 65),
        *_across((5, 10, 15, 20, 25, 40, 45, 50), 0, 65, Pen.THIN),
        *_across((15, 40), 65, 185),
        *_across((20, 35), 135, 185),
        *_upright((0, 17, 40, 55, 65), 0, 55),
        *_upright((7,), 30, 55),
        *_upright((135,), 0, 40),
        *_upright((150, 167), 20, 40),
        *_upright((140, 145), 20, 35, Pen.THIN),
        *_upright((155,), 15, 20),
    ]


def _block_headings() -> list[Label]:
    changes = (
        pgettext("title block", "Ch."),
        pgettext("title block", "Sh."),
        pgettext("title block", "Doc. no."),
        pgettext("title block", "Signed"),
        pgettext("title block", "Date"),
    )
    roles = {
        25: pgettext("title block", "Drawn"),
        20: pgettext("title block", "Checked"),
        15: pgettext("title block", "Process"),
        5: pgettext("title block", "Norms"),
        0: pgettext("title block", "Appr."),
    }
    marks = (
        pgettext("title block", "Stage"),
        pgettext("title block", "Mass"),
        pgettext("title block", "Scale"),
    )
    sheets = pgettext("title block", "Sheet"), pgettext("title block", "Sheets 1")
    return [
        *_row(changes, (0, 7, 17, 40, 55, 65), 30, 35),
        *(label for y, role in roles.items() for label in _cell(role, Extent(0, y, 17, y + 5), flush=True)),
        *_row(marks, (135, 150, 167, 185), 35, 40),
        *_row(sheets, (135, 155, 185), 15, 20),
    ]


def _entries(title: str, scale: str, signed: Credits) -> list[Label]:
    return [
        *_cell(title, Extent(65, 15, 135, 40), MEDIUM),
        *_cell(scale, Extent(167, 20, 185, 35), MEDIUM),
        *_cell(_surname_if_long(signed.student), Extent(17, 25, 40, 30), flush=True),
        *_cell(_surname_if_long(signed.instructor), Extent(17, 20, 40, 25), flush=True),
        *_cell(signed.institution, Extent(135, 4.5, 185, 15)),
        *_cell(signed.group, Extent(135, 0, 185, 5)),
    ]


def _surname_if_long(name: str) -> str:
    """The cell holds about ten letters. Names are written surname first, so the first word is kept."""
    lines = wrapped(name, 23 - 2 * _PADDING, most_lines=2)
    return name.split()[0] if len(lines) > 1 else name


def _list(parts: Sequence[Part]) -> list[Mark]:
    if not parts:
        return []
    head = _BLOCK.imag + _LIST_ROW * len(parts)
    headings = (
        pgettext("parts list", "Item"),
        pgettext("parts list", "Name"),
        pgettext("parts list", "Qty"),
        pgettext("parts list", "Note"),
    )
    marks: list[Mark] = [
        *_across((head, head + _LIST_HEAD), 0, _BLOCK.real),
        *_upright(_LIST_COLUMNS, _BLOCK.imag, head + _LIST_HEAD),
        *_row(headings, _LIST_COLUMNS, head, head + _LIST_HEAD),
    ]
    for index, part in enumerate(parts):
        top = head - index * _LIST_ROW
        bottom = top - _LIST_ROW
        marks += _across((bottom,), 0, _BLOCK.real, Pen.THIN)
        marks += _row((str(part.number), "", str(part.quantity), ""), _LIST_COLUMNS, bottom, top)
        marks += _cell(part.name, Extent(_LIST_COLUMNS[1] + 1, bottom, _LIST_COLUMNS[2], top), flush=True)
    return marks


def _across(heights: Iterable[float], left: float, right: float, pen: Pen = Pen.THICK) -> list[Line]:
    return [Line(polyline(Point(left, y), Point(right, y)), pen) for y in heights]


def _upright(places: Iterable[float], bottom: float, top: float, pen: Pen = Pen.THICK) -> list[Line]:
    return [Line(polyline(Point(x, bottom), Point(x, top)), pen) for x in places]


def _row(texts: Sequence[str], edges: Sequence[float], bottom: float, top: float) -> list[Label]:
    cells = (Extent(left, bottom, right, top) for left, right in pairwise(edges))
    return [label for text, cell in zip(texts, cells, strict=True) for label in _cell(text, cell)]


def _cell(text: str, cell: Extent, size: float = SMALL, *, flush: bool = False) -> list[Label]:
    pitch = 1.7 * size
    lines = wrapped(text, cell.width - 2 * _PADDING, size, most_lines=int(cell.height / pitch))
    middles = [cell.centre + Point(0, pitch * ((len(lines) - 1) / 2 - row)) for row in range(len(lines))]
    labels = [centred(words, middle) for words, middle in zip(lines, middles, strict=True)]
    if flush:
        return [Label(label.words, Point(cell.left + 1.5 * _PADDING, label.at.imag)) for label in labels]
    return labels
