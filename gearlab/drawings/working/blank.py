"""The A3 sheet of a toothed part: everything on it but the views, and the room that is left for them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from django.utils.translation import gettext

from gearlab.drawings.drawing import Arrangement, Drawing, NotDrawableError, Order
from gearlab.drawings.kit.frame import A3, Credits, field_of, frame, identity, inside_frame
from gearlab.drawings.kit.geometry import Point
from gearlab.drawings.kit.lettering import numeral, wrapped
from gearlab.drawings.kit.plates import Extent, Plate, column_of
from gearlab.drawings.kit.scales import scale_name
from gearlab.drawings.kit.signs import general_roughness

_INSIDE, _BESIDE_BLOCK = inside_frame(A3), field_of(A3)
_TABLE_CORNER = Point(_INSIDE.right, _INSIDE.top - 20)
_REQUIREMENTS_FOOT, _REQUIREMENTS_WIDTH = Point(_BESIDE_BLOCK.right + 4, 68), 176
_CLEAR, _GENERAL_RA, _THICK = 2.0, 6.3, 0.5


@dataclass(frozen=True, slots=True)
class Blank:
    title: str
    designation: str
    materials: Sequence[str]
    table: Plate
    requirements: Sequence[str]

    def filled(self, order: Order, arrangements: Iterable[Arrangement]) -> Drawing:
        """With the first of the arrangements that keeps clear. Their plates are already in place."""
        corner, entries = identity(A3, self.designation, self.materials)
        table, notes = self.table.shifted(_TABLE_CORNER), self._notes(order)
        over_block = Extent(_BESIDE_BLOCK.right, 0, A3.real, notes.extent.top)
        for scale, views in arrangements:
            if all(_is_clear(view, (corner.extent, table.extent, over_block)) for view in views):
                name = scale_name(scale)
                border = frame(A3, self.title, name, Credits.of(order.sheet.inputs), ())
                plates = (*views, table, notes, _roughness(), corner, entries, *border)
                return Drawing(self.title, plates, A3, scale, name, (), _THICK)
        raise NotDrawableError(gettext("This pair does not fit on the sheet at any standard scale."))

    def _notes(self, order: Order) -> Plate:
        requirements = (
            *self.requirements,
            gettext("General tolerances: H14, h14, ±IT14/2."),
            gettext(
                "* Typical, not calculated. So are the chamfers, fillets, fits, tolerances and roughness."
            )
            if "material" in order.sheet.facts
            else gettext(
                "* Typical or assumed, not measured. So are the materials, hardness, chamfers, fillets, "
                "fits, tolerances and roughness."
            ),
        )
        numbered = (f"{number}. {text}" for number, text in enumerate(requirements, 1))
        notes = Plate.of(column_of(line for text in numbered for line in wrapped(text, _REQUIREMENTS_WIDTH)))
        return notes.shifted(_REQUIREMENTS_FOOT - Point(0, notes.extent.bottom))


def unmarked_edges(chamfer: float, radius: float) -> str:
    sizes = {"chamfer": numeral(chamfer), "radius": numeral(radius)}
    return gettext("Unmarked chamfers %(chamfer)s×45°, unmarked radii %(radius)s mm.") % sizes


def centred_at(plate: Plate, centre: Point) -> Plate:
    return plate.shifted(centre - plate.extent.centre)


def _roughness() -> Plate:
    sign = general_roughness(_GENERAL_RA)
    return sign.shifted(Point(_INSIDE.right - sign.extent.right, _INSIDE.top - sign.extent.top) - Point(7, 7))


def _is_clear(view: Plate, obstacles: Iterable[Extent]) -> bool:
    left, bottom, right, top = (view.boxes + _CLEAR * np.array([-1, -1, 1, 1])).T
    out = (left < _INSIDE.left) | (bottom < _INSIDE.bottom) | (right > _INSIDE.right) | (top > _INSIDE.top)
    for each in obstacles:
        out |= (left < each.right) & (right > each.left) & (bottom < each.top) & (top > each.bottom)
    return not out.any()
