"""The fittings that depend on the layout: the oil with its gauge and drain, the hatch, the eye bolts."""

from typing import NamedTuple

from gearlab.output.drawings.kit.elements import LIQUID, Area, Line, Pen, placed
from gearlab.output.drawings.kit.geometry import LEFT, RIGHT, UP, Point, box, moved, reach
from gearlab.output.drawings.reducer.hardware import (
    bolt_screw,
    breather,
    cylinder,
    drain_plug,
    eye_bolt,
    sight_glass,
)
from gearlab.output.drawings.reducer.housing import Cutaway
from gearlab.output.drawings.reducer.layouts import Layout
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import LID, PAD, WALL, Proportions

HATCH_RIM = 0.1
# Half of the hatch's opening, at right angles to the front view.
HATCH_HALF_DEPTH = 0.16
HATCH_SCREW = bolt_screw(0.11, 0.04)
EYE_BOSS = 0.09
# The oil's two ports: the radius and the height of a boss, and the drain's height above the bottom.
PORT_BOSS, PORT_PAD, DRAIN_HEIGHT = 0.11, 0.02, 0.045


class Top(NamedTuple):
    """Places across the front view, on top of the reducer.

    `half` is half the hatch's opening. The breather stands `vent` from the middle of the `hatch`.
    """

    hatch: float
    half: float
    vent: float
    eyes: tuple[float, float]


def top_of(size: Proportions, layout: Layout) -> Top:
    if layout.upright:
        return Top(0, 0.28, 0.14, (-0.8 * size.half_length, 0.8 * size.half_length))
    if layout.name == "side":
        return Top(0.04, 0.2, 0, (-size.sump, size.roof))
    return Top(size.roof - 0.55, 0.2, 0, (size.worm.collar + 0.2, size.roof - 0.03))


def eye_boss(view: Cutaway, x: float) -> tuple[float, float]:
    """The heights of the foot and the top of the boss under an eye bolt."""
    hollow = view.hollow
    under = view.walls.intersection(box(x - EYE_BOSS, hollow.bottom, x + EYE_BOSS, hollow.top + 1))
    seat = max(reach([under], UP), hollow.bottom) + PAD
    return seat - (0.35 if seat < hollow.top + WALL else 0.12), seat


def oil_level(size: Proportions, layout: Layout) -> float:
    """The height of the oil.

    It reaches the middle of the lowest ball if the worm dips in it, and otherwise part of the way up the
    wheel.
    """
    if layout.worm_dipped:
        return -size.lowest_ball
    return -1 - 0.7 * size.wheel_radius if layout.upright else -0.55 * size.wheel_radius


def add_fittings(front: Cutaway, second: Cutaway, size: Proportions, layout: Layout) -> None:
    level, top = oil_level(size, layout), top_of(size, layout)
    _fill(front, level)
    _hatch(front, top.hatch, top.half, top.vent)
    for x in top.eyes:
        _eye(front, x)
    if layout.upright:
        _fill(second, level)
        _hatch(second, 0, HATCH_HALF_DEPTH, vent=0)
        _oil_ports(second, level, gauge_side=LEFT)
    else:
        _oil_ports(front, level, gauge_side=RIGHT)


def _fill(view: Cutaway, level: float) -> None:
    hollow = view.hollow
    oil = view.cavity.intersection(box(hollow.left, hollow.bottom, hollow.right, level))
    view.behind[:0] = [Area(oil, LIQUID), Line(oil.boundary, Pen.THIN)]


def _oil_ports(view: Cutaway, level: float, gauge_side: Point) -> None:
    hollow = view.hollow
    ports = ((sight_glass(), gauge_side, level), (drain_plug(), LEFT, hollow.bottom + DRAIN_HEIGHT))
    for fitting, side, height in ports:
        seat = (reach([view.walls], side) + PORT_PAD) * side + height * UP
        view.outside.append(moved(cylinder(-WALL, 0, PORT_BOSS), to=seat, turn=side))
        view.fitted += placed(fitting, to=seat, turn=side)


def _hatch(view: Cutaway, x: float, half: float, vent: float) -> None:
    """Add the inspection hatch. `half` is half the opening. The breather stands `vent` from its middle."""
    seat = Point(x, view.hollow.top + WALL + PAD)
    opening = moved(cylinder(-WALL - PAD, 0, half), to=seat, turn=UP)
    view.outside.append(moved(cylinder(-WALL - PAD, 0, half + HATCH_RIM), to=seat, turn=UP))
    view.openings.append(opening.buffer(0.001, join_style="mitre"))
    view.behind.append(Line(opening.boundary))
    lid = Item.HATCH.cut(cylinder(0, LID, half + HATCH_RIM))
    for way in (1, -1):
        lid += placed(HATCH_SCREW.drawn(Item.HATCH), to=Point(LID, way * (half + HATCH_RIM / 2)))
    view.fitted += placed([*lid, *placed(breather(), to=Point(LID, -vent))], to=seat, turn=UP)


def _eye(view: Cutaway, x: float) -> None:
    foot, seat = eye_boss(view, x)
    view.outside.append(box(x - EYE_BOSS, foot, x + EYE_BOSS, seat))
    view.fitted += placed(eye_bolt(), to=Point(x, seat), turn=UP)
