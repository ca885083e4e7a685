"""The housing in its two sections, each with the shaft that lies in that plane.

An upright housing parts along the wheel's axis. One that lies down has a flat cover beside the wheel.
"""

from dataclasses import dataclass, field

from gearlab.output.drawings.kit.elements import Element, Line, placed
from gearlab.output.drawings.kit.geometry import LEFT, UP, Point, Shape, box, moved, polyline, union
from gearlab.output.drawings.kit.plates import Extent
from gearlab.output.drawings.kit.view import Axis, cross
from gearlab.output.drawings.reducer.hardware import bolt_and_nut, cylinder
from gearlab.output.drawings.reducer.layouts import Layout, Turn
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import CAP, CORNER, FLANGE, SHIM, WALL, Journal, Proportions
from gearlab.output.drawings.reducer.shafts import along_wheel, along_worm

_EVERYWHERE = 1000.0
FLANGE_THICKNESS = 1.1 * WALL
# How far a housing bolt stands from the wall.
JOINT_BOLT_OFFSET = 0.55 * FLANGE
# The lip inside the fixed support, which takes the thrust toward the wheel.
LIP_WIDTH, LIP_HEIGHT = 0.025, 0.035


@dataclass
class Cutaway:
    """A section of the reducer, to which parts are added.

    Within the region `cover`, the casting belongs to the cover.
    """

    cavity: Shape
    cover: Shape
    outside: list[Shape]
    inside: list[Shape]
    openings: list[Shape]
    fitted: list[Element]
    axes: list[Axis]
    behind: list[Element] = field(default_factory=list)

    @property
    def hollow(self) -> Extent:
        return Extent(*self.cavity.bounds)

    @property
    def walls(self) -> Shape:
        return self.outside[0]

    @property
    def shapes(self) -> list[Shape]:
        return [*self.outside, *(each.shape for each in (*self.behind, *self.fitted))]

    def elements(self) -> list[Element]:
        casting = union(union(*self.outside).difference(self.cavity), *self.inside)
        casting = casting.difference(union(*self.openings))
        return [
            *self.behind,
            *Item.HOUSING.cut(casting.difference(self.cover)),
            *Item.COVER.cut(casting.intersection(self.cover)),
            *self.fitted,
        ]

    def turned(self, turn: Turn) -> "Cutaway":
        return Cutaway(
            turn.shape(self.cavity),
            turn.shape(self.cover),
            [turn.shape(shape) for shape in self.outside],
            [turn.shape(shape) for shape in self.inside],
            [turn.shape(shape) for shape in self.openings],
            turn.elements(self.fitted),
            [Axis(turn.point(axis.start), turn.point(axis.end)) for axis in self.axes],
            turn.elements(self.behind),
        )

    def bolt_together(self, joint: Point, along: Point) -> None:
        """Add a flange with its bolt. It leaves the wall at `joint` and runs `along` the parting plane."""
        up = UP if along.real else LEFT
        flange = cylinder(-WALL / 2, FLANGE, FLANGE_THICKNESS)
        self.outside.append(moved(flange, to=joint, turn=along))
        seat = joint + JOINT_BOLT_OFFSET * along + FLANGE_THICKNESS * up
        self.fitted += placed(bolt_and_nut(Item.JOINT_BOLT, 2 * FLANGE_THICKNESS), to=seat, turn=up)


def cutaways(size: Proportions, layout: Layout) -> tuple[Cutaway, Cutaway]:
    """The front view and the second one, as they stand on paper."""
    sections = _mid_plane(size, layout), _across_worm(size, layout)
    front, second = sections if layout.worm_in_front else sections[::-1]
    return front.turned(layout.front), second.turned(layout.second)


def dome_radius(size: Proportions, layout: Layout) -> float:
    """The radius of the cavity's corners beyond the wheel."""
    return max({"below": 0.6, "side": 1.0}.get(layout.name, 0) * size.wheel_radius, CORNER)


def flat_joint(size: Proportions) -> float:
    """Where a flat cover meets the housing, along the wheel's axis."""
    return -size.half_width - WALL + FLANGE_THICKNESS


def _mid_plane(size: Proportions, layout: Layout) -> Cutaway:
    worm = size.worm
    cavity = _cavity(size, size.half_length, dome_radius(size, layout))
    bosses = [cylinder(way * size.boss, way * worm.face, worm.bore + WALL) for way in (1, -1)]
    lip = cylinder(size.boss - LIP_WIDTH, size.boss, worm.bore + WALL)
    cutaway = Cutaway(
        cavity,
        cover=_cover(layout) if layout.upright else union(),
        outside=[_walls(cavity), *_collars(worm, 0)],
        inside=[*bosses, lip],
        openings=[
            cylinder(-worm.face, 0, worm.bore),
            cylinder(0, size.boss, worm.bore - LIP_HEIGHT),
            cylinder(size.boss, worm.face, worm.bore),
        ],
        fitted=along_worm(size, dipped=layout.worm_dipped),
        axes=[_axis(worm, 0), *cross(UP, size.wheel_radius)],
        behind=[Line(cylinder(way * size.boss, way * worm.face, worm.bore).boundary) for way in (1, -1)],
    )
    if layout.upright:
        for way in (1, -1):
            cutaway.bolt_together(Point(way * (size.half_length + WALL), 1), way)
    return cutaway


def _across_worm(size: Proportions, layout: Layout) -> Cutaway:
    wheel, cavity = size.wheel, _cavity(size, size.half_width, CORNER)
    lid = flat_joint(size)
    cutaway = Cutaway(
        cavity,
        cover=_cover(layout) if layout.upright else box(-_EVERYWHERE, -_EVERYWHERE, lid, _EVERYWHERE),
        outside=[_walls(cavity), *_collars(wheel, 1)],
        inside=[],
        openings=[moved(cylinder(-wheel.face, wheel.face, wheel.bore), to=UP)],
        fitted=along_wheel(size),
        axes=[
            _axis(wheel, 1),
            Axis(-size.worm.bore, size.worm.bore),
            Axis(-size.worm.bore * UP, (1 + size.wheel_radius) * UP),
        ],
    )
    if not layout.upright:
        cutaway.bolt_together(Point(lid, size.roof + WALL), UP)
        cutaway.bolt_together(Point(lid, -size.sump - WALL), -UP)
        cutaway.outside.append(box(lid - FLANGE_THICKNESS, -size.sump - WALL, lid, size.roof + WALL))
        cutaway.behind.append(Line(polyline(Point(lid, -size.sump), Point(lid, size.roof))))
    return cutaway


def _cavity(size: Proportions, half: float, dome: float) -> Shape:
    """The inside of the housing. `dome` is the radius of the corners beyond the wheel."""
    low = box(-half, -size.sump, half, size.roof - dome + CORNER)
    high = box(-half, size.roof - 2.01 * dome, half, size.roof)
    return union(_rounded(low, CORNER), _rounded(high, dome)).convex_hull


def _rounded(rectangle: Shape, radius: float) -> Shape:
    return rectangle.buffer(-radius).buffer(radius, quad_segs=12)


def _walls(cavity: Shape) -> Shape:
    return cavity.buffer(WALL, quad_segs=4)


def _cover(layout: Layout) -> Shape:
    return box(-_EVERYWHERE, 1, _EVERYWHERE, _EVERYWHERE if layout.name == "below" else -_EVERYWHERE)


def _collars(journal: Journal, height: float) -> list[Shape]:
    return [moved(cylinder(-journal.face, journal.face, journal.collar), to=height * UP)]


def _axis(journal: Journal, height: float) -> Axis:
    return Axis(Point(-journal.tip, height), Point(journal.face + SHIM + CAP, height))
