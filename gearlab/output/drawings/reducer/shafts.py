"""The two shafts with all that they carry. Each lies along the x axis, with its free end toward −x."""

from typing import NamedTuple

from gearlab.output.drawings.kit.elements import Element, Line, Pen, body, falling, placed
from gearlab.output.drawings.kit.geometry import (
    LEFT,
    UP,
    Point,
    Shape,
    both_sides,
    box,
    circle,
    disc,
    heading,
    polygon,
    polyline,
    union,
)
from gearlab.output.drawings.reducer.hardware import bearing, bolt_screw, cylinder, ring
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import (
    BEARING_HEIGHT,
    BEARING_WIDTH,
    CAP,
    SHIM,
    SPIGOT,
    Journal,
    Proportions,
)
from gearlab.output.drawings.worm.sections import Sections

_HATCH_PITCH = 1.4
SHOULDER = 0.25 * BEARING_HEIGHT
FLOAT = 0.03
_WHEEL_SHAFT = falling(0.8)
NUT, STOP_RING, OVERHANG = 0.05, 0.03, 0.02
# The worm's shaft beside its thread, as a share of the root diameter.
NECK = 0.45
# The wheel's key: half its length in half-lengths of the hub, and the rest in radii of the bore.
KEY_LENGTH, KEY_HALF_WIDTH, KEY_FOOT, KEY_TOP = 0.8, 0.28, 0.8, 1.25
RIM_SCREW_ANGLES = (90, 210, 330)
CAP_SCREW = bolt_screw(SHIM + CAP + 0.1)


class FreeEnd(NamedTuple):
    """A shaft's free end, from its `step` to its `tip`. `key` is half the width of its keyway."""

    step: float
    tip: float
    radius: float
    chamfer: float
    key: float


def free_end(journal: Journal) -> FreeEnd:
    step, tip = -journal.face - SHIM - CAP - 0.07, -journal.tip
    radius = min(0.85 * journal.radius, 0.2)
    return FreeEnd(step, tip, radius, 0.15 * radius, min(0.28 * radius, (step - tip) / 6))


def neck_end(size: Proportions) -> float:
    """How far the worm's thin neck reaches to each side."""
    pair = size.pair
    return max((pair.b1.value / 2 + 2 * pair.m) / pair.aw, min(size.boss - 0.15, 0.55))


def flinger(size: Proportions, *, dipped: bool) -> tuple[float, float, float] | None:
    """The start, end and radius of the ring on the +x side of a `dipped` worm that cannot reach the oil."""
    if dipped and size.pair.da1 / 2 / size.pair.aw < size.lowest_ball:
        return size.boss - 0.08, size.boss - 0.055, size.worm.bore - 0.02
    return None


def cap_section(journal: Journal, spigot: float, *, sealed: bool) -> Shape:
    """A bearing cover, with the housing's face at x = 0. The pocket for its seal is not cut."""
    outside, lip = SHIM + CAP, journal.bore - 0.25 * BEARING_HEIGHT
    metal = union(cylinder(SHIM, outside, journal.collar), cylinder(-spigot, SHIM, journal.bore))
    if not sealed:
        return metal.difference(cylinder(-spigot, SHIM + 0.01, lip))
    return metal.difference(
        union(cylinder(-spigot, -0.02, lip), cylinder(-spigot, outside, journal.radius + 0.015))
    )


def seal_section(journal: Journal) -> Shape:
    return ring(-0.02, SHIM + CAP - 0.03, journal.radius, journal.radius + 0.08)


def shims_section(journal: Journal) -> Shape:
    return ring(0, SHIM, journal.bore, journal.collar)


def along_worm(size: Proportions, *, dipped: bool) -> list[Element]:
    """The worm's shaft with its parts, in the wheel's mid-plane."""
    pair, journal, worm = size.pair, size.worm, Item.WORM
    sections, aw = _sections(size), pair.aw
    seat, shoulder = journal.face - SPIGOT, journal.radius + SHOULDER
    neck = neck_end(size)
    core = cylinder(-neck * aw, neck * aw, NECK * pair.df1)
    pitch_line, thread = pair.d1 / 2 / aw * UP, (pair.b1.value / 2 + pair.m) / aw
    discs = []
    if sizes := flinger(size, dipped=dipped):
        start, end, radius = sizes
        discs = [cylinder(way * start, way * end, radius) for way in (1, -1)]
    return [
        *placed(
            [*sections.wheel_face(), *sections.threaded_length(core, core.buffer(pair.da1, quad_segs=2))],
            turn=1 / aw,
        ),
        *_wheel_fastenings(size),
        *(Line(polyline(y - thread, y + thread), Pen.CENTRE) for y in (pitch_line, -pitch_line)),
        *worm.whole(cylinder(neck, size.boss, shoulder), cylinder(-neck, BEARING_WIDTH - seat, shoulder)),
        *worm.whole(cylinder(size.boss, journal.face, journal.radius), *discs),
        *worm.whole(cylinder(seat, seat + NUT, shoulder)),
        *_free_end(journal, BEARING_WIDTH - seat, worm.value),
        *worm.whole(cylinder(-seat - STOP_RING, -seat, shoulder)),
        *placed(bearing(Item.WORM_BEARING, journal.radius, angular=True), to=seat - BEARING_WIDTH, turn=LEFT),
        *placed(bearing(Item.WORM_BEARING, journal.radius, angular=True), to=seat - BEARING_WIDTH),
        *placed(bearing(Item.FLOATING_SUPPORT, journal.radius, angular=False), to=-seat),
        *_cap(journal, Item.WORM_CAP, SPIGOT),
        *placed(_cap(journal, Item.WORM_CAP, SPIGOT - FLOAT, Item.WORM_SEAL), turn=LEFT),
    ]


def along_wheel(size: Proportions) -> list[Element]:
    """The wheel's shaft with its parts, in the plane through its axis that is perpendicular to the worm."""
    pair, journal, aw = size.pair, size.wheel, size.pair.aw
    hub, bore, inner = pair.hub_length / 2 / aw, pair.bore_radius / aw, size.half_width
    support = placed(bearing(Item.WHEEL_BEARING, journal.radius, angular=True), to=inner)
    face, screw = pair.b2.value / 2 / aw, screw_radius(size)
    on_shaft = [
        *body(cylinder(-hub, hub, bore)),
        *body(box(-KEY_LENGTH * hub, KEY_FOOT * bore, KEY_LENGTH * hub, KEY_TOP * bore)),
        *body(cylinder(hub, inner, bore + SHOULDER)),
        *body(cylinder(inner, inner + BEARING_WIDTH + OVERHANG, journal.radius)),
        *_free_end(journal, -hub, None),
        *body(ring(-inner, -hub, journal.radius, bore + SHOULDER), _WHEEL_SHAFT),
        *placed(Item.RIM_SCREW.whole(cylinder(0.1 * face, face, screw)), to=pair.seat_radius / aw * UP),
        *support,
        *_cap(journal, Item.WHEEL_CAP, SPIGOT),
        *placed([*support, *_cap(journal, Item.WHEEL_CAP, SPIGOT, Item.WHEEL_SEAL)], turn=LEFT),
    ]
    return [
        Line(circle(0, pair.d1 / 2 / aw), Pen.CENTRE),
        *placed(_sections(size).cross_section(), turn=1 / aw),
        *placed(on_shaft, to=UP),
    ]


def _sections(size: Proportions) -> Sections:
    return Sections(size.pair, _HATCH_PITCH, Item.WORM.value, Item.WHEEL.value)


def screw_radius(size: Proportions) -> float:
    return 0.4 * size.pair.rim_thickness / size.pair.aw


def _wheel_fastenings(size: Proportions) -> list[Element]:
    """The wheel's shaft and key, cut across, and the ends of the rim screws."""
    aw = size.pair.aw
    bore, seat = size.pair.bore_radius / aw, size.pair.seat_radius / aw
    screws = (disc(UP + seat * heading(angle), screw_radius(size)) for angle in RIM_SCREW_ANGLES)
    above_cut = (screw for screw in screws if screw.bounds[1] > _sections(size).cut_level / aw)
    return [
        *body(disc(UP, bore), _WHEEL_SHAFT),
        *body(box(-KEY_HALF_WIDTH * bore, 1 + KEY_FOOT * bore, KEY_HALF_WIDTH * bore, 1 + KEY_TOP * bore)),
        *Item.RIM_SCREW.whole(*above_cut),
    ]


def _free_end(journal: Journal, start: float, part: int | None) -> list[Element]:
    """A shaft's free end: from `start`, out through the seal, to a chamfered end with its keyway."""
    step, tip, radius, chamfer, key = free_end(journal)
    corners = [step, Point(step, radius), Point(tip + chamfer, radius), Point(tip, radius - chamfer), tip]
    keyway = polyline(step - 2 * key, tip + 2 * key).buffer(key, quad_segs=4)
    return [
        *body(cylinder(start, step, journal.radius), part=part),
        *body(both_sides(polygon(corners)), part=part),
        Line(keyway.boundary, part=part),
    ]


def _cap(journal: Journal, item: Item, spigot: float, seal: Item | None = None) -> list[Element]:
    """A bearing cover on the +x face, on its shims. With a `seal`, the shaft passes through it."""
    parts = [
        *Item.SHIMS.cut(shims_section(journal)),
        *item.cut(cap_section(journal, spigot, sealed=seal is not None)),
        *(seal.cut(seal_section(journal)) if seal else ()),
    ]
    for way in (1, -1):
        parts += placed(CAP_SCREW.drawn(Item.CAP_BOLT), to=Point(SHIM + CAP, way * journal.bolt_circle))
    return placed(parts, to=journal.face)
