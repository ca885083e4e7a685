"""Leaders after GOST 2.109: a dot on the part, and its number on a shelf. Shelves line up in columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from gearlab.drawings.kit.elements import BLACK, Area, Element, Line, Pen
from gearlab.drawings.kit.geometry import Point, disc, polyline, reach, toward
from gearlab.drawings.kit.lettering import Label, Words, depth_of, width_of
from gearlab.drawings.kit.paper import Paper

_SHELF, _PITCH, _STAND_OFF, _DOT = 7.0, 6.5, 4.0, 0.4
# A level leader would pass for a line of the part.
_RISE = 3.0


@dataclass(frozen=True, slots=True)
class Leader:
    """It starts at whichever of the `anchors` lies nearest to a column."""

    anchors: tuple[Point, ...]
    words: Words
    part: int | None = None


def lead(leaders: Sequence[Leader], sides: Sequence[Point], paper: Paper) -> list[Element | Label]:
    edges = {side: reach(paper.outlines, side) for side in sides}
    columns: dict[Point, list[tuple[Point, Leader]]] = {side: [] for side in sides}
    # Those with one anchor choose first; the rest then even out the columns.
    for leader in sorted(leaders, key=lambda leader: len(leader.anchors)):
        anchor, side = min(
            ((anchor * paper.scale, side) for anchor in leader.anchors for side in sides),
            key=lambda way: edges[way[1]] - toward(*way) + _PITCH / 2 * len(columns[way[1]]),
        )
        columns[side].append((anchor, leader))
    return [mark for side, column in columns.items() if column for mark in _column(column, side, paper)]


def _column(column: list[tuple[Point, Leader]], side: Point, paper: Paper) -> list[Element | Label]:
    column = sorted(column, key=lambda entry: entry[0].imag)
    x = (reach(paper.taken, side) + _STAND_OFF) * side.real
    knees = [Point(x, y) for y in _spread([anchor.imag + _RISE for anchor, _ in column])]
    _uncross(column, knees)
    marks: list[Element | Label] = []
    for (anchor, leader), knee in zip(column, knees, strict=True):
        width = width_of(leader.words)
        end = knee + max(_SHELF, width + 1) * side
        marks += [
            Line(polyline(anchor, knee, end), Pen.THIN, leader.part),
            Area(disc(anchor, _DOT), BLACK, leader.part),
            Label(leader.words, (knee + end - width) / 2 + Point(0, depth_of(leader.words) + 0.3)),
        ]
    paper.taken += [mark.shape for mark in marks]
    return marks


def _spread(wanted: list[float]) -> list[float]:
    """Heights a pitch apart and as near as may be to those wanted: crowded ones move as a block."""
    blocks: list[list[float]] = []
    for index, height in enumerate(wanted):
        blocks.append([height - index * _PITCH])
        while len(blocks) > 1 and _mean(blocks[-2]) > _mean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    return [base + index * _PITCH for index, base in enumerate(_mean(b) for b in blocks for _ in b)]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)


def _uncross(column: list[tuple[Point, Leader]], knees: list[Point]) -> None:
    """Swapping the shelves of two crossing leaders shortens them, so this comes to an end."""
    swapped = True
    while swapped:
        swapped = False
        for i, j in combinations(range(len(column)), 2):
            if polyline(column[i][0], knees[i]).crosses(polyline(column[j][0], knees[j])):
                column[i], column[j] = column[j], column[i]
                swapped = True
