"""The housing's true sizes, and the flat views on which a student measures them. All are in mm."""

from dataclasses import dataclass
from typing import NamedTuple

import shapely

from calculations.worm.solids import PairShape
from gearlab.output.drawings.kit.geometry import UP, Point, Shape, box, moved, pieces, surface, union
from gearlab.output.drawings.reducer.assembly import Assembly, assemble
from gearlab.output.drawings.reducer.feet import Feet
from gearlab.output.drawings.reducer.housing import Cutaway
from gearlab.output.drawings.reducer.layouts import LAYOUTS, Layout
from gearlab.output.models.shape import drawn_pair

Polygon = tuple[tuple[float, float], ...]

_DIGITS = 3
# In centre distances. Shapes that are nearer than this are joined, and finer detail is left out.
_FINEST = 0.001


class Circle(NamedTuple):
    x: float
    y: float
    diameter: float


@dataclass(frozen=True, slots=True)
class FlatView:
    """A view to measure on, with y up. A caliper touches the `outline` and the `holes` in it.

    The outline runs anticlockwise, and its first point is not repeated. The `details` are polygons inside
    it, which are only to be drawn, in their order.
    """

    outline: Polygon
    holes: tuple[Circle, ...] = ()
    details: tuple[Polygon, ...] = ()


@dataclass(frozen=True, slots=True)
class HousingSizes:
    """The sizes that the general view prints, under the names of the lab's inputs, and both bores.

    `views` has four views:

    - "length": its width is the overall length.
    - "width": its width is the overall width.
    - "base": from below, with the four mounting holes. The length runs along x.
    - "bores": the casting with the worm's bore and then the wheel's, whose centres are `aw` apart. The
      axes really cross, so the worm's bore is turned into the plane of the view.

    The overall height is the height of the view that `height_view` names.
    """

    overall_length: float
    overall_width: float
    overall_height: float
    bolt_spacing_length: float
    bolt_spacing_width: float
    bolt_hole: float
    worm_bore: float
    wheel_bore: float
    aw: float
    views: dict[str, FlatView]
    height_view: str


def housing_sizes(pair: PairShape, layout: str) -> HousingSizes:
    """The sizes of the typical reducer for this pair."""
    stance, aw = LAYOUTS[layout], pair.aw
    assembly = assemble(drawn_pair(pair), stance, {})
    across, into = stance.size_names
    feet = {across: assembly.across, into: assembly.into}
    views = {
        across: _silhouette(assembly.front, aw),
        # A plan has the size that goes into the front view upright.
        into: _silhouette(assembly.second, aw if stance.upright else aw * UP),
        "base": _base(feet["length"], feet["width"], aw),
        "bores": _bores(assembly, stance),
    }
    return HousingSizes(
        overall_length=_extent(views["length"], 0),
        overall_width=_extent(views["width"], 0),
        overall_height=_extent(views[across], 1),
        bolt_spacing_length=round(2 * feet["length"].spacing * aw, _DIGITS),
        bolt_spacing_width=round(2 * feet["width"].spacing * aw, _DIGITS),
        bolt_hole=round(assembly.hole * aw, _DIGITS),
        worm_bore=views["bores"].holes[0].diameter,
        wheel_bore=views["bores"].holes[1].diameter,
        aw=aw,
        views=views,
        height_view=across,
    )


def _silhouette(section: Cutaway, turn: Point) -> FlatView:
    """The reducer from outside. `turn` scales the section to mm, and turns it."""
    casting = union(*section.outside)
    whole = union(*(surface(shape) for shape in section.shapes), casting)
    whole = whole.buffer(_FINEST, join_style="mitre").buffer(-_FINEST, join_style="mitre")
    fitted = [surface(each.shape) for each in section.fitted]
    outside = [surface(shape.difference(casting)) for shape in fitted if not casting.contains(shape)]
    details = [section.walls, *(piece for shape in outside for piece in pieces(shape))]
    return FlatView(
        _polygon(max(pieces(whole), key=lambda piece: piece.area), turn),
        details=tuple(_polygon(shape, turn) for shape in details if shape.area > _FINEST / 2),
    )


def _base(length: Feet, width: Feet, aw: float) -> FlatView:
    centres = [Point(x * length.spacing, y * width.spacing) for y in (-1, 1) for x in (-1, 1)]
    return FlatView(
        _polygon(box(-length.span, -width.span, length.span, width.span), aw),
        tuple(_circle(centre, length.hole, aw) for centre in centres),
    )


def _bores(assembly: Assembly, layout: Layout) -> FlatView:
    size, aw = assembly.size, assembly.size.pair.aw
    section, turn = (
        (assembly.front, layout.front) if layout.worm_in_front else (assembly.second, layout.second)
    )
    holes = _circle(0, 2 * size.worm.bore, aw), _circle(turn.point(UP), 2 * size.wheel.bore, aw)
    return FlatView(_polygon(section.walls, aw), holes)


def _polygon(shape: Shape, turn: Point) -> Polygon:
    outline = shapely.orient_polygons(moved(shape.simplify(_FINEST), turn=turn))
    corners = shapely.get_coordinates(shapely.get_exterior_ring(outline))[:-1].round(_DIGITS)
    return tuple((x, y) for x, y in corners.tolist())


def _circle(centre: Point, diameter: float, aw: float) -> Circle:
    return Circle(*(round(size * aw, _DIGITS) for size in (centre.real, centre.imag, diameter)))


def _extent(view: FlatView, axis: int) -> float:
    places = [corner[axis] for corner in view.outline]
    return round(max(places) - min(places), _DIGITS - 1)
