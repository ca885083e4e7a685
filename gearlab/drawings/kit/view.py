"""A view: elements at their true size, and the annotations that find their places at a given scale."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import Protocol

from gearlab.drawings.kit.dimensions import Angular, Linear
from gearlab.drawings.kit.elements import BLACK, Area, Element, Line, Pen, placed, visible
from gearlab.drawings.kit.geometry import DOWN, LEFT, RIGHT, UP, Point, circle, heading, polyline, reach
from gearlab.drawings.kit.leaders import Leader, lead
from gearlab.drawings.kit.lettering import MEDIUM, Label, Words, depth_of, lettered, width_of
from gearlab.drawings.kit.paper import Paper, Place, arrowheads, reach_between
from gearlab.drawings.kit.plates import Extent, Mark, Plate

_AXIS_OVERSHOOT = 2.0
_CALLOUT_ANGLES = (165, 205)
_CUT_STROKE, _CUT_ARROW = 5.0, 6.0


@dataclass(frozen=True, slots=True)
class Axis:
    """A centre line. On paper it runs a little past both points."""

    start: Point
    end: Point

    def line(self, scale: float) -> Line:
        past = (self.end - self.start) / abs(self.end - self.start) * _AXIS_OVERSHOOT
        return Line(polyline(self.start * scale - past, self.end * scale + past), Pen.CENTRE)


def cross(centre: Point, radius: float) -> list[Axis]:
    return [Axis(centre - radius * way, centre + radius * way) for way in (RIGHT, UP)]


class Sign(Protocol):
    """An annotation that finds its own place once the dimensions are ruled."""

    def marks(self, paper: Paper) -> list[Mark]: ...


@dataclass(frozen=True, slots=True)
class Callout:
    """A thin circle round what is drawn again, enlarged, under this letter."""

    centre: Point
    radius: float
    letter: str

    def marks(self, paper: Paper) -> list[Mark]:
        centre, radius = self.centre * paper.scale, max(self.radius * paper.scale, 2)
        paper.taken.append(circle(centre, radius))
        label, lines = paper.letter(self._places(centre, radius))
        return [label, *(Line(line, Pen.THIN) for line in (circle(centre, radius), *lines))]

    def _places(self, centre: Point, radius: float) -> Iterator[Place]:
        words = lettered(self.letter, MEDIUM)
        shelf, lift = width_of(words) + 2, Point(1, depth_of(words) + 0.3)
        for out in count(radius + 5, 3):
            for way in map(heading, _CALLOUT_ANGLES):
                knee = centre + out * way
                yield Label(words, knee - shelf + lift), [polyline(centre + radius * way, knee, knee - shelf)]


@dataclass(frozen=True, slots=True)
class CuttingPlane:
    """The trace of an upright plane through `x`, looked at from the left."""

    x: float
    letter: str

    def marks(self, paper: Paper) -> list[Mark]:
        marks: list[Mark] = []
        x, words = self.x * paper.scale, lettered(self.letter, MEDIUM)
        for side in (UP, DOWN):
            start = x + (reach_between(paper.outlines, side, x - _CUT_ARROW - 5, x + 1) + 1.5) * side
            tip = start + (_CUT_STROKE - 1.5) * side
            stroke, shaft = polyline(start, start + _CUT_STROKE * side), polyline(tip - _CUT_ARROW, tip)
            paper.taken += [stroke, shaft]
            corner = tip - Point(_CUT_ARROW + width_of(words), MEDIUM / 2)
            label, _ = paper.letter((Label(words, corner - out), []) for out in count(1))
            marks += [
                Line(stroke, Pen.CUT),
                Line(shaft, Pen.THIN),
                Area(arrowheads((tip, RIGHT))[0], BLACK),
                label,
            ]
        return marks


@dataclass
class View:
    """Give the `sizes` of each side innermost first."""

    elements: Sequence[Element]
    axes: Sequence[Axis] = ()
    sizes: Sequence[Linear | Angular] = ()
    leaders: Sequence[Leader] = ()
    leader_sides: Sequence[Point] = (LEFT, RIGHT)

    @cached_property
    def seen(self) -> list[Element]:
        return visible(self.elements)

    @property
    def extent(self) -> Extent:
        return Plate.of(self.seen).extent

    def plate(self, scale: float, *, title: Words = (), signs: Sequence[Sign] = ()) -> Plate:
        elements = [*placed(self.seen, turn=scale), *(axis.line(scale) for axis in self.axes)]
        paper = Paper(elements, scale)
        ruled = [size.rule(paper) for size in self.sizes]
        marks: list[Mark] = [*elements, *(mark for sign in signs for mark in sign.marks(paper))]
        marks += lead(self.leaders, self.leader_sides, paper) if self.leaders else []
        marks += [dimension.lettered_on(paper) for dimension in ruled]
        if title:
            middle = (reach(paper.outlines, RIGHT) - reach(paper.outlines, LEFT)) / 2
            start = Point(middle - width_of(title) / 2, reach(paper.outlines, UP) + depth_of(title))
            marks.append(paper.letter((Label(title, start + up * UP), []) for up in count(1.5))[0])
        return Plate.of(marks)
