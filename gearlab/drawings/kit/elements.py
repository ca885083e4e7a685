"""Lines and areas, of which every view is made. In a list of them, a later area hides what came before."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import TypeAlias

import shapely

from gearlab.drawings.kit.geometry import Point, Shape, all_moved, surface, union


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
    elements = list(elements)
    shapes = all_moved([each.shape for each in elements], to, turn, flip)
    return [_with_shape(each, shape) for each, shape in zip(elements, shapes, strict=True)]


def broken(elements: Sequence[Element], window: Shape) -> list[Element]:
    """What lies inside the window, with a thin line where the window's edge cuts through a part."""
    insides = shapely.intersection([each.shape for each in elements], window)
    material = [each.shape for each in elements if isinstance(each, Area)]
    edge = Line(shapely.line_merge(union(*shapely.intersection(material, window.boundary))), Pen.THIN)
    kept = (_with_shape(each, inside) for each, inside in zip(elements, insides, strict=True))
    return [each for each in (*kept, edge) if not each.shape.is_empty]


def visible(elements: Sequence[Element]) -> list[Element]:
    """Each element less the areas in front of it. Nothing hides a centre line."""
    seen = list(elements)
    shapes = [each.shape for each in elements]
    areas = shapely.STRtree([each.shape if isinstance(each, Area) else None for each in elements])
    for far, near in sorted(areas.query(shapes, predicate="intersects").T.tolist()):
        each = seen[far]
        if near > far and (isinstance(each, Area) or each.pen is not Pen.CENTRE):
            seen[far] = _with_shape(each, each.shape.difference(shapes[near]))
    return [each for each in seen if not each.shape.is_empty]


def _with_shape(element: Element, shape: Shape) -> Element:
    if isinstance(element, Area):
        return Area(surface(shape), element.hatch, element.part)
    return Line(shape, element.pen, element.part)
