"""The throated wheel as a solid: whole, or as its bronze rim and its iron centre."""

import math

import numpy as np

from calculations.worm.solids.centre import add_centre, seat_outline
from calculations.worm.solids.flank import Flank, wheel_flank
from calculations.worm.solids.mesh import (
    Floats,
    Indices,
    Mesh,
    MeshBuilder,
    Ring,
    cartesian,
    grid_triangles,
    segments,
)
from calculations.worm.solids.shape import EXPORT_TOLERANCE, Centre, PairShape

# The first gap faces the worm, on the −Y side.
FIRST_GAP = -math.pi / 2
# In modules. Where the gaps run out inside a wide rim, the rest of it is turned this far below them.
_LEDGE = 0.02


def wheel_solid(shape: PairShape, tolerance: float = EXPORT_TOLERANCE) -> Mesh:
    """The wheel in one piece. Raises `RefusedError` if its teeth cannot be cut."""
    builder, face = MeshBuilder(tolerance), shape.b2 / 2
    bottom, top = _add_teeth(builder, shape)
    if shape.centre:
        add_centre(builder, shape.centre, face, top, bottom)
    else:
        builder.join([top, builder.ring(0, face)])
        builder.join([builder.ring(0, -face), bottom])
    return builder.mesh()


def rim_solid(shape: PairShape, tolerance: float = EXPORT_TOLERANCE) -> Mesh:
    """The toothed rim alone. The shape must have a centre."""
    builder = MeshBuilder(tolerance)
    bottom, top = _add_teeth(builder, shape)
    builder.join([top, *builder.rings(seat_outline(centre_of(shape), shape.b2 / 2)[::-1]), bottom])
    return builder.mesh()


def centre_solid(shape: PairShape, tolerance: float = EXPORT_TOLERANCE) -> Mesh:
    """The centre alone, with the hub, the bore and the keyway. It fills the rim exactly."""
    builder, centre, face = MeshBuilder(tolerance), centre_of(shape), shape.b2 / 2
    seat = builder.rings(seat_outline(centre, face))
    builder.join(seat)
    add_centre(builder, centre, face, seat[-1], seat[0])
    return builder.mesh()


def ledge_radius(shape: PairShape, flank: Flank) -> float | None:
    """The radius of the plain rim beside the teeth, or None if the teeth reach the faces."""
    return float(flank.radius[0, 0]) - _LEDGE * shape.m if flank.z[-1] < shape.b2 / 2 else None


def centre_of(shape: PairShape) -> Centre:
    if shape.centre is None:
        raise ValueError("This shape has no centre, so its wheel is one piece.")
    return shape.centre


def _add_teeth(builder: MeshBuilder, shape: PairShape) -> tuple[Ring, Ring]:
    """Add the teeth, and return the rings under them in the −Z face and the +Z face."""
    flank, pitch = wheel_flank(shape, builder.tolerance), math.tau / shape.z2
    gaps = FIRST_GAP + pitch * np.arange(shape.z2)[:, None, None]
    # The axes of these arrays are the teeth, the rows across the face, and the points from root to tip.
    rising, falling = gaps + flank.angle, gaps + pitch - flank.angle[::-1]
    z, chords = flank.z[:, None], segments(shape.da2 / 2, 2 * builder.tolerance)
    between = np.linspace(0, 1, math.ceil(chords / shape.z2 / 2) + 1)[1:-1]

    def arc(start: Floats, end: Floats) -> Floats:
        return start[..., None] + (end - start)[..., None] * between

    up, down = (builder.add(cartesian(flank.radius, angles, z)) for angles in (rising, falling))
    tips = builder.add(cartesian(flank.radius[:, -1:], arc(rising[..., -1], falling[..., -1]), z))
    root_angles = arc(falling[..., 0], rising[..., 0] + pitch)
    roots = builder.add(cartesian(flank.radius[:, :1], root_angles, z))
    lands = np.zeros((len(z) - 1, len(between) + 1), dtype=bool)
    diagonals = np.concatenate([flank.other_diagonal, lands, flank.other_diagonal[::-1, ::-1], lands], axis=1)
    builder.loft(
        np.hstack(list(np.concatenate([up, tips, down[..., ::-1], roots], axis=-1))),
        np.tile(diagonals, shape.z2),
    )

    def end_face(row: int) -> Ring:
        inner_angles = arc(rising[:, row, :-1], falling[:, row, :-1])
        inner = builder.add(cartesian(flank.radius[row, :-1, None], inner_angles, flank.z[row]))
        inner = np.concatenate([inner, tips[:, row, None]], axis=1)
        grid: Indices = np.concatenate([up[:, row, :, None], inner, down[:, row, :, None]], axis=-1)
        builder.cover(grid_triangles(grid)[:, :: 1 if row == 0 else -1])
        angles = [rising[:, row, :1], inner_angles[:, 0], falling[:, row, :1], root_angles[:, row]]
        return Ring(np.hstack([grid[:, 0], roots[:, row]]).ravel(), np.hstack(angles).ravel())

    return _add_ledges(builder, shape, flank, end_face(0), end_face(-1))


def _add_ledges(
    builder: MeshBuilder, shape: PairShape, flank: Flank, bottom: Ring, top: Ring
) -> tuple[Ring, Ring]:
    if (radius := ledge_radius(shape, flank)) is None:
        return bottom, top
    lower = [builder.ring(radius, -z, bottom.angles) for z in (shape.b2 / 2, flank.z[-1])]
    upper = [builder.ring(radius, z, top.angles) for z in (flank.z[-1], shape.b2 / 2)]
    builder.join([*lower, bottom])
    builder.join([top, *upper])
    return lower[0], upper[-1]
