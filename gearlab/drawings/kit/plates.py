"""Plates: finished views, notes and tables in paper millimetres, and their arrangement on a sheet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

import shapely

from gearlab.drawings.kit.dimensions import Dimension
from gearlab.drawings.kit.elements import Element
from gearlab.drawings.kit.geometry import Point, Shape
from gearlab.drawings.kit.lettering import Label, Words, depth_of, height_of

Mark: TypeAlias = Element | Label | Dimension

GAP = 3.0
_LEADING = 1.2


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return Point(self.left + self.right, self.bottom + self.top) / 2


@dataclass(frozen=True, slots=True)
class Plate:
    """The marks keep their own coordinates, and `origin` says where those lie on the sheet."""

    marks: tuple[Mark, ...]
    extent: Extent
    origin: Point = 0

    @classmethod
    def of(cls, marks: Iterable[Mark]) -> "Plate":
        marks = tuple(marks)
        bounds = shapely.total_bounds([shape for mark in marks for shape in shapes_of(mark)])
        return cls(marks, Extent(*map(float, bounds)))

    def shifted(self, by: Point) -> "Plate":
        left, bottom, right, top = self.extent
        extent = Extent(left + by.real, bottom + by.imag, right + by.real, top + by.imag)
        return replace(self, extent=extent, origin=self.origin + by)

    def right_of(self, *others: "Plate", gap: float = GAP) -> "Plate":
        """Moved sideways only, so that a view stays in projection."""
        return self.shifted(extent_of(others).right + gap - self.extent.left)

    def under(self, *others: "Plate", gap: float = GAP) -> "Plate":
        """Moved up or down only, until it hangs from those that are over it."""
        mine = self.extent
        over = [each for each in others if each.extent.left < mine.right and mine.left < each.extent.right]
        return self.shifted(Point(0, extent_of(over or others).bottom - gap - mine.top))

    def centred_on(self, other: "Plate") -> "Plate":
        return self.shifted(other.extent.centre - self.extent.centre)


def shapes_of(mark: Mark) -> list[Shape]:
    return [*mark.lines, *mark.arrows, mark.label.shape] if isinstance(mark, Dimension) else [mark.shape]


def extent_of(plates: Sequence[Plate]) -> Extent:
    lefts, bottoms, rights, tops = zip(*(plate.extent for plate in plates), strict=True)
    return Extent(min(lefts), min(bottoms), max(rights), max(tops))


def column_of(lines: Iterable[Words], at: Point = 0) -> list[Label]:
    """Lines of text, downward from the top left corner `at`."""
    labels = []
    for words in lines:
        labels.append(Label(words, at - Point(0, height_of(words))))
        at -= Point(0, height_of(words) + depth_of(words) + _LEADING)
    return labels
