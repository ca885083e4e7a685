"""The worm as a B-rep solid: its transverse section swept along the helix, sewn to a revolved shaft."""

import math
from itertools import pairwise

import numpy as np

from calculations.worm.solids import Keyseat, PairShape, thread_section
from calculations.worm.solids.mesh import Floats, Outline, cartesian
from calculations.worm.solids.thread import check_thread
from calculations.worm.solids.worm import chamfer_size, shaft_ends
from gearlab.output.models.step import kernel
from gearlab.output.models.step.splines import DEGREE, even_spline

# A cubic through points of a circle, Δ radians apart, is off by up to r·Δ⁴/40. This limits r·Δ⁴, in mm.
_SPACING = 0.02
_FLANK_ROWS = 16


def worm(shape: PairShape) -> kernel.Shape:
    check_thread(shape)
    half = shape.b1 / 2
    # No face winds more than half a turn, which keeps cutting and meshing quick.
    stations = np.linspace(-half, half, math.ceil(shape.b1 / abs(shape.advance) / math.pi) + 1)
    bands = [kernel.repeated(_thread(shape, *ends), shape.z1) for ends in pairwise(stations)]
    left, right = shaft_ends(shape)
    solid = kernel.sewn(
        [
            *(kernel.face(each) for band in bands for each in band),
            kernel.end_face(bands[0], 0, -half, left[-1][0]),
            kernel.end_face(bands[-1], 1, half, right[0][0]),
            *_shaft_end(shape, left),
            *_shaft_end(shape, right[::-1]),
        ]
    )
    return kernel.moved(_chamfered(solid, shape), [(0, 0, 1, 0), (1, 0, 0, -shape.aw), (0, 1, 0, 0)])


def _thread(shape: PairShape, start: float, end: float) -> list[kernel.Surface]:
    """A length of one thread, in order round the worm: a flank, the crest, the other flank and the root."""
    radii, half = thread_section(shape, _FLANK_ROWS)
    screw = abs(shape.advance)
    angles, z = half / screw, _spaced(shape, start / screw, end / screw)[:, None] * screw
    crest = _spaced(shape, -angles[-1], angles[-1])
    root = _spaced(shape, angles[0], math.tau / shape.z1 - angles[0])
    sections = (radii, -angles), (radii[-1], crest), (radii[::-1], angles[::-1]), (radii[0], root)
    along = even_spline(len(z))
    return [
        kernel.surface(cartesian(radius, angle + z / shape.advance, z), along, even_spline(len(angle)))
        for radius, angle in sections
    ]


def _spaced(shape: PairShape, start: float, end: float) -> Floats:
    step = (_SPACING / (shape.da1 / 2)) ** 0.25
    return np.linspace(start, end, max(math.ceil((end - start) / step), DEGREE) + 1)


def _shaft_end(shape: PairShape, outline: Outline) -> list[kernel.Shape]:
    """The faces of one end of the shaft. The outline runs from the axis to the thread."""
    # It is closed through a corner inside the thread, whose faces are then left out.
    inside = (outline[-1][0] / 2, 0.0)
    body = kernel.revolved([*outline, inside, (0, 0)])
    if shape.shaft and (keyseat := shape.shaft.keyseat) and keyseat.left * outline[0][1] > 0:
        [radius] = [step.diameter / 2 for step in shape.shaft.steps if step.left < keyseat.left < step.right]
        body = kernel.cut(body, _key(keyseat, radius))
    return kernel.faces_except(body, inside)


def _key(keyseat: Keyseat, radius: float) -> kernel.Shape:
    side, floor = keyseat.width / 2, radius - keyseat.depth
    first, last = keyseat.left + side, keyseat.right - side
    plan = (side, first), (0, keyseat.left), (-side, first), (-side, last), (0, keyseat.right), (side, last)
    return kernel.prism([(x, floor, z) for x, z in plan], (0, radius, 0), on_arcs=(1, 4))


def _chamfered(solid: kernel.Shape, shape: PairShape) -> kernel.Shape:
    if not (edge := chamfer_size(shape)):
        return solid
    tip, half, over = shape.da1 / 2, shape.b1 / 2, edge / 4
    ring = [(tip - edge - over, half + over), (tip + over, half + over), (tip + over, half - edge - over)]
    for side in (-1, 1):
        solid = kernel.cut(solid, kernel.revolved([(radius, side * z) for radius, z in ring]))
    return solid
