"""The base of the housing: its feet with their holes, and the plinth between them and the walls."""

import numpy as np
from manifold3d import CrossSection, Manifold

from gearlab.output.drawings.reducer.feet import RELIEF
from gearlab.output.drawings.reducer.housing import flat_joint
from gearlab.output.drawings.reducer.proportions import CORNER, FOOT, WALL
from gearlab.output.models.reducer.plan import Plan
from gearlab.output.models.reducer.solid import FAR, X, Y, block, fused, placed, placing, rod

_HOLE_SIDES = 24
# The plinth stands this far in from the walls.
_STEP = 0.012
_EDGE = 0.012


def base_of(plan: Plan, walls: Manifold) -> Manifold:
    """The base under these walls. It is made in the standing frame, with the floor at z = 0."""
    floor, footprint = plan.assembly.front_holes[0].imag, _footprint(plan, walls)
    height = plan.assembly.front.hollow.bottom - floor
    plinth = footprint.offset(-_STEP).extrude(height + CORNER - RELIEF).translate((0, 0, RELIEF))
    base = _feet(plan, footprint) + plinth
    if not plan.layout.upright:
        base -= fused(_openings(plan, footprint, height))
    return placed(base.translate((0, 0, floor)), plan.standing)


def _footprint(plan: Plan, walls: Manifold) -> CrossSection:
    """The walls as seen from above, without a flat cover."""
    if not plan.layout.upright:
        walls = walls.trim_by_plane((0, 0, 1), flat_joint(plan.size))
    return placed(walls, np.column_stack([plan.standing[:, :3].T, np.zeros(3)])).project()


def _feet(plan: Plan, footprint: CrossSection) -> Manifold:
    """A plate that touches the floor only at its four corners, where the holes are."""
    across, into, hollow = plan.assembly.across, plan.assembly.into, plan.assembly.front.hollow
    plate = block((-across.span, -into.span, 0), (across.span, into.span, FOOT), 1.5 * CORNER, _EDGE)
    heel, side_heel = across.heel(hollow.width / 2 + WALL), into.heel(footprint.bounds()[3])
    reliefs = [block((-x, -y, -1), (x, y, RELIEF), CORNER) for x, y in ((heel, FAR), (FAR, side_heel))]
    hole = rod(-1, 1, across.hole / 2, _HOLE_SIDES)
    holes = [hole.translate((i * across.spacing, j * into.spacing, 0)) for i in (-1, 1) for j in (-1, 1)]
    return (plate - fused([*reliefs, *holes])).translate((hollow.centre.real, 0, 0))


def _openings(plan: Plan, footprint: CrossSection, height: float) -> list[Manifold]:
    """What opens the way to a bearing cover under the housing: a well, room round the cover, and windows."""
    hollow = plan.assembly.front.hollow
    journal, across = (plan.size.wheel, 1.0) if plan.layout.name == "side" else (plan.size.worm, 0.0)
    well = footprint.offset(-WALL - CORNER).extrude(height + 1).translate((0, 0, -1))
    room = rod(-1, height, journal.collar + 0.02).translate((across, 0, 0))
    low, high = FOOT + 0.01, height - WALL - 0.01
    window = block((hollow.left + 0.3, low, -FAR), (hollow.right - 0.45, high, FAR), 0.45 * (high - low))
    return [well, room, placed(window, placing(-Y, across=X))]
