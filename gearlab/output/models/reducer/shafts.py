"""The worm and the wheel's shaft, each with all that it carries."""

from dataclasses import replace
from itertools import pairwise

from calculations.worm.solids import Keyseat, PairShape, Shaft, Step, centre_solid, rim_solid, worm_solid
from calculations.worm.solids.shaft import shaft_outline
from gearlab.output.drawings.kit.geometry import Point, heading, polygon
from gearlab.output.drawings.reducer import shafts as drawn
from gearlab.output.drawings.reducer.hardware import ring
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import BEARING_WIDTH, SPIGOT, Journal
from gearlab.output.drawings.reducer.shafts import SHOULDER
from gearlab.output.models.reducer.hardware import bearing, lock_nut, set_screw
from gearlab.output.models.reducer.plan import Plan
from gearlab.output.models.reducer.solid import X, Y, Z, mesh_of, placing, slot, turned
from gearlab.output.models.scene import Node

# How far the wheel's bearings slide off their seats.
_SLIDE = 0.25


def worm_nodes(plan: Plan, shape: PairShape) -> list[Node]:
    journal, pull = plan.size.worm, -plan.worm_pull * X
    seat, radius = journal.face - SPIGOT, journal.radius
    worm = worm_solid(replace(shape, shaft=_worm_shaft(plan)), shape.screen_tolerance)
    fixed, between = bearing(radius, angular=True), (seat - BEARING_WIDTH) * X
    floating, nut = bearing(radius, angular=False), lock_nut(radius, radius + SHOULDER, drawn.NUT)
    return [
        Node("worm", worm, "steel", Item.WORM, plan.shift(pull), "worm"),
        plan.node("floating-bearing", floating, "steel", Item.FLOATING_SUPPORT, placing(X, -seat * X), pull),
        plan.node("worm-bearing-1", fixed, "steel", Item.WORM_BEARING, placing(-X, between), 0.48 * X),
        plan.node("worm-bearing-2", fixed, "steel", Item.WORM_BEARING, placing(X, between), 0.6 * X),
        plan.node("worm-nut", nut, "steel", Item.WORM, placing(X, seat * X), 0.72 * X, "worm"),
    ]


def wheel_nodes(plan: Plan, shape: PairShape) -> list[Node]:
    size, lift = plan.size, plan.wheel_lift * plan.opening
    support = bearing(size.wheel.radius, angular=True)
    bearings = [
        plan.node(
            f"wheel-bearing-{side}",
            support,
            "steel",
            Item.WHEEL_BEARING,
            placing(way, Y + size.half_width * way),
            lift + _SLIDE * way,
        )
        for side, way in (("left", -Z), ("right", Z))
    ]
    return [*_wheel(plan, shape), *_wheel_shaft(plan), *bearings]


def _wheel(plan: Plan, shape: PairShape) -> list[Node]:
    """The rim, the centre and the screws. The screws' holes are not cut, as they never come out."""
    pair, lift, aw = plan.size.pair, plan.wheel_lift * plan.opening, shape.aw
    assert shape.centre
    keyway = 2 * drawn.KEY_HALF_WIDTH * pair.bore_radius, (drawn.KEY_TOP - 1) * pair.bore_radius
    centre = shape.centre._replace(bore=pair.bore_radius, end=pair.hub_length / 2, keyway=keyway)
    wheel, tolerance, face = replace(shape, centre=centre), shape.screen_tolerance, shape.b2 / 2 / aw
    screw = set_screw(drawn.screw_radius(plan.size), 0.9 * face)
    spots = [centre.seat / aw * heading(angle) for angle in drawn.RIM_SCREW_ANGLES]
    places = [placing(Z, (spot.real, 1 + spot.imag, face)) for spot in spots]
    return [
        Node("wheel-rim", rim_solid(wheel, tolerance), "bronze", Item.WHEEL, plan.shift(lift), "wheel"),
        Node(
            "wheel-centre", centre_solid(wheel, tolerance), "cast-iron", Item.WHEEL, plan.shift(lift), "wheel"
        ),
        *(
            plan.node(f"rim-screw-{number}", screw, "steel", Item.RIM_SCREW, place, lift, "wheel")
            for number, place in enumerate(places, 1)
        ),
    ]


def _wheel_shaft(plan: Plan) -> list[Node]:
    size, journal, pair = plan.size, plan.size.wheel, plan.size.pair
    hub, bore, inner = pair.hub_length / 2 / pair.aw, pair.bore_radius / pair.aw, size.half_width
    steps = [
        (-hub, journal.radius),
        (hub, bore),
        (inner, bore + SHOULDER),
        (inner + BEARING_WIDTH + drawn.OVERHANG, journal.radius),
    ]
    shaft = _shaft(journal, steps, 1)
    assert shaft.keyseat
    left, right, width, depth = shaft.keyseat
    keyway = slot(left, right, width / 2, shaft.steps[0].diameter / 2 - depth, 1)
    length = drawn.KEY_LENGTH * hub
    key = slot(-length, length, drawn.KEY_HALF_WIDTH * bore, drawn.KEY_FOOT * bore, drawn.KEY_TOP * bore)
    solids = {
        "wheel-shaft": turned(polygon(Point(z, radius) for radius, z in shaft_outline(shaft))) - keyway - key,
        "wheel-key": key,
        "wheel-spacer": turned(ring(-inner, -hub, journal.radius, bore + SHOULDER)),
    }
    lift = plan.wheel_lift * plan.opening
    return [
        plan.node(name, mesh_of(solid), "steel", Item.WHEEL, placing(Z, Y), lift, "wheel")
        for name, solid in solids.items()
    ]


def _worm_shaft(plan: Plan) -> Shaft:
    """The worm's shaft in mm. Its flinger rings and the ring behind the floating bearing are steps of it."""
    size, journal, aw = plan.size, plan.size.worm, plan.size.pair.aw
    seat, shoulder, neck = journal.face - SPIGOT, journal.radius + SHOULDER, drawn.neck_end(size)
    left, right = [], []
    if flinger := drawn.flinger(size, dipped=plan.layout.worm_dipped):
        start, end, radius = flinger
        left, right = [(-end, shoulder), (-start, radius)], [(start, shoulder), (end, radius)]
    steps = [
        (-seat - drawn.STOP_RING, journal.radius),
        (-seat, shoulder),
        (BEARING_WIDTH - seat, journal.radius),
        *left,
        (-neck, shoulder),
        (neck, drawn.NECK * size.pair.df1 / aw),
        *right,
        (size.boss, shoulder),
        (journal.face, journal.radius),
    ]
    return _shaft(journal, steps, aw)


def _shaft(journal: Journal, steps: list[tuple[float, float]], scale: float) -> Shaft:
    """A shaft with its free end. Each of the other `steps` is given by where it ends, and its radius."""
    step, tip, radius, chamfer, key = drawn.free_end(journal)
    stations = [(z * scale, 2 * size * scale) for z, size in ((tip, 0), (step, radius), *steps)]
    return Shaft(
        tuple(Step(left, right, diameter) for (left, _), (right, diameter) in pairwise(stations)),
        Keyseat(*(size * scale for size in (tip + key, step - key, 2 * key, key))),
        # The other end has little room beside its bearing.
        min(chamfer, drawn.OVERHANG * 0.9) * scale,
    )
