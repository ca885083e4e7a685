"""The whole reducer as a list of parts, and as a scene for the viewer."""

from calculations.worm.solids import PairShape
from gearlab.output.drawings.reducer.assembly import assemble
from gearlab.output.drawings.reducer.layouts import LAYOUTS
from gearlab.output.models.reducer.caps import cap_nodes
from gearlab.output.models.reducer.casting import casting_nodes
from gearlab.output.models.reducer.fittings import fittings_of
from gearlab.output.models.reducer.plan import Plan, standing
from gearlab.output.models.reducer.shafts import wheel_nodes, worm_nodes
from gearlab.output.models.scene import Node, Scene
from gearlab.output.models.shape import drawn_pair, with_bodies


def reducer_nodes(pair: PairShape, layout: str) -> list[Node]:
    """All the parts as closed solids. The reducer has its own shafts, so the pair's are not used.

    Nuts, screws and glass have the item number of the part that they belong to. So do the wheel's shaft,
    key and spacer, which the general view does not number.
    """
    plan = Plan(assemble(drawn_pair(pair), LAYOUTS[layout], {}), LAYOUTS[layout])
    shape, fittings = with_bodies(pair), fittings_of(plan)
    return [
        *worm_nodes(plan, shape),
        *wheel_nodes(plan, shape),
        *cap_nodes(plan),
        *casting_nodes(plan, fittings),
        *fittings.nodes,
    ]


def reducer_scene(pair: PairShape, layout: str) -> Scene:
    """The reducer, standing as its layout does."""
    x, y, z = standing(LAYOUTS[layout])[:, 2].tolist()
    return Scene(reducer_nodes(pair, layout), pair.aw, pair.ratio, up=(x, y, z))
