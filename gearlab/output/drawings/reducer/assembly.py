"""The whole reducer, drawn to the student's overall and mounting sizes where those are plausible."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from gearlab.output.drawings.kit.geometry import Point
from gearlab.output.drawings.reducer.feet import EDGE_IN_HOLES, Feet
from gearlab.output.drawings.reducer.fittings import add_fittings
from gearlab.output.drawings.reducer.housing import Cutaway, cutaways
from gearlab.output.drawings.reducer.layouts import AxisName, Layout
from gearlab.output.drawings.reducer.proportions import (
    BREATHER,
    FLANGE,
    FOOT,
    LID,
    PAD,
    WALL,
    Proportions,
    Stretch,
    proportions,
)
from gearlab.output.drawings.working.typical import clearance_hole
from gearlab.output.drawings.worm.pair import DrawnPair

# How far an overall size can follow the student's, in centre distances.
_SHORTER_END, _MOST_ADDED = 0.36, 2.5
_LOWER = 0.1


@dataclass(frozen=True, slots=True)
class Assembly:
    """The reducer in its two sections. Each view has two of the four mounting holes.

    `across` are the feet across the front view, and `into` are those into it.
    """

    size: Proportions
    front: Cutaway
    second: Cutaway
    front_holes: tuple[Point, Point]
    second_holes: tuple[Point, Point]
    across: Feet
    into: Feet

    @property
    def hole(self) -> float:
        return self.across.hole


def assemble(pair: DrawnPair, layout: Layout, given: Mapping[str, Any]) -> Assembly:
    size, across, into = _Fitter(pair, layout, given).fit()
    front, second = cutaways(size, layout)
    front_holes = across.stand(front)
    second_holes = into.stand(second) if layout.upright else into.lay_under(second, across)
    add_fittings(front, second, size, layout)
    return Assembly(size, front, second, front_holes, second_holes, across, into)


@dataclass(frozen=True, slots=True)
class _Fitter:
    """The fitting of a typical reducer to the sizes that the student gave."""

    pair: DrawnPair
    layout: Layout
    given: Mapping[str, Any]

    def fit(self) -> tuple[Proportions, Feet, Feet]:
        """The proportions and the feet.

        The cavity takes a share of any added size, and the shaft ends and the feet take the rest.
        """
        typical = proportions(self.pair, Stretch())
        natural = self._overall(typical, *self._feet(typical))
        names = dict(zip(self.layout.axes, (*self.layout.size_names, "height"), strict=True))
        wanted = {
            axis: self._plausible(
                f"overall_{names[axis]}",
                size - (_LOWER if axis == "y" else _SHORTER_END),
                size + _MOST_ADDED,
                size,
            )
            for axis, size in natural.items()
        }
        roomier = Stretch(
            longer=0.3 * max(wanted["x"] - natural["x"], 0),
            wider=0.15 * max(wanted["z"] - natural["z"], 0),
            taller=wanted["y"] - natural["y"] if self.layout.upright else 0,
        )
        size = proportions(self.pair, roomier)
        across, into = self._feet(size)
        reached = self._overall(size, across, into)
        ends = replace(roomier, worm_end=wanted["x"] - reached["x"], wheel_end=wanted["z"] - reached["z"])
        if not self.layout.upright:
            across = replace(across, span=max(wanted["y"] / 2, across.spacing + 0.6 * across.hole))
        return proportions(self.pair, ends), across, into

    def _feet(self, size: Proportions) -> tuple[Feet, Feet]:
        """The feet across the front view and into it.

        The holes are clear of the walls on two opposite sides.
        """
        aw = self.pair.aw
        hole = self._given("bolt_hole", 0.03, 0.3) or clearance_hole(min(0.11 * aw, 0.04 * aw + 10)) / aw
        halves = {"x": size.half_length, "y": size.depth / 2, "z": size.half_width}
        beyond_wall = {"x": -0.2, "y": FLANGE + hole / 2, "z": 0.12 + hole}
        feet = []
        for axis, name in zip(self.layout.axes[:2], self.layout.size_names, strict=True):
            wall = halves[axis] + WALL
            least, typical = max(0.7 * wall, 3 * hole), 2 * (wall + beyond_wall[axis])
            spacing = self._plausible(f"bolt_spacing_{name}", least, 2 * wall + 2, typical) / 2
            feet.append(Feet(hole, spacing, max(spacing + EDGE_IN_HOLES * hole, wall)))
        return feet[0], feet[1]

    def _overall(self, size: Proportions, across: Feet, into: Feet) -> dict[AxisName, float]:
        """The overall sizes, predicted before drawing.

        The dimensions measure the drawing itself, not these.
        """
        layout, flanges = self.layout, WALL + FLANGE
        spans = dict(zip(layout.axes, (across.span, into.span, 0), strict=True))
        closed = {"x": size.worm.bolt_heads, "z": size.wheel.bolt_heads}
        if layout.upright:
            closed["x"] = max(closed["x"], size.half_length + flanges)
            y = FOOT + size.depth + 2 * WALL + PAD + LID + BREATHER
        else:
            closed[layout.axes[2]] += FOOT
            y = 2 * max(spans["y"], size.depth / 2 + flanges)
        x, z = (max(closed[axis], spans[axis]) for axis in ("x", "z"))
        return {"x": size.worm.tip + x, "y": y, "z": size.wheel.tip + z}

    def _plausible(self, key: str, least: float, most: float, typical: float) -> float:
        """The student's size if it is within bounds, or else a typical one rounded up."""
        aw = self.pair.aw
        step = 1 if aw >= 20 else 0.1
        return self._given(key, least, most) or math.ceil(typical * aw / step) * step / aw

    def _given(self, key: str, least: float, most: float) -> float | None:
        size = self.given.get(key, 0) / self.pair.aw
        return size if size and least <= size <= most else None
