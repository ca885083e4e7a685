"""The feet and their four bolt holes, in elevation and in plan."""

from dataclasses import dataclass

from gearlab.output.drawings.kit.elements import Line, Pen, body
from gearlab.output.drawings.kit.geometry import DOWN, UP, Point, box, circle, reach, union
from gearlab.output.drawings.kit.view import Axis, cross
from gearlab.output.drawings.reducer.housing import Cutaway
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import CORNER, FOOT, WALL

EDGE_IN_HOLES = 1.2
# How far the base is off the floor between its feet.
RELIEF = 0.04


@dataclass(frozen=True, slots=True)
class Feet:
    """The feet in one direction: the hole's diameter, half the holes' spacing and half the feet's span."""

    hole: float
    spacing: float
    span: float

    def heel(self, wall: float) -> float:
        """Where a foot begins. This and the outside of the housing's `wall` count from the middle."""
        return min(self.spacing - EDGE_IN_HOLES * self.hole, wall - 0.2)

    def stand(self, view: Cutaway) -> tuple[Point, Point]:
        """Put the section on its feet, and return the holes' lower ends."""
        hollow = view.hollow
        middle, wall = hollow.centre.real, hollow.width / 2 + WALL
        floor = -reach([view.walls, *(each.shape for each in view.fitted)], DOWN) - FOOT
        top, radius = floor + FOOT, self.hole / 2
        holes = Point(middle - self.spacing, floor), Point(middle + self.spacing, floor)
        heel = self.heel(wall)
        pads = [box(middle + way * heel, floor, middle + way * self.span, top) for way in (1, -1)]
        legs = [
            box(middle + way * (wall - WALL - CORNER), floor, middle + way * wall, hollow.bottom + 2 * CORNER)
            for way in (1, -1)
        ]
        bores = [box(hole.real - radius, floor, hole.real + radius, top) for hole in holes]
        view.behind[:0] = Item.HOUSING.whole(
            box(middle - wall, floor + RELIEF, middle + wall, hollow.bottom - WALL)
        )
        if self.spacing - self.hole > wall:
            view.outside += [*pads, *legs]
            view.fitted += Item.HOUSING.whole(*bores)
        else:  # the feet are beside the housing, behind the cutting plane
            view.behind += Item.HOUSING.whole(union(*pads, *legs).difference(view.cavity))
            view.fitted += [Line(bore.boundary, Pen.HIDDEN) for bore in bores]
        view.axes += [Axis(hole, hole + FOOT * UP) for hole in holes]
        return holes

    def lay_under(self, view: Cutaway, across: "Feet") -> tuple[Point, Point]:
        """Put the base under a plan, these feet running up the paper. Returns the right-hand holes."""
        middle = view.hollow.centre
        corner = Point(across.span, self.span)
        low, high = middle - corner, middle + corner
        view.behind[:0] = [
            *Item.HOUSING.whole(box(low.real, low.imag, high.real, high.imag)),
            *body(view.cavity),
        ]
        holes = [middle + Point(x * across.spacing, y * self.spacing) for x in (1, -1) for y in (-1, 1)]
        for hole in holes:
            view.behind.insert(2, Line(circle(hole, self.hole / 2)))
            view.fitted.append(Line(circle(hole, self.hole / 2), Pen.HIDDEN))
            view.axes += cross(hole, self.hole / 2)
        return holes[0], holes[1]
