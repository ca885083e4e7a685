"""The hatch, the eye bolts, the oil gauge and the drain plug, with what the casting needs for each."""

from dataclasses import dataclass, field

from manifold3d import Manifold

from calculations.worm.solids.mesh import Floats
from gearlab.output.drawings.reducer import fittings as drawn
from gearlab.output.drawings.reducer.fittings import HATCH_HALF_DEPTH, HATCH_RIM, HATCH_SCREW
from gearlab.output.drawings.reducer.hardware import (
    BREATHER_SCREW,
    EYE_SHANK,
    GAUGE_THREAD,
    PLUG_SCREW,
    PLUG_THREAD,
)
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import CORNER, LID, PAD, WALL
from gearlab.output.models.reducer.hardware import eye_bolt, hole_for, oil_gauge, screw
from gearlab.output.models.reducer.plan import Plan
from gearlab.output.models.reducer.solid import ORIGIN, X, Z, block, fused, mesh_of, placed, placing, rod
from gearlab.output.models.scene import Node

# The general view turns both oil ports into its cutting plane. In an upright housing they flank the ribs.
_PORTS_APART = 0.48
_BOSS_SIDES = 24


@dataclass
class Fittings:
    """Parts, the `bosses` that are cast for them, and the `holes` that are cut for them."""

    nodes: list[Node] = field(default_factory=list)
    bosses: list[Manifold] = field(default_factory=list)
    holes: list[Manifold] = field(default_factory=list)


def fittings_of(plan: Plan) -> Fittings:
    fittings = Fittings()
    # With an upright worm, the top belongs to the housing and not to the cover.
    carried = ORIGIN if plan.layout.name == "vertical" else plan.cover_lift * plan.opening
    _add_hatch(fittings, plan, carried)
    _add_eyes(fittings, plan, carried)
    _add_oil_ports(fittings, plan)
    return fittings


def _add_hatch(fittings: Fittings, plan: Plan, carried: Floats) -> None:
    top, seat = drawn.top_of(plan.size, plan.layout), plan.assembly.front.hollow.top + WALL + PAD
    place, x, y = plan.on_top(top.hatch, 0, seat), top.half + HATCH_RIM, HATCH_HALF_DEPTH + HATCH_RIM
    corners = [(i * (x - HATCH_RIM / 2), j * (y - HATCH_RIM / 2)) for i in (-1, 1) for j in (-1, 1)]
    holes = fused(hole_for(HATCH_SCREW.turned[0]).translate((*corner, LID)) for corner in corners)
    opening = block(
        (-top.half, -HATCH_HALF_DEPTH, -WALL - PAD - CORNER), (top.half, HATCH_HALF_DEPTH, LID), CORNER
    )
    fittings.bosses.append(placed(block((-x, -y, -WALL - PAD), (x, y, 0), CORNER), place))
    fittings.holes += [placed(opening, place), placed(holes, place)]
    vent = hole_for(BREATHER_SCREW.turned[0]).translate((top.vent, 0, LID))
    lid = mesh_of(block((-x, -y, 0), (x, y, LID), CORNER, edge=0.006) - holes - vent)
    fittings.nodes.append(plan.node("hatch", lid, "cast-iron", Item.HATCH, place, carried + 0.25 * plan.up))
    screws = [("breather", BREATHER_SCREW, "brass", Item.BREATHER, (top.vent, 0.0))]
    screws += [(f"hatch-screw-{i}", HATCH_SCREW, "steel", Item.HATCH, at) for i, at in enumerate(corners, 1)]
    for name, profile, material, item, (across, into) in screws:
        place = plan.on_top(top.hatch + across, into, seat + LID)
        fittings.nodes.append(
            plan.node(name, screw(profile), material, item, place, carried + 0.45 * plan.up)
        )


def _add_eyes(fittings: Fittings, plan: Plan, carried: Floats) -> None:
    top = drawn.top_of(plan.size, plan.layout)
    for number, across in enumerate(top.eyes, 1):
        foot, seat = drawn.eye_boss(plan.assembly.front, across)
        # A stout worm leaves no room between its bearing cover and the hatch, but its housing is wide.
        crowded = abs(across - top.hatch) < top.half + HATCH_RIM + drawn.EYE_BOSS
        place = plan.on_top(across, -(HATCH_HALF_DEPTH + HATCH_RIM + drawn.EYE_BOSS) * crowded, seat)
        fittings.bosses.append(placed(rod(foot - seat, 0, drawn.EYE_BOSS, _BOSS_SIDES), place))
        fittings.holes.append(placed(hole_for(EYE_SHANK), place))
        out = carried + 0.3 * plan.up
        fittings.nodes.append(plan.node(f"eye-bolt-{number}", eye_bolt(), "steel", Item.EYE_BOLT, place, out))


def _add_oil_ports(fittings: Fittings, plan: Plan) -> None:
    gauge, drain = _oil_ports(plan)
    inside = -drawn.PORT_PAD - WALL - CORNER
    for place, radius in ((gauge, GAUGE_THREAD), (drain, PLUG_THREAD)):
        fittings.bosses.append(placed(rod(inside, 0, drawn.PORT_BOSS, _BOSS_SIDES), place))
        fittings.holes.append(placed(rod(inside, 0.001, radius, _BOSS_SIDES), place))
    body, glass = oil_gauge()
    fittings.nodes += [
        plan.node("oil-gauge", body, "steel", Item.OIL_GAUGE, gauge, 0.3 * gauge[:, 2]),
        plan.node("oil-gauge-glass", glass, "glass", Item.OIL_GAUGE, gauge, 0.42 * gauge[:, 2]),
        plan.node("drain-plug", screw(PLUG_SCREW), "steel", Item.DRAIN_PLUG, drain, 0.4 * drain[:, 2]),
    ]


def _oil_ports(plan: Plan) -> tuple[Floats, Floats]:
    """The placings of the gauge and of the drain plug."""
    hollow, out = plan.assembly.front.hollow, WALL + drawn.PORT_PAD
    level = drawn.oil_level(plan.size, plan.layout) * plan.up
    bottom = (hollow.bottom + drawn.DRAIN_HEIGHT) * plan.up
    if plan.layout.upright:
        wall = -(plan.size.half_width + out) * Z
        return placing(-Z, wall + level - _PORTS_APART * X), placing(-Z, wall + bottom + _PORTS_APART * X)
    right = plan.standing[:, 0]
    return placing(right, (hollow.right + out) * right + level), placing(
        -right, (hollow.left - out) * right + bottom
    )
