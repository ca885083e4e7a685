"""Dimensions after GOST 2.307. Each measures its own points, so its text cannot differ from the drawing.

They are laid out in two passes. First `rule` draws the lines of them all. Then each text takes the first free
place that `places` offers.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import ClassVar

from calculations.text import Sexagesimal, Symbol
from gearlab.output.drawings.kit.elements import BLACK, Area, Element, Line, Pen
from gearlab.output.drawings.kit.geometry import RIGHT, UP, Point, Shape, arc, heading, polyline, toward
from gearlab.output.drawings.kit.lettering import (
    Label,
    Words,
    centred,
    depth_of,
    numeral,
    statement,
    width_of,
)
from gearlab.output.drawings.kit.paper import FAR, Paper, Place, arrowheads
from gearlab.runtime.languages import plain

DIAMETER_SIGN = "Ø"

_FROM_OUTLINE, _BETWEEN_ROWS, _ARC_FROM_OUTLINE = 10.0, 7.0, 6.0
_OVERSHOOT, _TAIL, _LIFT, _SLIDE = 1.5, 4.5, 0.8, 2.0
_ROOM_FOR_ARROWS = 7.0
# Texts that overflow look tidier on one side, so that side is tried for this many mm before the other.
_ONE_SIDE_FIRST = 14.0
# A text that is wider than its line by no more than this stays in the middle, raised above the extension
# lines.
_OVERHANG, _RAISE = 3.0, 1.2
_HALF_LAST_DIGIT = 0.005


@dataclass(frozen=True)
class Linear:
    """A linear dimension: the distance between two points, perpendicular to the `side` where it is written.

    If it is `stated` to be something else, that is written instead, underlined as not to scale. A text that
    has no room goes on to the left or down, or with `overflow_forward` to the right or up.
    """

    start: Point
    end: Point
    side: Point
    symbol: Symbol | None = None
    relation: str = "="
    prefix: str = ""
    suffix: str = ""
    stated: float | None = None
    overflow_forward: bool = False
    alert: bool = False
    # Whether the text may stand on the blank face of a part.
    on_parts: ClassVar[bool] = False

    @property
    def along(self) -> Point:
        """The way in which its text reads: to the right, or upward. The `side` may be at any slant."""
        way = self.side * UP
        return way if (round(way.real, 9), way.imag) > (0, 0) else -way

    @property
    def length(self) -> float:
        return abs(toward(self.end - self.start, self.along))

    @property
    def to_scale(self) -> bool:
        return self.stated is None or abs(self.stated - self.length) < _HALF_LAST_DIGIT

    @cached_property
    def words(self) -> Words:
        value = numeral(round(self.length, 9) if self.stated is None else self.stated)
        return statement(self.symbol, self.prefix + value + self.suffix, self.relation)

    def reserve(self, paper: Paper) -> None:
        """Reserve room for the extension lines, before their length is known."""
        feet = self.start * paper.scale, self.end * paper.scale
        paper.reserved += [polyline(foot, foot + FAR * self.side) for foot in feet]

    def rule(self, paper: Paper) -> "Dimension":
        feet = sorted((self.start * paper.scale, self.end * paper.scale), key=lambda p: toward(p, self.along))
        band = feet[0] - self.along, feet[1] + self.along
        row = max(
            max(toward(foot, self.side) for foot in feet) + _BETWEEN_ROWS,
            paper.reach_between(self.side, *band) + _FROM_OUTLINE,
            paper.rows_between(self.side, *band) + _BETWEEN_ROWS,
        )
        row = self._off_extensions(row, band, paper)
        first, last = (foot + (row - toward(foot, self.side)) * self.side for foot in feet)
        paper.extensions += [(feet[0], first), (feet[1], last)]
        extensions = [
            polyline(foot, tip + _OVERSHOOT * self.side)
            for foot, tip in zip(feet, (first, last), strict=True)
        ]
        ends = (first, -self.along), (last, self.along)
        return ruled_dimension(self, paper, (feet[0], feet[1]), polyline(first, last), ends, extensions)

    def _off_extensions(self, row: float, band: tuple[Point, Point], paper: Paper) -> float:
        """The row, moved beyond any extension line that would run along it or through its text."""
        low, high = (toward(end, self.along) for end in band)
        for line in paper.extensions:
            first, last = sorted(toward(end, self.along) for end in line)
            level = toward(line[0], self.side)
            if (
                last - first > _OVERSHOOT
                and first < high
                and low < last
                and -_OVERSHOOT < row - level < _BETWEEN_ROWS
            ):
                row = level + _BETWEEN_ROWS
        return row

    def places(self, ruled: "Dimension") -> Iterator[Place]:
        """Places for the text: over the middle of the line, then toward its ends, then beyond either end."""
        (first, last), along, width = ruled.tips, self.along, width_of(self.words)
        slack = (abs(last - first) - width) / 2
        if slack > 0:
            yield self._place(first + slack * along, [])
        for shift in range(int(_SLIDE), int(slack), int(_SLIDE)):
            for sign in (1, -1):
                yield self._place(first + (slack + sign * shift) * along, [])
        if -_OVERHANG < slack < 1 and ruled.lines[0].length >= _ROOM_FOR_ARROWS and UP * along == self.side:
            yield self._place(first + slack * along + _RAISE * self.side, [])
        for beyond in count(_TAIL - 1, _SLIDE):
            for forward, distance in (
                (self.overflow_forward, beyond),
                (not self.overflow_forward, beyond - _ONE_SIDE_FIRST),
            ):
                if distance >= _TAIL - 1:
                    tip, way = (last, along) if forward else (first, -along)
                    end = tip + (distance + width) * way
                    yield self._place(end - width * along if forward else end, [polyline(tip, end)])

    def _place(self, base: Point, lines: list[Shape]) -> Place:
        up = UP * self.along
        lift = _LIFT if self.to_scale else _LIFT + 0.3
        label = Label(self.words, base + (lift + depth_of(self.words)) * up, self.along, self.alert)
        if not self.to_scale:
            under = label.at - (depth_of(self.words) + 0.1) * up
            lines.append(polyline(under, under + width_of(self.words) * self.along))
        return label, lines


def diameter(centre: Point, size: float, side: Point, symbol: Symbol, *, alert: bool = False) -> Linear:
    radius = size / 2 * side * UP
    return Linear(centre - radius, centre + radius, side, symbol, prefix=DIAMETER_SIGN, alert=alert)


def angle_text(degrees: float) -> str:
    return plain(Sexagesimal(degrees)).removesuffix("00″").removesuffix("00′")


@dataclass(frozen=True)
class Angular:
    """An angular dimension from `start` to `end` degrees, anticlockwise.

    Its legs run `back` beyond the apex.
    """

    apex: Point
    start: float
    end: float
    symbol: Symbol | None = None
    back: float = 0
    shelf: Point = RIGHT
    alert: bool = False
    suffix: str = ""
    on_parts: ClassVar[bool] = False

    @cached_property
    def words(self) -> Words:
        return statement(self.symbol, angle_text(self.end - self.start) + self.suffix)

    def rule(self, paper: Paper) -> "Dimension":
        apex, legs = self.apex * paper.scale, (heading(self.start), heading(self.end))
        radius = max(_FROM_OUTLINE, paper.reach_in_sector(apex, *legs) + _ARC_FROM_OUTLINE)
        middle = heading((self.start + self.end) / 2)
        paper.dimension_lines.append(
            polyline(*(apex + (radius + _OVERSHOOT) * way for way in (*legs, middle)))
        )
        line = arc(apex, radius, self.start, self.end)
        back = self.back * paper.scale
        extensions = [polyline(apex - back * leg, apex + (radius + _OVERSHOOT) * leg) for leg in legs]
        ends = (apex + radius * legs[0], -UP * legs[0]), (apex + radius * legs[1], UP * legs[1])
        return ruled_dimension(self, paper, (apex, apex), line, ends, extensions)

    def places(self, ruled: "Dimension") -> Iterator[Place]:
        """Places for the text: outside the arc if that is long enough, or else on a shelf toward `shelf`."""
        words, (apex, _), (first, last) = self.words, ruled.feet, ruled.tips
        half, middle = width_of(words) / 2, heading((self.start + self.end) / 2)
        ends = (first, -UP * heading(self.start)), (last, UP * heading(self.end))
        tip, out = max(ends, key=lambda end: toward(end[1], self.shelf))
        tail = tip + _TAIL * out
        for slide in count(0.5):
            if abs(last - first) > half:
                label = centred(words, apex + (abs(last - apex) + 2.5 + slide) * middle)
                yield replace(label, alert=self.alert), []
            else:
                under_text = tail + (half + _SLIDE * slide) * self.shelf
                label = Label(words, under_text + Point(-half, _LIFT + depth_of(words)), alert=self.alert)
                yield label, [polyline(tip, tail, under_text + half * self.shelf)]


@dataclass(frozen=True, slots=True)
class Dimension:
    """A dimension laid out on paper. `feet` are the points measured, and `tips` the points of the arrows.

    `shelves` are those of its `lines` that carry the text.
    """

    size: Linear | Angular
    scale: float
    feet: tuple[Point, Point]
    tips: tuple[Point, Point]
    lines: tuple[Shape, ...]
    arrows: tuple[Shape, ...]
    label: Label
    shelves: tuple[Shape, ...] = ()

    def lettered_on(self, paper: Paper) -> "Dimension":
        label, lines = paper.letter(self.size.places(self), on_parts=self.size.on_parts)
        return replace(self, label=label, lines=(*self.lines, *lines), shelves=tuple(lines))

    @property
    def elements(self) -> list[Element]:
        pen = Pen.THICK if self.size.alert else Pen.THIN
        return [*(Line(line, pen) for line in self.lines), *(Area(arrow, BLACK) for arrow in self.arrows)]


def ruled_dimension(
    size: Linear | Angular,
    paper: Paper,
    feet: tuple[Point, Point],
    line: Shape,
    ends: tuple[tuple[Point, Point], tuple[Point, Point]],
    extensions: list[Shape],
) -> Dimension:
    """Lay out a dimension's lines and arrows.

    `ends` are the tips, each with its outward direction. Arrows that have no room inside point in from
    outside.
    """
    inside = line.length >= _ROOM_FOR_ARROWS
    arrows = tuple(arrowheads(*((tip, out if inside else -out) for tip, out in ends)))
    tails = [] if inside else [polyline(tip, tip + _TAIL * out) for tip, out in ends]
    lines = (line, *tails, *extensions)
    paper.dimension_lines += [line, *tails]
    paper.taken += lines
    tips = ends[0][0], ends[1][0]
    return Dimension(size, paper.scale, feet, tips, lines, arrows, Label(size.words, tips[0]))
