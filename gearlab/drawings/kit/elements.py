"""Lines and areas, of which every view is made. In a list of them, a later area hides what came before."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import TypeAlias

import numpy as np
import shapely

from gearlab.drawings.kit.geometry import Point, Shape, moved, surface, union


class Pen(Enum):
    """The lines of GOST 2.303: width as a share of the thick line's, and dashes in mm."""

    THICK = (1.0, ())
    THIN = (0.4, ())
    CENTRE = (0.4, (7.0, 1.0, 0.6, 1.0))
    HIDDEN = (0.4, (2.0, 1.0))
    CUT = (1.4, ())

    def __init__(self, weight: float, dashes: tuple[float, ...]) -> None:
        self.weight = weight
        self.dashes = dashes


@dataclass(frozen=True, slots=True)
class Hatch:
    """Thin lines at each of the angles, `pitch` mm apart on paper. With no angles, solid black."""

    angles: tuple[float, ...]
    pitch: float = 0
    pen: Pen = Pen.THIN


BLACK = Hatch(())
RUBBER = Hatch((45, 135), 0.7)
LIQUID = Hatch((0,), 1.2, Pen.HIDDEN)


def rising(pitch: float) -> Hatch:
    return Hatch((45,), pitch)


def falling(pitch: float) -> Hatch:
    return Hatch((135,), pitch)


@dataclass(frozen=True, slots=True)
class Line:
    shape: Shape
    pen: Pen = Pen.THICK
    part: int | None = None


@dataclass(frozen=True, slots=True)
class Area:
    shape: Shape
    hatch: Hatch | None = None
    part: int | None = None


Element: TypeAlias = Line | Area


def body(shape: Shape, hatch: Hatch | None = None, part: int | None = None) -> list[Element]:
    """A piece of a part with its outline: hatched where it is cut, blank where it is seen from outside."""
    shape = surface(shape)
    return [] if shape.is_empty else [Area(shape, hatch, part), Line(shape.boundary, Pen.THICK, part)]


def placed(
    elements: Iterable[Element], *, to: Point = 0, turn: Point = 1, flip: bool = False
) -> list[Element]:
    return [replace(each, shape=moved(each.shape, to=to, turn=turn, flip=flip)) for each in elements]


def broken(elements: Sequence[Element], window: Shape) -> list[Element]:
    """What lies inside the window, with a thin line where the window's edge cuts through a part."""
    material = union(*(each.shape for each in elements if isinstance(each, Area)))
    kept = [_reshaped(each, each.shape.intersection(window)) for each in elements]
    edge = Line(window.boundary.intersection(material), Pen.THIN)
    return [each for each in (*kept, edge) if not each.shape.is_empty]


def visible(elements: Sequence[Element]) -> list[Element]:
    """Each element less the areas in front of it. Nothing hides a centre line."""
    order = np.array([index for index, each in enumerate(elements) if isinstance(each, Area)], dtype=int)
    areas = shapely.STRtree([elements[index].shape for index in order])
    seen = []
    for index, each in enumerate(elements):
        shape = each.shape
        if isinstance(each, Area) or each.pen is not Pen.CENTRE:
            for nearer in sorted(order[areas.query(shape)]):
                if nearer > index:
                    shape = _reshaped(each, shape.difference(elements[nearer].shape)).shape
        if not shape.is_empty:
            seen.append(replace(each, shape=shape))
    return seen


def _reshaped(element: Element, shape: Shape) -> Element:
    return replace(element, shape=surface(shape) if isinstance(element, Area) else shape)
