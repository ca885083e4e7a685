"""The four bearing covers, each with its shims and bolts, and the two seals."""

import math
from typing import NamedTuple

from manifold3d import Manifold

from calculations.worm.solids.mesh import Floats
from gearlab.output.drawings.kit.geometry import Point, Shape, box, polygon
from gearlab.output.drawings.reducer import shafts as drawn
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import BOLT, CAP, SHIM, SPIGOT, Journal
from gearlab.output.models.reducer.hardware import hole_for, screw
from gearlab.output.models.reducer.plan import Plan
from gearlab.output.models.reducer.solid import (
    COARSE,
    ORIGIN,
    X,
    Y,
    Z,
    fused,
    mesh_of,
    placed,
    placing,
    rod,
    turned,
)
from gearlab.output.models.scene import Node

# How much further than its shims each part goes.
_SEAL_OUT, _CAP_OUT, _BOLTS_OUT = 0.14, 0.3, 0.56
_EDGE = 0.012


class _Shaft(NamedTuple):
    """A shaft's two supports. `clear` is how far the left and the right shims go when they come off."""

    name: str
    journal: Journal
    centre: Floats
    axis: Floats
    cap: Item
    seal: Item
    left_spigot: float
    clear: tuple[float, float]

    def seat(self, way: int) -> Floats:
        return placing(way * self.axis, self.centre + way * self.journal.face * self.axis)


def cap_nodes(plan: Plan) -> list[Node]:
    return [node for shaft in _shafts(plan) for node in _both_ends(plan, shaft)]


def cap_bolt_holes(plan: Plan) -> list[Manifold]:
    hole = hole_for(drawn.CAP_SCREW.turned[0])
    holes = []
    for shaft in _shafts(plan):
        four = fused(hole.translate((x, y, SHIM + CAP)) for x, y in _bolt_places(shaft.journal))
        holes += [placed(four, shaft.seat(way)) for way in (-1, 1)]
    return holes


def _shafts(plan: Plan) -> tuple[_Shaft, _Shaft]:
    worm, wheel = plan.size.worm, plan.size.wheel
    off_worm = plan.worm_pull + 0.1, 0.8
    off_wheel = (wheel.tip - wheel.face + 0.05, 0.3) if plan.layout.upright else (plan.cover_lift + 0.15, 0.4)
    return (
        _Shaft("worm", worm, ORIGIN, X, Item.WORM_CAP, Item.WORM_SEAL, SPIGOT - drawn.FLOAT, off_worm),
        _Shaft("wheel", wheel, Y, Z, Item.WHEEL_CAP, Item.WHEEL_SEAL, SPIGOT, off_wheel),
    )


def _bolt_places(journal: Journal) -> list[tuple[float, float]]:
    """The bolts stand on the diagonals, clear of the housing's joint."""
    side = journal.bolt_circle / math.sqrt(2)
    return [(side, side), (-side, side), (-side, -side), (side, -side)]


def _both_ends(plan: Plan, shaft: _Shaft) -> list[Node]:
    journal, name, places = shaft.journal, shaft.name, _bolt_places(shaft.journal)
    holes = fused(rod(-1, 1, 0.55 * BOLT, COARSE).translate((x, y, 0)) for x, y in places)
    shims, bolt = mesh_of(turned(drawn.shims_section(journal)) - holes), screw(drawn.CAP_SCREW)
    seal, off = mesh_of(turned(_seal(journal))), -(shaft.clear[0] + _SEAL_OUT) * shaft.axis
    nodes = [plan.node(f"{name}-seal", seal, "rubber", shaft.seal, shaft.seat(-1), off)]
    sections = _open_cap(journal, shaft.left_spigot), _blind_cap(journal)
    for side, way, clear, section in zip(("left", "right"), (-1, 1), shaft.clear, sections, strict=True):
        seat, out, cap = shaft.seat(way), way * shaft.axis, mesh_of(turned(section) - holes)
        nodes += [
            plan.node(f"{name}-shims-{side}", shims, "brass", Item.SHIMS, seat, clear * out),
            plan.node(f"{name}-cap-{side}", cap, "cast-iron", shaft.cap, seat, (clear + _CAP_OUT) * out),
        ]
        for number, (x, y) in enumerate(places, 1):
            place, far = placing(out, seat @ (x, y, SHIM + CAP, 1)), (clear + _BOLTS_OUT) * out
            nodes.append(
                plan.node(f"{name}-cap-bolt-{side}-{number}", bolt, "steel", Item.CAP_BOLT, place, far)
            )
    return nodes


def _open_cap(journal: Journal, spigot: float) -> Shape:
    cap = drawn.cap_section(journal, spigot, sealed=True).difference(drawn.seal_section(journal))
    return _dished(cap, journal)


def _blind_cap(journal: Journal) -> Shape:
    return _dished(drawn.cap_section(journal, SPIGOT, sealed=False), journal)


def _dished(cap: Shape, journal: Journal) -> Shape:
    """The cover with its edge chamfered and its middle sunk, so that only the bolts' ring is machined."""
    outside, edge, dish = SHIM + CAP, journal.collar, journal.bore - 0.02
    sunk = outside - 1.5 * _EDGE
    outline = [-1, sunk, Point(sunk, dish - 1.5 * _EDGE), Point(outside, dish), Point(outside, edge - _EDGE)]
    return cap.intersection(
        polygon([*outline, Point(outside - 2 * _EDGE, edge + _EDGE), Point(-1, edge + _EDGE)])
    )


def _seal(journal: Journal) -> Shape:
    """A lip seal, with its groove toward the oil."""
    section = drawn.seal_section(journal)
    start, _, end, outer = section.bounds
    return section.difference(box(start, journal.radius + 0.022, end - 0.022, outer - 0.018))
