"""A worm pair alone, as a scene for the site's viewer."""

from calculations.worm.solids import PairShape, centre_solid, rim_solid, wheel_solid, worm_solid
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.worm.pair import DrawnPair
from gearlab.output.models.scene import Node, Scene
from gearlab.output.models.shape import drawn_shape


def pair_scene(shape: PairShape) -> Scene:
    """The worm under its wheel. The parts come apart along the line of centres."""
    tolerance = shape.screen_tolerance
    worm = Node("worm", worm_solid(shape, tolerance), "steel", Item.WORM, (0, -shape.da1 / 2, 0), "worm")
    if shape.centre:
        wheel = [
            Node("wheel-rim", rim_solid(shape, tolerance), "bronze", Item.WHEEL, spin="wheel"),
            Node("wheel-centre", centre_solid(shape, tolerance), "cast-iron", Item.WHEEL, spin="wheel"),
        ]
    else:
        wheel = [Node("wheel", wheel_solid(shape, tolerance), "bronze", Item.WHEEL, spin="wheel")]
    return Scene([worm, *wheel], shape.aw, shape.ratio, cuts_wheel=True)


def drawn_pair_scene(pair: DrawnPair) -> Scene:
    return pair_scene(drawn_shape(pair))
