"""Simple solids, made from the general view's flat shapes, and the placing of them."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold, OpType
from numpy.typing import ArrayLike

from calculations.worm.solids.mesh import Floats, Mesh
from gearlab.output.drawings.kit.geometry import Shape, traces

X, Y, Z = np.eye(3)
ORIGIN = np.zeros(3)
# Beyond every part.
FAR = 9.0
# The sides of a large circle and of a small one. Parts that fit each other have the same number.
FINE, COARSE = 48, 16

_EDGE_STEPS = 3


def placing(axis: Floats, at: ArrayLike = ORIGIN, across: Floats | None = None) -> Floats:
    """The 3 × 4 matrix that turns Z to `axis` and X to `across`, and moves the origin to `at`."""
    first = np.abs(axis[[2, 0, 1]]) if across is None else across
    return np.array([first, np.cross(axis, first), axis, at], dtype=float).T


def placed(solid: Manifold, place: Floats) -> Manifold:
    return solid.transform(place.tolist())


def turned(section: Shape, sides: int = FINE) -> Manifold:
    """The solid that a section sweeps about its x axis, which becomes Z."""
    upper = shapely.clip_by_rect(section, -FAR, 0, FAR, FAR).simplify(1e-9)
    return CrossSection.even_odd([ring[:-1, ::-1].copy() for ring in traces(upper)]).revolve(sides)


def rod(start: float, end: float, radius: float, sides: int = FINE) -> Manifold:
    """A cylinder along Z."""
    return Manifold.cylinder(abs(end - start), radius, radius, sides).translate((0, 0, min(start, end)))


def slot(start: float, end: float, radius: float, low: float, high: float) -> Manifold:
    """A key, or its keyway. It runs along Z between its round ends, and from `low` to `high` along Y."""
    ends = [placed(rod(low, high, radius, COARSE), placing(Y, z * Z)) for z in (start + radius, end - radius)]
    return Manifold.batch_hull(ends)


def block(
    low: Sequence[float], high: Sequence[float], corner: float, edge: float = 0, far_corner: float = 0
) -> Manifold:
    """A box between two opposite corners, rounded as a casting is.

    The edges along Z have the radius `corner`, or `far_corner` on the +Y side if that is given. The edges
    round the top and the bottom have the radius `edge`, which is no larger.
    """
    far = far_corner or corner
    arcs = [
        (complex(high[0] - far, high[1] - far), far),
        (complex(low[0] + far, high[1] - far), far),
        (complex(low[0] + corner, low[1] + corner), corner),
        (complex(high[0] - corner, low[1] + corner), corner),
    ]
    layers = []
    for slope in np.linspace(0, math.pi / 2, _edge_steps(edge) + 1):
        inset, drop = edge * (1 - math.cos(slope)), edge * (1 - math.sin(slope))
        ring = np.concatenate(
            [centre + (radius - inset) * _quarter(i, radius) for i, (centre, radius) in enumerate(arcs)]
        )
        layers += [
            np.column_stack([ring.real, ring.imag, np.full(len(ring), z)])
            for z in (low[2] + drop, high[2] - drop)
        ]
    return Manifold.hull_points(np.concatenate(layers))


def _edge_steps(edge: float) -> int:
    """A small edge is only chamfered."""
    return 0 if not edge else 1 if edge < 0.02 else _EDGE_STEPS + (edge > 0.1)


def _quarter(number: int, radius: float) -> np.ndarray:
    steps = 12 if radius > 0.2 else 4
    return np.asarray(np.exp(0.5j * math.pi * (number + np.arange(steps + 1) / steps)))


def chamfered(section: Shape, size: float) -> Shape:
    """The section with its outer corners cut off."""
    return section.buffer(-size, join_style="mitre").buffer(size, join_style="bevel")


def fused(solids: Iterable[Manifold]) -> Manifold:
    return Manifold.batch_boolean(list(solids), OpType.Add)


def mesh_of(solid: Manifold) -> Mesh:
    mesh = solid.to_mesh64()
    return Mesh(np.array(mesh.vert_properties), np.array(mesh.tri_verts, dtype=np.int64))


def together(meshes: Sequence[Mesh]) -> Mesh:
    """One mesh of solids that do not touch."""
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])])
    triangles = [mesh.triangles + start for mesh, start in zip(meshes, starts, strict=True)]
    return Mesh(np.concatenate([mesh.vertices for mesh in meshes]), np.concatenate(triangles))
