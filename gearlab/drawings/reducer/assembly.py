"""The whole reducer, made to the student's overall and mounting sizes wherever they could be true."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from gearlab.drawings.kit.geometry import RIGHT, UP, Point, Shape, reach
from gearlab.drawings.reducer.feet import EDGE_IN_HOLES, Feet
from gearlab.drawings.reducer.fittings import fit_out
from gearlab.drawings.reducer.housing import Cutaway, cutaways
from gearlab.drawings.reducer.layouts import Layout
from gearlab.drawings.reducer.proportions import FLANGE, WALL, Proportions, Stretch, proportions
from gearlab.drawings.worm.pair import Pair

# How far each overall size can follow the student's, in centre distances.
_GIVE = {"x": (-0.36, 2.5), "y": (-0.1, 1.5), "z": (-0.36, 2.0)}
_ROUNDS = 6


@dataclass(frozen=True, slots=True)
class Assembly:
    """The holes are two of the four, as each view shows them."""

    size: Proportions
    front: Cutaway
    second: Cutaway
    front_holes: tuple[Point, Point]
    second_holes: tuple[Point, Point]
    hole: float


def assemble(pair: Pair, layout: Layout, given: Mapping[str, Any]) -> Assembly:
    """Build it, measure it and stretch it, until each overall size is the student's or a whole number."""
    stretch = dict.fromkeys(layout.axes, 0.0)
    assembly = _build(pair, layout, given, stretch)
    natural = _overall(assembly, layout)
    wanted = {}
    for axis, name in zip(layout.axes, (*layout.size_names, "height"), strict=True):
        least, most = (natural[axis] + give for give in _GIVE[axis])
        wanted[axis] = _plausible(given.get(f"overall_{name}"), least, most, natural[axis], pair.aw)
    for _ in range(_ROUNDS):
        errors = {axis: wanted[axis] - size for axis, size in _overall(assembly, layout).items()}
        better = {
            axis: min(max(stretch[axis] + errors[axis], _GIVE[axis][0]), _GIVE[axis][1]) for axis in stretch
        }
        if max(abs(better[axis] - stretch[axis]) for axis in stretch) < 1e-9:
            break
        stretch = better
        assembly = _build(pair, layout, given, stretch)
    return assembly


def outline(view: Cutaway) -> list[Shape]:
    return [*view.outside, *(each.shape for each in (*view.behind, *view.fitted))]


def _build(pair: Pair, layout: Layout, given: Mapping[str, Any], stretch: Mapping[Any, float]) -> Assembly:
    size = proportions(pair, Stretch(**stretch), upright=layout.upright)
    front, second = cutaways(size, layout)
    hole = _plausible(given.get("bolt_hole"), 0.03, 0.3, 0.11, pair.aw)
    spacings = [given.get(f"bolt_spacing_{name}") for name in layout.size_names]
    # The feet stand out on two opposite sides, clear of the flanges, and within the housing on the others.
    if layout.upright:
        across = _feet(front.hollow.width, -0.2, hole, spacings[0], pair.aw)
        into = _feet(second.hollow.width, 0.12 + hole, hole, spacings[1], pair.aw)
    else:
        across = _feet(front.hollow.width, FLANGE + hole / 2, hole, spacings[0], pair.aw)
        across = Feet(hole, across.spacing, max(across.span + stretch["y"], across.spacing + 0.6 * hole))
        into = _feet(second.hollow.height, -0.15, hole, spacings[1], pair.aw)
    front_holes = across.stand(front)
    second_holes = into.stand(second) if layout.upright else into.lay_under(second, across)
    fit_out(front, second, size, layout)
    return Assembly(size, front, second, front_holes, second_holes, hole)


def _feet(cavity: float, beyond_wall: float, hole: float, given: float | None, aw: float) -> Feet:
    wall = cavity / 2 + WALL
    spacing = _plausible(given, max(0.7 * wall, 3 * hole), 2 * wall + 2, 2 * (wall + beyond_wall), aw) / 2
    return Feet(hole, spacing, max(spacing + EDGE_IN_HOLES * hole, wall))


def _plausible(millimetres: float | None, least: float, most: float, typical: float, aw: float) -> float:
    """The student's size if it is within bounds, or else a typical one in whole millimetres."""
    if millimetres is not None and least <= millimetres / aw <= most:
        return millimetres / aw
    return math.ceil(typical * aw) / aw if aw >= 20 else typical


def _overall(assembly: Assembly, layout: Layout) -> dict[Any, float]:
    front, second = outline(assembly.front), outline(assembly.second)
    ways = (front, RIGHT), (second, RIGHT if layout.upright else UP), (front, UP)
    sizes = (reach(shapes, way) + reach(shapes, -way) for shapes, way in ways)
    return dict(zip(layout.axes, sizes, strict=True))
