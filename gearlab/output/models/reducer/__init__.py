"""The whole reducer in 3D, with the proportions of the general view.

`pair` is a `PairShape`, and `layout` is "below", "above", "side" or "vertical". Sizes are in mm, in the
pair's frame. In a node's name, "left" is the end where the shaft comes out: −X for the worm, and −Z for
the wheel.
"""

from gearlab.output.models.reducer.holds import HOLDS, Hold
from gearlab.output.models.reducer.nodes import reducer_nodes, reducer_scene
from gearlab.output.models.reducer.sizes import Circle, FlatView, HousingSizes, housing_sizes

__all__ = [
    "HOLDS",
    "Circle",
    "FlatView",
    "Hold",
    "HousingSizes",
    "housing_sizes",
    "reducer_nodes",
    "reducer_scene",
]
