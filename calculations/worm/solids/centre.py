"""The half section of the wheel's iron centre, and its bore with the keyway."""

import math

import numpy as np

from calculations.worm.solids.mesh import Floats, MeshBuilder, Outline, Ring, cartesian, segments
from calculations.worm.solids.shape import Centre


def seat_outline(centre: Centre, face: float) -> Outline:
    """The joint between the centre and the rim, from the −Z face to the +Z face."""
    if centre.shoulder is None:
        return [(centre.seat, -face), (centre.seat, face)]
    radius, z = centre.shoulder
    return [(radius, -face), (radius, z), (centre.seat, z), (centre.seat, face)]


def side_outline(centre: Centre, face: float, fillet_steps: int = 4) -> Outline:
    """The +Z side, from the flange's inner edge over the web to the end of the hub."""
    fillet, sweep = centre.fillet, np.linspace(0, math.pi / 2, fillet_steps + 1)
    arc = [(fillet * (1 - math.cos(angle)), fillet * (1 - math.sin(angle))) for angle in sweep]
    return [
        (centre.flange, face),
        *((centre.flange - out, centre.web + up) for out, up in arc),
        *((centre.hub + out, centre.web + up) for out, up in reversed(arc)),
        (centre.hub, centre.end - centre.chamfer),
        (centre.hub - centre.chamfer, centre.end),
    ]


def bore_chamfer(centre: Centre) -> float:
    """The bore's chamfer, which stays under the keyway's roof."""
    return min(centre.chamfer, centre.keyway[1] / 2) if centre.keyway else centre.chamfer


def add_centre(builder: MeshBuilder, centre: Centre, face: float, top: Ring, bottom: Ring) -> None:
    """Add the surface from a ring in the +Z face, through the bore, to a ring in the −Z face."""
    *side, (hub, end) = side_outline(centre, face)
    edge, count = bore_chamfer(centre), segments(centre.hub, builder.tolerance)
    mouth = [(centre.bore + edge, end), (centre.bore, end - edge)] if edge else [(centre.bore, end)]
    stations = [*mouth, *_mirrored(mouth)]
    loops = np.stack([_bore_loop(centre, radius, z, count) for radius, z in stations])
    angles = np.unwrap(np.arctan2(loops[0, :, 1], loops[0, :, 0]))
    side = [point for point in side if point != (hub, end)]  # with no chamfer, the last two are one
    builder.join(
        [
            top,
            *builder.rings(side),
            builder.ring(hub, end, angles),
            *(Ring(ids, angles) for ids in builder.add(loops)),
            builder.ring(hub, -end, angles),
            *builder.rings(_mirrored(side)),
            bottom,
        ]
    )


def _mirrored(outline: Outline) -> Outline:
    return [(radius, -z) for radius, z in reversed(outline)]


def _bore_loop(centre: Centre, radius: float, z: float, count: int) -> Floats:
    if centre.keyway is None:
        return cartesian(radius, np.arange(count) * math.tau / count, z)
    width, depth = centre.keyway
    lip = math.asin(width / 2 / radius)
    arc = cartesian(radius, math.pi / 2 + np.linspace(lip, math.tau - lip, count), z)
    across = np.linspace(width / 2, -width / 2, 2 + count // 12)
    return np.concatenate([arc, np.stack(np.broadcast_arrays(across, centre.bore + depth, z), axis=-1)])
