"""The base of the housing: its feet with their holes, and the plinth between them and the walls."""

import numpy as np
from manifold3d import Manifold

from gearlab.output.drawings.reducer.feet import RELIEF
from gearlab.output.drawings.reducer.housing import flat_joint
from gearlab.output.drawings.reducer.proportions import CORNER, FOOT, WALL
from gearlab.output.models.reducer.plan import Plan
from gearlab.output.models.reducer.solid import FAR, X, Y, block, fused, placed, placing, rod

_HOLE_SIDES = 24
# The plinth stands this far in from the walls.
_STEP = 0.012


def base_of(plan: Plan, walls: Manifold) -> Manifold:
    """The base under these walls. It is made in the standing frame."""
    assembly, hollow = plan.assembly, plan.assembly.front.hollow
    across, into, middle = assembly.across, assembly.into, hollow.centre.real
    floor = assembly.front_holes[0].imag
    if not plan.layout.upright:
        walls = walls.trim_by_plane((0, 0, 1), flat_joint(plan.size))
    footprint = placed(walls, np.column_stack([plan.standing[:, :3].T, np.zeros(3)])).project()
    plinth = footprint.offset(-_STEP).extrude(hollow.bottom + CORNER - floor - RELIEF)
    plate = block(
        (middle - across.span, -into.span, floor),
        (middle + across.span, into.span, floor + FOOT),
        1.5 * CORNER,
        0.012,
    )
    heel, side_heel = across.heel(hollow.width / 2 + WALL), into.heel(footprint.bounds()[3])
    cuts = [
        block((middle - heel, -FAR, floor - 1), (middle + heel, FAR, floor + RELIEF), CORNER),
        block((-FAR, -side_heel, floor - 1), (FAR, side_heel, floor + RELIEF), CORNER),
    ]
    hole = rod(floor - 1, floor + 2 * FOOT, assembly.hole / 2, _HOLE_SIDES)
    cuts += [
        hole.translate((middle + i * across.spacing, j * into.spacing, 0)) for i in (-1, 1) for j in (-1, 1)
    ]
    if not plan.layout.upright:
        well = (
            footprint.offset(-WALL - CORNER).extrude(hollow.bottom - floor + 1).translate((0, 0, floor - 1))
        )
        cuts += [well, *_openings(plan, floor)]
    return placed(plate + plinth.translate((0, 0, floor + RELIEF)) - fused(cuts), plan.standing)


def _openings(plan: Plan, floor: float) -> list[Manifold]:
    """The way to the bearing cover under a housing that has one, and a window in each side of the plinth."""
    hollow, side = plan.assembly.front.hollow, plan.layout.name == "side"
    journal, across = (plan.size.wheel, 1.0) if side else (plan.size.worm, 0.0)
    shaft = rod(floor - 1, hollow.bottom, journal.collar + 0.02).translate((across, 0, 0))
    low, high = floor + FOOT + 0.01, hollow.bottom - WALL - 0.01
    window = block((hollow.left + 0.3, low, -FAR), (hollow.right - 0.45, high, FAR), 0.45 * (high - low))
    return [shaft, placed(window, placing(-Y, across=X))]
