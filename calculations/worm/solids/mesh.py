"""A triangle mesh, and the making of one from rings of points about the Z axis."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
# Points of a half section, as (radius, z).
Outline = list[tuple[float, float]]

_FEWEST_SEGMENTS, _MOST_SEGMENTS = 24, 720


class Mesh(NamedTuple):
    """Vertices (n × 3, in mm) and triangles (k × 3 indices, anticlockwise as seen from outside).

    Triangles share their vertices across sharp edges too, so a solid's mesh is closed.
    """

    vertices: Floats
    triangles: Indices


def segments(radius: float, tolerance: float) -> int:
    """The number of chords that keep within `tolerance` of a circle. It is a multiple of four."""
    needed = math.pi * math.sqrt(radius / (2 * tolerance))
    return 4 * math.ceil(min(max(needed, _FEWEST_SEGMENTS), _MOST_SEGMENTS) / 4)


def cartesian(radius: ArrayLike, angle: ArrayLike, z: ArrayLike) -> Floats:
    """Points from their cylindrical coordinates. The last axis of the result is x, y and z."""
    x, y = np.multiply(radius, np.cos(angle)), np.multiply(radius, np.sin(angle))
    return np.stack(np.broadcast_arrays(x, y, np.asarray(z, dtype=float)), axis=-1)


def grid_triangles(grid: Indices, other_diagonal: ArrayLike = False) -> Indices:
    """Two triangles for each cell of a grid of vertices, whose last two axes are rows and columns.

    They face a viewer who sees the columns go right and the rows go up. A cell is cut along its rising
    diagonal, unless `other_diagonal` is true for it.
    """
    a, b, c, d = grid[..., :-1, :-1], grid[..., :-1, 1:], grid[..., 1:, 1:], grid[..., 1:, :-1]
    corners = a, b, np.where(other_diagonal, d, c), np.where(other_diagonal, b, a), c, d
    return np.stack(corners, axis=-1).reshape(-1, 3)


class Ring(NamedTuple):
    """A closed loop of vertices, anticlockwise about Z, with their rising angles. One vertex is a pole."""

    ids: Indices
    angles: Floats


class MeshBuilder:
    """Collects a solid's surface, ring by ring.

    Rings are joined in the order of a walk round the half section with the material on the left:
    out along the bottom, up the outside, in along the top, and down the bore.
    """

    def __init__(self, tolerance: float) -> None:
        self.tolerance = tolerance
        self._vertices: list[Floats] = []
        self._triangles: list[Indices] = []
        self._count = 0

    def add(self, points: Floats) -> Indices:
        """Add an array of points, and return their indices in the same arrangement."""
        ids = self._count + np.arange(points.size // 3).reshape(points.shape[:-1])
        self._vertices.append(points.reshape(-1, 3))
        self._count += ids.size
        return ids

    def cover(self, triangles: ArrayLike) -> None:
        self._triangles.append(np.asarray(triangles, dtype=np.int64).reshape(-1, 3))

    def ring(self, radius: float, z: float, angles: Floats | None = None) -> Ring:
        if angles is None:
            count = segments(radius, self.tolerance) if radius else 1
            angles = np.arange(count) * math.tau / count
        return Ring(self.add(cartesian(radius, angles, z)), angles)

    def rings(self, outline: Outline) -> list[Ring]:
        """A ring for each point of the outline. A point that repeats the last one is left out."""
        points = [
            point for i, point in enumerate(outline) if not i or math.dist(point, outline[i - 1]) > 1e-6
        ]
        return [self.ring(*point) for point in points]

    def loft(self, rows: Indices, other_diagonal: ArrayLike = False) -> None:
        """Join loops that have equally many vertices, vertex to vertex."""
        self.cover(grid_triangles(np.concatenate([rows, rows[:, :1]], axis=1), other_diagonal))

    def join(self, rings: Iterable[Ring]) -> None:
        """Join each ring to the next one."""
        last, *others = rings
        for ring in others:
            if last.angles is ring.angles:
                self.loft(np.stack([last.ids, ring.ids]))
            else:
                self.cover(_fans(last, ring, "left"))
                self.cover(_fans(ring, last, "right")[:, ::-1])
            last = ring

    def mesh(self) -> Mesh:
        """The mesh, without the vertices that no triangle uses."""
        vertices, triangles = np.concatenate(self._vertices), np.concatenate(self._triangles)
        used = np.zeros(len(vertices), dtype=bool)
        used[triangles] = True
        if used.all():
            return Mesh(vertices, triangles)
        return Mesh(vertices.compress(used, axis=0), (np.cumsum(used) - 1)[triangles])


def _fans(ring: Ring, other: Ring, ties: str) -> Indices:
    """A triangle from each edge of a ring to the vertex of the other ring that is nearest in angle."""
    if len(ring.ids) == 1:
        return np.empty((0, 3), dtype=np.int64)
    own, others = _edge_angles(ring), _edge_angles(other)
    order = np.argsort(others)
    place = np.searchsorted(others[order], own, side="left" if ties == "left" else "right")
    return np.stack([ring.ids, np.roll(ring.ids, -1), other.ids[order[place % len(order)]]], axis=-1)


def _edge_angles(ring: Ring) -> Floats:
    """The angle of the middle of the edge that begins at each vertex."""
    ends = np.append(ring.angles[1:], ring.angles[0] + math.tau)
    return np.asarray((ring.angles + ends) / 2 % math.tau)
