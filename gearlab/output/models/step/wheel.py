"""The wheel as a B-rep solid: spline faces for the teeth, sewn to a revolved body."""

import math
from itertools import pairwise

import numpy as np

from calculations.worm.solids import Centre, Flank, PairShape, hobbing, wheel_flank
from calculations.worm.solids.centre import bore_chamfer, side_outline
from calculations.worm.solids.flank import flank_at, halved
from calculations.worm.solids.mesh import Floats, Outline, cartesian
from calculations.worm.solids.wheel import FIRST_GAP, centre_of, ledge_radius
from gearlab.output.models.step import kernel
from gearlab.output.models.step.splines import DEGREE, even_spline, interpolation, spline_through

# Triangles on the grid would be off by this much: in mm, or in modules for large teeth. Cubics are nearer.
_GRID_TOLERANCE, _GRID_SHARE = 0.008, 0.001
_POINTS_ON_A_LAND = 4


def wheel(shape: PairShape) -> kernel.Shape:
    flank = _flank(shape)
    bands = [
        kernel.repeated(_tooth(shape, flank, slice(first, last + 1)), shape.z2)
        for first, last in pairwise(_band_edges(shape, flank.z))
    ]
    half, ledge = float(flank.z[-1]), ledge_radius(shape, flank)
    hole = ledge or centre_of(shape).flange
    ends = kernel.end_face(bands[0], 0, -half, hole), kernel.end_face(bands[-1], 1, half, hole)
    teeth = [kernel.face(each) for band in bands for each in band]
    return kernel.sewn([*teeth, *ends, *_body(shape, half, ledge)])


def _flank(shape: PairShape) -> Flank:
    """The points for the splines, sunk into the tooth wherever a spline would stand out of it.

    A cubic overshoots beside the crease of an undercut.
    """
    grid = wheel_flank(shape, max(_GRID_TOLERANCE, _GRID_SHARE * shape.m))
    flank = flank_at(shape, _with_enough_rows(shape, grid.z), grid.heights)
    relief = np.zeros_like(flank.angle)
    for first, last in pairwise(_band_edges(shape, flank.z)):
        rows = slice(first, last + 1)
        relief[rows] = np.maximum(relief[rows], _overshoot(shape, flank, rows))
    return flank._replace(angle=flank.angle + relief)


def _overshoot(shape: PairShape, flank: Flank, rows: slice) -> Floats:
    """The greatest angle by which the spline stands out of the flank, in the cells round each point."""
    z = halved(flank.z[rows])
    across, up = interpolation(flank.z[rows], z), interpolation(flank.heights, halved(flank.heights))
    radius, angle = (across @ values[rows] @ up.T for values in (flank.radius, flank.angle))
    in_reach = radius - radius[:, :1] > shape.hob_radius - shape.da1 / 2
    excess = np.pad((hobbing.gap_side(shape, radius, z[:, None]) - angle) * in_reach, 1)
    around = np.lib.stride_tricks.sliding_window_view(excess, (3, 3))[::2, ::2]
    return np.asarray(around.max(axis=(2, 3), initial=0))


def _band_edges(shape: PairShape, z: Floats) -> list[int]:
    """The rows at which the blank has a corner. No spline may run across one."""
    at_corner = np.isclose(np.abs(z)[:, None], hobbing.blank_corners(shape), rtol=1e-12).any(axis=1)
    return sorted({0, *np.flatnonzero(at_corner).tolist(), len(z) - 1})


def _with_enough_rows(shape: PairShape, z: Floats) -> Floats:
    bands = [z[first : last + 1] for first, last in pairwise(_band_edges(shape, z))]
    full = [band if len(band) > DEGREE else np.linspace(band[0], band[-1], DEGREE + 1) for band in bands]
    return np.unique(np.concatenate(full))


def _tooth(shape: PairShape, flank: Flank, rows: slice) -> list[kernel.Surface]:
    """A band of one tooth, in order round the wheel: a flank, the tip, the other flank and the root."""
    pitch, z, radius = math.tau / shape.z2, flank.z[rows, None], flank.radius[rows]
    rising, falling = FIRST_GAP + flank.angle[rows], FIRST_GAP + pitch - flank.angle[::-1][rows]
    tip = np.linspace(rising[:, -1], falling[:, -1], _POINTS_ON_A_LAND, axis=1)
    root = np.linspace(falling[:, 0], rising[:, 0] + pitch, _POINTS_ON_A_LAND, axis=1)
    across, land = spline_through(flank.z[rows]), even_spline(_POINTS_ON_A_LAND)
    up, down = spline_through(flank.heights), spline_through(-flank.heights[::-1])
    return [
        kernel.surface(cartesian(radius, rising, z), across, up),
        kernel.surface(cartesian(radius[:, -1:], tip, z), across, land),
        kernel.surface(cartesian(radius, falling, z)[:, ::-1], across, down),
        kernel.surface(cartesian(radius[:, :1], root, z), across, land),
    ]


def _body(shape: PairShape, half: float, ledge: float | None) -> list[kernel.Shape]:
    """The faces between the holes in the two ends of the teeth."""
    centre, face, edge = centre_of(shape), shape.b2 / 2, bore_chamfer(centre_of(shape))
    # The outline is closed through a corner outside the wheel, whose faces are then left out.
    outside = (shape.aw, 0.0)
    rim: Outline = [(ledge, half), (ledge, face)] if ledge else []
    mouth = [(centre.bore + edge, centre.end), (centre.bore, centre.end - edge)]
    top = [*rim, *side_outline(centre, face, fillet_steps=2), *mouth]
    outline = [outside, *top, *((radius, -z) for radius, z in reversed(top))]
    fillets = [len(rim) + 3, len(rim) + 6] if centre.fillet else []
    body = kernel.revolved(outline, [*fillets, *(len(outline) - i for i in fillets)])
    return kernel.faces_except(_keyed(body, centre), outside)


def _keyed(body: kernel.Shape, centre: Centre) -> kernel.Shape:
    if centre.keyway is None:
        return body
    side, roof, end = centre.keyway[0] / 2, centre.bore + centre.keyway[1], 1.1 * centre.end
    section = [(-side, 0, -end), (side, 0, -end), (side, roof, -end), (-side, roof, -end)]
    return kernel.cut(body, kernel.prism(section, (0, 0, 2 * end)))
