"""What an outline is made of. Sizes are in mm, with x to the right and y down, as in SVG."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

# A part is turned by a third of a turn between readings.
TURNS = 3

Point = tuple[float, float]
# A corner of the metal, with the name of the surface that runs from it to the next corner.
Corner = tuple[float, float, str]


class Layer(NamedTuple):
    """Polygons that are only drawn. `paint` is a class of caliper.css."""

    paint: str
    loops: Sequence[Sequence[Point]]


class Outline(NamedTuple):
    """A part in one position. The jaws touch the `metal`, whose inner loops are holes.

    The metal is drawn in `paint`, after the layers that are `behind` it and before those in `front`.
    """

    metal: Sequence[Sequence[Corner]]
    paint: str
    behind: Sequence[Layer] = ()
    front: Sequence[Layer] = ()


View = Sequence[Outline]


class Setup(NamedTuple):
    """How a part and a caliper are laid out to take one size.

    The view is turned clockwise by `angle` degrees, and all the places are in the turned view. `focus` is
    the box (left, top, right, bottom) that must be in sight. The tips of the jaws `start` at
    (left, right, y), and `reach` this far from the beam; for the depth rod it is half the base.
    A dragged caliper settles on the levels in `guides`. It is well placed when it touches the `surfaces`.
    """

    key: str
    field: str
    view: str
    tool: Literal["flat", "pointed", "knives", "inside", "wall", "depth"]
    surfaces: tuple[str, ...]
    focus: tuple[float, float, float, float]
    start: tuple[float, float, float]
    reach: float
    angle: float = 0
    guides: tuple[float, ...] = ()


def variation(most: float, phase: float) -> list[float]:
    """How a size differs from its mean in each position of an oval part. `phase` is from 0 to 1."""
    return [most * math.cos(math.tau * (phase + 2 * turn / TURNS)) for turn in range(TURNS)]


def circle(x: float, y: float, radius: float, corners: int = 72) -> list[Point]:
    angles = (math.tau * i / corners for i in range(corners))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def rectangle(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def named(points: Iterable[Point], surface: str) -> list[Corner]:
    return [(x, y, surface) for x, y in points]


def as_json(views: Mapping[str, View], setups: Iterable[Setup]) -> dict[str, Any]:
    return {
        "views": {name: [_outline_json(outline) for outline in view] for name, view in views.items()},
        "setups": [_setup_json(setup) for setup in setups],
    }


def _outline_json(outline: Outline) -> dict[str, Any]:
    return {
        "metal": [[[round(x, 3), round(y, 3), name] for x, y, name in loop] for loop in outline.metal],
        "paint": outline.paint,
        "behind": [_layer_json(layer) for layer in outline.behind],
        "front": [_layer_json(layer) for layer in outline.front],
    }


def _layer_json(layer: Layer) -> dict[str, Any]:
    return {
        "paint": layer.paint,
        "loops": [[[round(x, 1), round(y, 1)] for x, y in loop] for loop in layer.loops],
    }


def _setup_json(setup: Setup) -> dict[str, Any]:
    """The layout is in whole millimetres, so that it gives away no size."""
    return setup._asdict() | {
        "focus": [round(place) for place in setup.focus],
        "start": [round(place) for place in setup.start],
        "reach": round(setup.reach),
        "angle": round(setup.angle, 4),
        "guides": [round(level, 2) for level in setup.guides],
    }
