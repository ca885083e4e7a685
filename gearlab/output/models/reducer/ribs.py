"""The ribs that stiffen and cool the two large walls. The general view's sections do not show them."""

from manifold3d import Manifold

from gearlab.output.drawings.reducer.proportions import WALL
from gearlab.output.models.reducer.plan import Plan

# A rib's half-thickness at the wall and at its crest. It is lower than the bosses of the wheel's bearings.
_ROOT, _CREST, _HEIGHT = 0.035, 0.016, 0.125
_APART = 0.26
_SUNK = 0.02


def ribs_of(plan: Plan) -> list[Manifold]:
    ribs = _upright_ribs(plan) if plan.layout.upright else _radial_ribs(plan)
    wall = plan.size.half_width + WALL
    one_side = [rib.translate((0, 1, wall)) for rib in ribs]
    return [*one_side, *(rib.mirror((0, 0, 1)) for rib in one_side)]


def _upright_ribs(plan: Plan) -> list[Manifold]:
    """Three ribs that rise from the base, pass the joint's flange, and run out under the top."""
    hollow, way = plan.assembly.front.hollow, plan.up[1]
    foot, top = way * (hollow.bottom - WALL - 0.01) - 1, way * (hollow.top - 0.08) - 1
    crest = [(foot, _HEIGHT), (way * plan.size.wheel.bore, 0.08), (top, 0)]
    return [_rib(crest).translate((x, 0, 0)) for x in (-_APART, 0, _APART)]


def _radial_ribs(plan: Plan) -> list[Manifold]:
    """Six ribs round the wheel's bearing. None points at the worm, where a hatch may be."""
    start = plan.size.wheel.collar - 0.03
    rib = _rib([(start, _HEIGHT), (max(plan.size.wheel_radius, start + 0.15), 0)])
    return [rib.rotate((0, 0, angle)) for angle in (-135, -90, -45, 45, 90, 135)]


def _rib(crest: list[tuple[float, float]]) -> Manifold:
    """A rib along Y on the plane z = 0. Its crest passes through these points (y, z)."""
    return Manifold.hull_points(
        [
            (side * half, y, z)
            for y, height in crest
            for half, z in ((_ROOT, -_SUNK), (_CREST, height - 0.001))
            for side in (-1, 1)
        ]
    )
