"""The outlines that the caliper is put on. tests/public/bench measures them."""

import json
import math
from dataclasses import replace

import pytest
import shapely

from calculations.worm.bench import deal
from gearlab.output.models.outlines import measuring_shapes


@pytest.mark.parametrize("seed", range(4))
def test_the_metal_never_crosses_itself_and_has_every_tooth(seed):
    reducer = deal(seed)
    views = measuring_shapes(reducer.shape, reducer.layout)["views"]
    for name, view in views.items():
        for outline in view:
            outside, *holes = ([corner[:2] for corner in loop] for loop in outline["metal"])
            assert shapely.Polygon(outside, holes).is_valid, name
    radii = [math.hypot(x, y) for x, y, _ in views["wheel-face"][0]["metal"][0]]
    middle = (min(radii) + max(radii)) / 2
    assert sum(radii[i - 1] < middle <= radius for i, radius in enumerate(radii)) == reducer.shape.z2


def test_the_browser_gets_shapes_and_whole_millimetres():
    reducer = deal(1)
    shapes = measuring_shapes(reducer.shape, reducer.layout)
    assert json.dumps(shapes) == json.dumps(measuring_shapes(reducer.shape, reducer.layout))
    assert set(shapes) == {"views", "setups"}
    for setup in shapes["setups"]:
        assert all(isinstance(place, int) for place in [*setup["focus"], *setup["start"], setup["reach"]])


@pytest.mark.parametrize(("hand", "leans_right"), [("right", True), ("left", False)])
def test_the_thread_is_drawn_with_its_hand(hand, leans_right):
    """A right-hand screw that lies level has threads that run down to the right, like a backslash."""
    shapes = measuring_shapes(replace(deal(1).shape, hand=hand), "below")
    [crests] = [layer["loops"] for layer in shapes["views"]["worm"][0]["front"] if layer["paint"] == "crest"]
    crest = crests[len(crests) // 2]
    top, bottom = (pick(crest, key=lambda point: point[::-1]) for pick in (min, max))
    side = [x for x, y in crest if y == bottom[1]]
    assert (min(side) > top[0]) == leans_right
