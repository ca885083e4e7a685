"""The paper round a view, which knows what is on it, so that each annotation can find a clear place."""

import math
from collections.abc import Iterable, Sequence
from typing import TypeAlias

import numpy as np
import shapely

from gearlab.drawings.kit.elements import Element, Line, Pen
from gearlab.drawings.kit.geometry import Point, Shape, reach
from gearlab.drawings.kit.lettering import Label

_ARROWHEAD = (Point(0, 0), Point(2.5, 0.45), Point(2.5, -0.45), Point(0, 0))
_CLEARANCE = 0.4
_FUSSY_FOR = 30
FAR = 1e4

# A label, and the lines that would lead to it there.
Place: TypeAlias = tuple[Label, Sequence[Shape]]


class Paper:
    def __init__(self, elements: Sequence[Element], scale: float) -> None:
        self.scale = scale
        self.outlines = [
            each.shape for each in elements if isinstance(each, Line) and each.pen is not Pen.CENTRE
        ]
        self.dimension_lines: list[Shape] = []
        self._labels: list[Shape] = []
        self.taken = [each.shape for each in elements]

    def letter(self, places: Iterable[Place]) -> Place:
        """Take the first place where the label touches nothing, and its own lines cross no other label.

        The places must lead away from the view without end. Past the first few, a crossing is put up with.
        """
        taken = np.array(self.taken)
        for tried, (label, lines) in enumerate(places):
            if shapely.intersects(label.box(_CLEARANCE), taken).any():
                continue
            if tried > _FUSSY_FOR or not any(shapely.intersects(line, self._labels).any() for line in lines):
                self._labels.append(label.shape)
                self.taken += [label.shape, *lines]
                return label, lines
        raise ValueError("The places for a label ran out.")


def reach_between(lines: Sequence[Shape], side: Point, start: Point, end: Point) -> float:
    """How far the lines go toward `side` within the band that the two points bound."""
    low, high = start - FAR * side, end + FAR * side
    (left, right), (bottom, top) = sorted((low.real, high.real)), sorted((low.imag, high.imag))
    return reach(shapely.clip_by_rect(lines, left, bottom, right, top), side) if lines else -math.inf


def arrowheads(*arrows: tuple[Point, Point]) -> list[Shape]:
    """Each from its tip and the direction in which it points."""
    corners = np.array([[tip - direction * corner for corner in _ARROWHEAD] for tip, direction in arrows])
    return list(np.asarray(shapely.polygons(np.stack([corners.real, corners.imag], axis=-1))))
