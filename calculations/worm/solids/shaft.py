"""A stepped shaft with a keyway, about the Z axis."""

import math

import numpy as np

from calculations.worm.solids.mesh import Mesh, MeshBuilder, Outline, Ring, cartesian, segments
from calculations.worm.solids.shape import Keyseat, Shaft

# At a keyway's round end. Each step takes a whole ring of the shaft.
_MOST_STEPS_IN_A_QUARTER = 12


def shaft_solid(shaft: Shaft, tolerance: float) -> Mesh:
    """A shaft along Z. Its keyway faces +Y, as the keyway in the wheel's hub does."""
    builder, outline = MeshBuilder(tolerance), shaft_outline(shaft)
    turn(builder, outline, shaft.keyseat)
    return builder.mesh()


def shaft_outline(shaft: Shaft) -> Outline:
    """The half section, from the axis at the left end to the axis at the right end."""
    steps = [step for step in shaft.steps if step.right - step.left > 1e-6]
    corners = [(step.diameter / 2, z) for step in steps for z in (step.left, step.right)]
    (first, left), (last, right), edge = corners[0], corners[-1], shaft.chamfer
    start = [(0, left), (first - edge, left), (first, left + edge)]
    return [*start, *corners[1:-1], (last, right - edge), (last - edge, right), (0, right)]


def turn(builder: MeshBuilder, outline: Outline, keyseat: Keyseat | None) -> tuple[Ring, Ring]:
    """Add the surface that this outline sweeps, and return its first and last rings.

    The keyway is cut if it lies inside a cylinder of the outline.
    """
    for i in range(1, len(outline)):
        (radius, left), (same, right) = outline[i - 1 : i + 1]
        if keyseat and radius == same and left < keyseat.left and keyseat.right < right:
            before, after = builder.rings(outline[:i]), builder.rings(outline[i:])
            start, end = _keyed_length(builder, radius, keyseat)
            builder.join([*before, start])
            builder.join([end, *after])
            return before[0], after[-1]
    rings = builder.rings(outline)
    builder.join(rings)
    return rings[0], rings[-1]


def _keyed_length(builder: MeshBuilder, radius: float, keyseat: Keyseat) -> tuple[Ring, Ring]:
    """Add the length of shaft that holds the keyway, and return the rings at its two ends."""
    cutter = keyseat.width / 2
    steps = min(segments(cutter, builder.tolerance) // 4, _MOST_STEPS_IN_A_QUARTER)
    # The round ends stop just short of their tips, in a narrow flat.
    sweep = np.linspace(0.2 / steps, math.pi / 2, steps + 1)
    inset = cutter * (1 - np.cos(sweep))
    z = np.concatenate([keyseat.left + inset, keyseat.right - inset[::-1]])[:, None]
    half_width = cutter * np.sin(np.concatenate([sweep, sweep[::-1]]))[:, None]
    lip = np.arcsin(half_width / radius)
    angles = math.pi / 2 + lip + (math.tau - 2 * lip) * np.linspace(0, 1, segments(radius, builder.tolerance))
    floor = np.stack(np.broadcast_arrays(half_width * [1, -1], radius - keyseat.depth, z), axis=-1)
    rows = builder.add(np.concatenate([cartesian(radius, angles, z), floor], axis=1))
    builder.loft(rows)
    for wall in (rows[0, [0, -1, -2, -3]], rows[-1, [-3, -2, -1, 0]]):
        builder.cover(wall[[0, 1, 2, 0, 2, 3]])
    return Ring(rows[0, :-2], angles[0]), Ring(rows[-1, :-2], angles[-1])
