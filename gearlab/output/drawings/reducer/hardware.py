"""Bought-in parts. Each is drawn along the x axis, and its seat is at the origin with the outside to +x."""

from typing import NamedTuple

from gearlab.output.drawings.kit.elements import Element, Line, Pen, placed
from gearlab.output.drawings.kit.geometry import Point, Shape, both_sides, box, disc, polygon, polyline, union
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import (
    BEARING_HEIGHT,
    BEARING_WIDTH,
    BOLT,
    BOLT_HEAD,
    BREATHER,
    WALL,
)


def cylinder(start: float, end: float, radius: float) -> Shape:
    return box(start, -radius, end, radius)


def ring(start: float, end: float, inner: float, outer: float) -> Shape:
    return both_sides(box(start, inner, end, outer))


class Hexagon(NamedTuple):
    """A hexagon head or nut. Its corners are two `thread` diameters apart."""

    start: float
    end: float
    thread: float


class Screw(NamedTuple):
    """A part that a spanner turns: the sections of its round lengths, and its hexagon."""

    turned: tuple[Shape, ...]
    hexagon: Hexagon

    def drawn(self, item: Item) -> list[Element]:
        return [*item.whole(*self.turned), *_hexagon(item, self.hexagon)]


BALL_RADIUS = 0.3 * BEARING_HEIGHT
EYE_CENTRE, EYE_OUTSIDE, EYE_INSIDE = 0.125, 0.11, 0.06
EYE_SHANK, EYE_COLLAR = cylinder(-0.1, 0, 0.03), cylinder(0, 0.035, 0.085)
PLUG_THREAD, GAUGE_THREAD = 0.045, 0.07
_THROUGH_WALL = -WALL - 0.02
_BREATHER_CAP = cylinder(BREATHER - 0.08, BREATHER - 0.03, 0.06).buffer(0.03, quad_segs=4)
BREATHER_SCREW = Screw((cylinder(-0.08, 0.15, 0.035), _BREATHER_CAP), Hexagon(0, 0.05, 0.07))
PLUG_SCREW = Screw(
    (cylinder(_THROUGH_WALL, 0, PLUG_THREAD), cylinder(0, 0.03, 0.085)), Hexagon(0.03, 0.1, 0.07)
)
GAUGE_BODY = union(ring(_THROUGH_WALL, 0, 0.04, GAUGE_THREAD), ring(0, 0.06, 0.04, 0.1))
GAUGE_GLASS = cylinder(0.01, 0.04, 0.055)


def bolt_screw(length: float, diameter: float = BOLT) -> Screw:
    return Screw((cylinder(-length, 0, diameter / 2),), Hexagon(0, BOLT_HEAD * diameter / BOLT, diameter))


def through_bolt(grip: float) -> tuple[Screw, Hexagon]:
    """A bolt and its nut, which are `grip` apart."""
    return bolt_screw(grip + 1.3 * BOLT), Hexagon(-grip - 0.85 * BOLT, -grip, BOLT)


def bolt_and_nut(item: Item, grip: float) -> list[Element]:
    bolt, nut = through_bolt(grip)
    return [*bolt.drawn(item), *_hexagon(item, nut)]


def bearing_rings(*, angular: bool) -> Shape:
    """The half section of a bearing's two rings without their grooves. Its bore is on the x axis."""
    width, height = BEARING_WIDTH, BEARING_HEIGHT
    outer = box(0, 0.7 * height, width, height)
    if angular:
        relief = [Point(0, 0.6 * height), Point(width / 2, 0.6 * height), Point(width / 2, 0.8 * height)]
        outer = outer.difference(polygon([*relief, Point(0, 0.87 * height)]))
    return union(box(0, 0, width, 0.3 * height), outer)


def bearing(item: Item, radius: float, *, angular: bool) -> list[Element]:
    """A ball bearing, from x = 0 outward. An angular-contact one takes thrust on the outer ring's +x side."""
    half = [
        *item.whole(box(0, 0, BEARING_WIDTH, BEARING_HEIGHT)),
        *item.cut(bearing_rings(angular=angular)),
        *item.whole(disc(Point(BEARING_WIDTH, BEARING_HEIGHT) / 2, BALL_RADIUS, coarse=True)),
    ]
    half = placed(half, to=Point(0, radius))
    return [*half, *placed(half, flip=True)]


def eye_bolt() -> list[Element]:
    outside, inside = (disc(EYE_CENTRE, radius, coarse=True) for radius in (EYE_OUTSIDE, EYE_INSIDE))
    return Item.EYE_BOLT.whole(EYE_SHANK, outside.difference(inside), EYE_COLLAR)


def breather() -> list[Element]:
    return [
        *BREATHER_SCREW.drawn(Item.BREATHER),
        Line(polyline(-0.08, 0.17), Pen.HIDDEN, Item.BREATHER.value),
    ]


def drain_plug() -> list[Element]:
    return PLUG_SCREW.drawn(Item.DRAIN_PLUG)


def sight_glass() -> list[Element]:
    item = Item.OIL_GAUGE
    return [*item.whole(cylinder(_THROUGH_WALL, 0.06, 0.04)), *item.cut(GAUGE_BODY), *item.whole(GAUGE_GLASS)]


def _hexagon(item: Item, hexagon: Hexagon) -> list[Element]:
    """A hexagon, seen across its corners."""
    start, end, thread = hexagon
    return item.whole(cylinder(start, end, thread), cylinder(start, end, thread / 2))
