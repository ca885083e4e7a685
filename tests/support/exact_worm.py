"""An exact worm, and measurements of meshes against it. It takes no formula from the code that it tests.

Each flank is made from its definition: a straight line that moves along the helix.
"""

import math

import manifold3d
import numpy as np

ANGLE = math.radians(20)


class ExactWorm:
    """An endless worm along X at y = −aw. At rest, the middle of a thread faces the wheel at x = 0."""

    def __init__(self, z1, z2, m, q, x, hand="right", profile="ZA"):
        self.z2, self.pitch, self.aw, self.r2 = z2, math.pi * m, m * (q + z2 + 2 * x) / 2, m * z2 / 2
        self.lead = self.pitch * z1 * {"right": 1, "left": -1}[hand]
        self.tip, self.root = m * (q / 2 + 1), m * (q / 2 - 1.2)
        self._radii, self._half = _axial_section(z1, m, q, profile)

    def depth(self, points, slide=0.0):
        """How far each point is inside the thread, along the axis, when the worm has slid this far."""
        y, z = points[:, 1] + self.aw, points[:, 2]
        radius = np.hypot(y, z)
        along = points[:, 0] - slide - self.lead * np.arctan2(z, y) / math.tau
        from_middle = (along + self.pitch / 2) % self.pitch - self.pitch / 2
        flank = np.interp(radius, self._radii, self._half) - np.abs(from_middle)
        return np.minimum(np.maximum(flank, self.root - radius), self.tip - radius), from_middle, radius

    def through_a_cycle(self, points, phases=12):
        """The deepest cut of a wheel's points into the worm, and the wheel's free play in each phase."""
        near = np.hypot(points[:, 1] + self.aw, points[:, 2]) < 1.1 * self.tip + self.pitch
        points, cuts, plays = points[near], [], []
        for turn in np.arange(phases) / phases * math.tau / self.z2:
            depth, side, radius = self.depth(turned(points, turn), self.r2 * turn)
            cuts.append(depth.max())
            facing = radius < self.tip - self.pitch / 20
            plays.append(-depth[facing & (side > 0)].max() - depth[facing & (side < 0)].max())
        return max(cuts), np.array(plays)


def _axial_section(z1, m, q, profile):
    """A table of half the thread's axial thickness by radius."""
    r1, screw, gamma = q * m / 2, z1 * m / 2, math.atan(z1 / q)
    if profile == "ZA":
        radii = np.array([0, 2 * r1])
        return radii, math.pi * m / 4 + (r1 - radii) * math.tan(ANGLE)
    if profile == "ZI":
        # A tangent to the base helix.
        slope = math.tan(math.acos(math.cos(gamma) * math.cos(ANGLE)))
        base, along = screw / slope, np.linspace(0, 2 * r1, 8000)
        radii, axial = np.hypot(base, along), along * slope - screw * np.arctan2(along, base)
        return radii, math.pi * m / 4 + np.interp(r1, radii, axial) - axial
    # The edge of a tool in the groove's normal section, widened until the groove is half a pitch wide.
    height, low, high = np.linspace(r1 - 2 * m, r1 + 2 * m, 4000), 0, math.pi * m
    for _ in range(40):
        width = (low + high) / 2 + (height - r1) * math.tan(ANGLE)
        radii = np.hypot(height, width * math.sin(gamma))
        groove = width * math.cos(gamma) + screw * np.arctan2(width * math.sin(gamma), height)
        too_wide = np.interp(r1, radii, groove) > math.pi * m / 4
        low, high = (low, (low + high) / 2) if too_wide else ((low + high) / 2, high)
    return radii, math.pi * m / 2 - groove


def turned(points, angle):
    cosine, sine = math.cos(angle), math.sin(angle)
    return points @ np.array([[cosine, sine, 0], [-sine, cosine, 0], [0, 0, 1]])


def on_faces(vertices, triangles, within=None):
    """The corners, the middles of the edges and the middle of each triangle that is near the worm."""
    if within:
        near = np.hypot(vertices[:, 1] + within.aw, vertices[:, 2]) < 1.1 * within.tip + within.pitch
        triangles = triangles[near[triangles].any(axis=1)]
    a, b, c = vertices[triangles].transpose(1, 0, 2)
    edges = [(a + b) / 2, (b + c) / 2, (c + a) / 2]
    # Two triangles share each edge, and one of them is enough.
    once = (triangles < np.roll(triangles, -1, axis=1)).T
    middles = [edge[wanted] for edge, wanted in zip(edges, once, strict=True)]
    return np.concatenate([vertices[np.unique(triangles)], *middles, (a + b + c) / 3])


def solid(vertices, triangles):
    """The mesh as manifold3d's solid. It must be closed, in one piece, and face outwards."""
    mesh = manifold3d.Mesh64(np.array(vertices, np.float64, order="C"), np.array(triangles, np.uint64))
    made = manifold3d.Manifold(mesh)
    assert made.status() == manifold3d.Error.NoError
    assert made.volume() > 0
    assert made.genus() >= 0
    return made
