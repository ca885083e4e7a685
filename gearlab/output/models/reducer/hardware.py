"""Bought-in parts. Each stands along Z, and its seat is at the origin with the outside to +Z."""

import math
from functools import cache

import numpy as np
from manifold3d import CrossSection, Manifold

from calculations.worm.solids.mesh import Mesh, cartesian
from gearlab.output.drawings.kit.geometry import UP, Point, Shape, disc, moved, polygon, union
from gearlab.output.drawings.reducer import hardware as drawn
from gearlab.output.drawings.reducer.hardware import BALL_RADIUS, Hexagon, Screw
from gearlab.output.drawings.reducer.proportions import BEARING_HEIGHT, BEARING_WIDTH
from gearlab.output.models.reducer.solid import (
    COARSE,
    Y,
    Z,
    chamfered,
    mesh_of,
    placed,
    placing,
    rod,
    together,
    turned,
)

_MEDIUM = 24
# In ball diameters, from one ball's centre to the next.
_BALL_PITCH = 1.12


@cache
def screw(profile: Screw) -> Mesh:
    sides = _MEDIUM if len(profile.turned) > 1 else COARSE
    head = profile.hexagon
    # The stem reaches into the head, so that the two are one solid.
    stem = union(*profile.turned, drawn.cylinder(head.start, (head.start + head.end) / 2, head.thread / 2))
    return mesh_of(turned(stem, sides) + _hexagon(head))


@cache
def nut(hexagon: Hexagon) -> Mesh:
    return mesh_of(_hexagon(hexagon) - rod(hexagon.start - 1, hexagon.end + 1, hexagon.thread / 2, COARSE))


def hole_for(shank: Shape) -> Manifold:
    """The hole for a shank with this section. It is a little deeper."""
    start, _, _, radius = shank.bounds
    return rod(start - 0.02, 0.001, radius, COARSE)


@cache
def eye_bolt() -> Mesh:
    wire = (drawn.EYE_OUTSIDE - drawn.EYE_INSIDE) / 2
    eye = CrossSection.circle(wire, 12).translate((drawn.EYE_INSIDE + wire, 0)).revolve(_MEDIUM)
    foot = turned(union(drawn.EYE_SHANK, chamfered(drawn.EYE_COLLAR, 0.008)), _MEDIUM)
    return mesh_of(foot + placed(eye, placing(Y, drawn.EYE_CENTRE * Z)))


@cache
def oil_gauge() -> tuple[Mesh, Mesh]:
    """The gauge's body and its glass."""
    _, _, outside, _ = drawn.GAUGE_BODY.bounds
    start, _, _, radius = drawn.GAUGE_GLASS.bounds
    body = chamfered(drawn.GAUGE_BODY, 0.008).difference(drawn.cylinder(start, outside, radius))
    return mesh_of(turned(body, _MEDIUM)), mesh_of(turned(drawn.GAUGE_GLASS, _MEDIUM))


def bearing(radius: float, *, angular: bool) -> Mesh:
    """A ball bearing for a shaft of this radius, from z = 0 outward."""
    centre = Point(BEARING_WIDTH, BEARING_HEIGHT) / 2
    groove = disc(centre, 1.03 * BALL_RADIUS, coarse=True)
    rings = chamfered(drawn.bearing_rings(angular=angular), 0.006).difference(groove)
    track, ball = radius + centre.imag, _ball()
    count = int(math.pi * track / (_BALL_PITCH * BALL_RADIUS) / 2) * 2
    centres = cartesian(track, np.arange(count) * math.tau / count, centre.real)
    balls = [Mesh(ball.vertices + each, ball.triangles) for each in centres]
    return together([mesh_of(turned(moved(rings, to=radius * UP))), *balls])


def set_screw(radius: float, length: float) -> Mesh:
    """A slotted screw with no head. Its slotted end stands out."""
    proud = 0.4 * radius
    groove = Manifold.cube((3 * radius, 0.4 * radius, 1.6 * proud), center=True).translate((0, 0, proud))
    return mesh_of(rod(-length, proud, radius, COARSE) - groove)


def lock_nut(bore: float, radius: float, length: float) -> Mesh:
    """A round nut with four slots for a hook spanner."""
    depth = 0.4 * (radius - bore)
    notch = Manifold.cube((2 * depth, 0.25 * radius, 3 * length), center=True).translate((radius, 0, 0))
    solid = turned(chamfered(drawn.ring(0, length, bore, radius), 0.005))
    for angle in (45, 135, 225, 315):
        solid -= notch.rotate((0, 0, angle))
    return mesh_of(solid)


@cache
def _ball() -> Mesh:
    return mesh_of(Manifold.sphere(BALL_RADIUS, COARSE))


def _hexagon(hexagon: Hexagon) -> Manifold:
    """A hexagon with its corners turned off at 40°, which leaves the usual arcs on its sides."""
    start, end, corner = hexagon
    flat, wide = 0.82 * corner, 1.05 * corner
    drop = (wide - flat) * math.tan(math.radians(40))
    outline = [start, Point(start, wide), Point(end - drop, wide), Point(end, flat), end]
    return rod(start, end + 1, corner, 6) ^ turned(polygon(outline), _MEDIUM)
