"""The paper round a view, which knows what is on it, so that each annotation can find a clear place."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
import shapely

from gearlab.drawings.kit.elements import Element, Line, Pen
from gearlab.drawings.kit.geometry import Point, Shape, polygon, reach
from gearlab.drawings.kit.lettering import Label

_CLEARANCE = 0.4
FAR = 1e4


class Paper:
    def __init__(self, elements: Sequence[Element], scale: float) -> None:
        self.scale = scale
        self.outlines = [
            each.shape for each in elements if isinstance(each, Line) and each.pen is not Pen.CENTRE
        ]
        self.dimension_lines: list[Shape] = []
        self.taken = [each.shape for each in elements]

    def letter(self, candidates: Iterable[Label]) -> Label:
        """Write the first label that touches nothing. The candidates must lead away from the view."""
        taken = np.array(self.taken)
        label = next(each for each in candidates if not shapely.intersects(each.box(_CLEARANCE), taken).any())
        self.taken.append(label.shape)
        return label


def reach_between(lines: Sequence[Shape], side: Point, start: Point, end: Point) -> float:
    """How far the lines go toward `side` within the band that the two points bound."""
    low, high = start - FAR * side, end + FAR * side
    (left, right), (bottom, top) = sorted((low.real, high.real)), sorted((low.imag, high.imag))
    return reach(shapely.clip_by_rect(lines, left, bottom, right, top), side) if lines else -math.inf


def arrowhead(tip: Point, direction: Point, length: float = 2.5) -> Shape:
    return polygon(
        (tip, tip - direction * length * Point(1, 0.18), tip - direction * length * Point(1, -0.18))
    )
