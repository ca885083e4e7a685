"""The reducer from outside, its base with the mounting holes, and the casting with both bores."""

import math
from collections.abc import Sequence

from gearlab.output.models.outlines.views import Corner, Layer, Outline, Point, Setup, View, circle, named
from gearlab.output.models.reducer import Circle, FlatView, HousingSizes

# A hole is a polygon whose sides lie at most this far inside the circle, in mm.
_SAG = 0.008
# In mm: what is this near to the outermost point is outermost too.
_NEAR = 0.02


def views(sizes: HousingSizes) -> dict[str, View]:
    paints = {"length": "flange", "width": "flange", "base": "machined", "bores": "casting"}
    return {name: [_outline(view, paints[name])] for name, view in sizes.views.items()}


def setups(sizes: HousingSizes) -> list[Setup]:
    return [
        *_bores(sizes.views["bores"]),
        _overall("overall_length", "length", sizes.views["length"], 0),
        _overall("overall_width", "width", sizes.views["width"], 0),
        _overall("overall_height", sizes.height_view, sizes.views[sizes.height_view], 90),
        _spacing("bolt_spacing_length", sizes.views["base"], 0),
        _spacing("bolt_spacing_width", sizes.views["base"], 90),
        _inside("bolt_hole", "bolt_hole", "base", min(_holes(sizes.views["base"], 0)), 0, room=2.6),
    ]


def _turned(points: Sequence[Point], angle: float) -> list[Point]:
    """Points of a view with y up, as they stand on the screen once it is turned clockwise."""
    cosine, sine = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [(x * cosine + y * sine, x * sine - y * cosine) for x, y in points]


def _holes(view: FlatView, angle: float) -> list[Circle]:
    return [Circle(*_turned([(hole.x, hole.y)], angle)[0], hole.diameter) for hole in view.holes]


def _bounds(points: Sequence[Point]) -> tuple[float, float, float, float]:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _outline(view: FlatView, paint: str) -> Outline:
    holes = _holes(view, 0)
    metal = [_outside(_turned(view.outline, 0)), *(named(_hole(hole), "hole") for hole in holes)]
    details = [_turned(detail, 0) for detail in view.details]
    front = [
        Layer("casting", details[:1]),
        Layer("steel", details[1:]),
        Layer("spot-face", [circle(x, y, 0.66 * diameter) for x, y, diameter in holes]),
        Layer("hole", [circle(x, y, diameter / 2) for x, y, diameter in holes]),
    ]
    return Outline(metal, paint, front=[layer for layer in front if layer.loops])


def _hole(hole: Circle) -> list[Point]:
    """It has a corner at each end of both its diameters, so those are exact."""
    quarter = math.ceil(math.pi / 4 / math.acos(1 - 2 * _SAG / hole.diameter))
    return circle(hole.x, hole.y, hole.diameter / 2, 4 * quarter)


def _outside(points: Sequence[Point]) -> list[Corner]:
    left, top, right, bottom = _bounds(points)
    outermost = [min(x - left, right - x, y - top, bottom - y) < _NEAR for x, y in points]
    return [
        (x, y, "outermost" if outermost[i] or outermost[(i + 1) % len(points)] else "body")
        for i, (x, y) in enumerate(points)
    ]


def _overall(key: str, name: str, view: FlatView, angle: float) -> Setup:
    left, top, right, bottom = _bounds(_turned(view.outline, angle))
    spare, height = 0.06 * (right - left), bottom - top
    focus = (left - 2.5 * spare, top, right + 2.5 * spare, bottom)
    start = (left - spare, right + spare, top + 0.8 * height)
    return Setup(key, key, name, "flat", ("outermost",), focus, start, 1.04 * height, angle)


def _spacing(key: str, base: FlatView, angle: float) -> Setup:
    left, top, right, _ = _bounds(_turned(base.outline, angle))
    holes, width = _holes(base, angle), right - left
    level, first, last = min(hole.y for hole in holes), min(holes).x, max(holes).x
    focus = (left - 0.06 * width, top, right + 0.06 * width, level + 0.2 * width)
    start = (first, last - 0.15 * width, top - 0.03 * width)
    return Setup(key, key, "base", "knives", ("hole",), focus, start, 0.18 * width, angle, (level,))


def _inside(key: str, field: str, view: str, hole: Circle, angle: float, room: float) -> Setup:
    x, y, size = hole
    focus = (x - room * size, y - 0.6 * size, x + room * size, y + 0.7 * size)
    start = (x - size / 4, x + size / 4, y - size / 4)
    return Setup(
        key, field, view, "inside", ("hole",), focus, start, 0.3 * room * size + 0.3 * size, angle, (y,)
    )


def _bores(view: FlatView) -> list[Setup]:
    """The casting is laid so that the line of centres is level."""
    worm, wheel = view.holes
    angle = round(math.degrees(math.atan2(wheel.y - worm.y, wheel.x - worm.x)))
    worm, wheel = _holes(view, angle)
    size = max(worm.diameter, wheel.diameter)
    focus = (worm.x - 0.8 * size, worm.y - 0.6 * size, wheel.x + 0.8 * size, worm.y + 0.7 * size)
    start = (worm.x, wheel.x, worm.y - size / 5)
    return [
        _inside("worm-bore", "aw", "bores", worm, angle, room=1.1),
        _inside("wheel-bore", "aw", "bores", wheel, angle, room=1.1),
        Setup("wall", "aw", "bores", "wall", ("hole",), focus, start, 0.75 * size, angle, (worm.y,)),
    ]
