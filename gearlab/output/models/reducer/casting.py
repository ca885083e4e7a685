"""The housing and its cover. They are made as one casting, and parted where the general view parts them."""

from manifold3d import Manifold

from calculations.worm.solids.mesh import Floats
from gearlab.output.drawings.kit.geometry import Point, polygon
from gearlab.output.drawings.reducer import housing as drawn
from gearlab.output.drawings.reducer.hardware import through_bolt
from gearlab.output.drawings.reducer.housing import FLANGE_THICKNESS, JOINT_BOLT_OFFSET
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import BOLT, CORNER, FLANGE, WALL
from gearlab.output.models.reducer.base import base_of
from gearlab.output.models.reducer.caps import cap_bolt_holes
from gearlab.output.models.reducer.fittings import Fittings
from gearlab.output.models.reducer.hardware import nut, screw
from gearlab.output.models.reducer.plan import Plan
from gearlab.output.models.reducer.ribs import ribs_of
from gearlab.output.models.reducer.solid import (
    COARSE,
    FAR,
    ORIGIN,
    X,
    Y,
    Z,
    block,
    fused,
    mesh_of,
    placed,
    placing,
    rod,
    turned,
)
from gearlab.output.models.scene import Node

_EDGE, _FILLET = 0.012, 0.035
# How far the joint's flange stands out along the sides that have no bolts: upright, and under a flat cover.
_SIDE_FLANGE, _FLAT_SIDE_FLANGE = 0.1, 0.03


def casting_nodes(plan: Plan, fittings: Fittings) -> list[Node]:
    """The housing, the cover, and the bolts between them."""
    walls = _box(plan, WALL)
    additions = [base_of(plan, walls), *_collars(plan), *_flanges(plan), *ribs_of(plan), *fittings.bosses]
    bolt_hole = rod(-2 * FLANGE_THICKNESS - 0.01, 0.01, 0.55 * BOLT, COARSE)
    holes = [*_bores(plan), *cap_bolt_holes(plan), *fittings.holes]
    holes += [placed(bolt_hole, seat) for seat in _bolt_seats(plan)]
    cavity = _box(plan, 0) - fused(_inner_bosses(plan))
    casting = fused([walls, *additions]) - fused([cavity, *holes])
    cover, housing = casting.split(_cover_region(plan))
    return [
        plan.node("housing", mesh_of(housing), "painted-iron", Item.HOUSING),
        plan.node("cover", mesh_of(cover), "painted-iron", Item.COVER, out=plan.cover_lift * plan.opening),
        *_joint_bolts(plan),
    ]


def _box(plan: Plan, wall: float) -> Manifold:
    """The cavity, with a `wall` of this thickness round it."""
    size, dome = plan.size, drawn.dome_radius(plan.size, plan.layout)
    x, z = size.half_length + wall, size.half_width + wall
    return block(
        (-x, -size.sump - wall, -z), (x, size.roof + wall, z), CORNER + wall, CORNER + wall, dome + wall
    )


def _both_ways(solid: Manifold, axis: Floats, centre: Floats) -> list[Manifold]:
    return [placed(solid, placing(way, centre)) for way in (axis, -axis)]


def _collars(plan: Plan) -> list[Manifold]:
    """The bosses for the bearing covers. The worm's are wider than the walls, and taper into them."""
    size, worm, wheel = plan.size, plan.size.worm, plan.size.wheel
    root, wall = size.half_length - 0.2, size.half_width + WALL
    tapered = [
        root,
        Point(root, worm.bore + WALL),
        Point(size.half_length, worm.collar),
        Point(worm.face, worm.collar),
        worm.face,
    ]
    fillet = [
        Point(wall + _FILLET * up, wheel.collar + _FILLET * out)
        for up, out in ((-0.1, 1.3), (0.13, 0.5), (0.5, 0.13), (1, 0))
    ]
    filleted = [fillet[0].real, *fillet, Point(wheel.face, wheel.collar), wheel.face]
    return [*_both_ways(turned(polygon(tapered)), X, ORIGIN), *_both_ways(turned(polygon(filleted)), Z, Y)]


def _inner_bosses(plan: Plan) -> list[Manifold]:
    # They are a little thicker than a wall, so they join the side walls instead of just touching them.
    size, radius = plan.size, plan.size.worm.bore + WALL + 0.005
    ends = (size.boss - drawn.LIP_WIDTH, size.worm.face), (-size.worm.face, -size.boss)
    return [placed(rod(start, end, radius), placing(X)) for start, end in ends]


def _bores(plan: Plan) -> list[Manifold]:
    size, worm = plan.size, plan.size.worm
    lengths = (
        (-FAR, 0, worm.bore),
        (0, size.boss + 0.01, worm.bore - drawn.LIP_HEIGHT),
        (size.boss, FAR, worm.bore),
    )
    return [
        *(placed(rod(*length), placing(X)) for length in lengths),
        placed(rod(-FAR, FAR, size.wheel.bore), placing(Z, Y)),
    ]


def _flanges(plan: Plan) -> list[Manifold]:
    """The two flanges of the joint. Their chamfers show the line between them."""
    size, thick = plan.size, FLANGE_THICKNESS
    if plan.layout.upright:
        x, z = size.half_length + WALL + FLANGE, size.half_width + WALL + _SIDE_FLANGE
        flange = placed(block((-x, -z, 0), (x, z, thick), 0.16, _EDGE), placing(Y, across=X))
        return [flange.translate((0, y, 0)) for y in (1, 1 - thick)]
    x, joint, out = size.half_length + WALL + _FLAT_SIDE_FLANGE, drawn.flat_joint(size), WALL + FLANGE
    far = 0.16 + drawn.dome_radius(size, plan.layout) / 2
    flange = block((-x, -size.sump - out, 0), (x, size.roof + out, thick), 0.18, _EDGE, far)
    return [flange.translate((0, 0, z)) for z in (joint, joint - thick)]


def _cover_region(plan: Plan) -> Manifold:
    """The space on the cover's side of the joint. A flat cover takes none of the worm's bosses."""
    size = plan.size
    if plan.layout.upright:
        return placed(rod(0, FAR, FAR, 4), placing(plan.up, Y))
    x = size.half_length + WALL + _FLAT_SIDE_FLANGE + _EDGE
    bosses = _both_ways(rod(size.half_length + 0.02, FAR, size.worm.collar + 0.002), X, ORIGIN)
    return block((-x, -FAR, -FAR), (x, FAR, drawn.flat_joint(size)), _EDGE) - fused(bosses)


def _bolt_seats(plan: Plan) -> list[Floats]:
    size, out, head = plan.size, WALL + JOINT_BOLT_OFFSET, FLANGE_THICKNESS * plan.opening
    if plan.layout.upright:
        x, z = size.half_length + out, size.half_width - 0.03
        spots = [(i * x, 1.0, j * z) for i in (-1, 1) for j in (-1, 1)]
    else:
        x, z = 0.5 * size.half_length, drawn.flat_joint(size)
        spots = [(i * x, y, z) for i in (-1, 1) for y in (-size.sump - out, size.roof + out)]
    return [placing(plan.opening, head + spot) for spot in spots]


def _joint_bolts(plan: Plan) -> list[Node]:
    bolt, hexagon = through_bolt(2 * FLANGE_THICKNESS)
    out, off = (plan.cover_lift + 0.35) * plan.opening, -0.13 * plan.opening
    return [
        plan.node(f"joint-{name}-{number}", mesh, "steel", Item.JOINT_BOLT, seat, way)
        for name, mesh, way in (("bolt", screw(bolt), out), ("nut", nut(hexagon), off))
        for number, seat in enumerate(_bolt_seats(plan), 1)
    ]
