"""The general view: the reducer in two sections, with its kinematic scheme and its part numbers."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from django.utils.translation import gettext, pgettext

from gearlab.drawings.drawing import Arrangement, Drawing, Order
from gearlab.drawings.kit.dimensions import Linear
from gearlab.drawings.kit.frame import A3
from gearlab.drawings.kit.geometry import Point
from gearlab.drawings.kit.lettering import MEDIUM, Words, lettered, wrapped
from gearlab.drawings.kit.plates import Plate, column_of, extent_of, merged
from gearlab.drawings.kit.scales import scale_name, scales_up_to
from gearlab.drawings.kit.view import CuttingPlane, View
from gearlab.drawings.reducer.assembly import assemble
from gearlab.drawings.reducer.layouts import LAYOUTS
from gearlab.drawings.reducer.parts import parts_list
from gearlab.drawings.reducer.scheme import scheme, tooth_counts
from gearlab.drawings.reducer.views import TYPICAL, ReducerViews
from gearlab.drawings.worm.pair import pair_of

# A whole reducer in a text column has parts a millimetre thick, which the usual 0.5 would blot out.
_THICK = 0.35
_LEAST_ADDED_HEIGHT, _LEAST_ADDED_WIDTH = 42.0, 28.0
_NOTES_WIDTH, _APART = 38.0, 6.0
_LEGIBLE_CENTRE_DISTANCE = 19.0


def general_view(order: Order) -> Drawing:
    inputs = order.sheet.inputs
    layout = LAYOUTS[inputs.get("layout") or "below"]
    views = ReducerViews(assemble(pair_of(order.sheet), layout, inputs), layout, inputs)
    title = gettext("Worm reducer. General view")
    return order.finish(title, _arrangements(order, views), A3, parts_list(), _THICK)


def _arrangements(order: Order, views: ReducerViews) -> Iterator[Arrangement]:
    """At each scale, the views in projection if they can be, and otherwise one over the other."""
    front, second, upright = views.front(), views.second(), views.layout.upright
    remarks = _remarks(front, second, typical_hole=views.given.get("bolt_hole") is None)
    signs, counts = scheme(views.layout), tooth_counts(views.assembly.size.pair)
    width, height = order.room(A3).real, order.room(A3).imag - _LEAST_ADDED_HEIGHT
    beside_limit = (width - _LEAST_ADDED_WIDTH) / (front.extent.width + second.extent.width) if upright else 0
    stacked_limit = height / (front.extent.height + second.extent.height)
    for scale, smaller in pairwise(scales_up_to((width - _LEAST_ADDED_WIDTH / 2) / front.extent.width)):
        legend = _Legend(signs, Plate.of(column_of([*counts, *order.scale_note(scale), *remarks])))
        if scale <= beside_limit:
            left = front.plate(scale)
            yield scale, legend.under([left, second.plate(scale).right_of(left)])
        # Where the standard scales lie far apart, only the section takes the step down.
        section_scales = [scale] if scale <= stacked_limit else []
        too_small = upright and smaller * views.aw < _LEGIBLE_CENTRE_DISTANCE
        if too_small and scale * front.extent.height + smaller * second.extent.height <= height:
            section_scales.append(smaller)
        for section_scale in section_scales:
            upper, lower = _stacked(front, scale, second, section_scale, named=upright)
            yield from ((scale, plates) for plates in legend.around(upper, lower))


def _stacked(
    front: View, scale: float, second: View, its_scale: float, *, named: bool
) -> tuple[Plate, Plate]:
    """A plan lies in projection. A section that does not must be `named`, and its plane shown."""
    if named:
        letter = pgettext("first letter of a view", "A")
        title = f"{letter}–{letter}" + ("" if its_scale == scale else f" ({scale_name(its_scale)})")
        upper = front.plate(scale, signs=[CuttingPlane(0, letter)])
        lower = second.plate(its_scale, title=lettered(title, MEDIUM))
        lower = lower.shifted(upper.extent.left - lower.extent.left)
    else:
        upper, lower = front.plate(scale), second.plate(scale)
    return upper, lower.under(upper, gap=4)


@dataclass(frozen=True, slots=True)
class _Legend:
    scheme: Plate
    notes: Plate

    def around(self, upper: Plate, lower: Plate) -> Iterator[list[Plate]]:
        """To the right of the lower view, of the upper one, or under both."""
        notes = self.notes.shifted(self.scheme.extent.left - self.notes.extent.left).under(self.scheme)
        column = merged(self.scheme, notes)
        for rise in (lower.extent.bottom - column.extent.bottom, upper.extent.top - column.extent.top):
            yield [upper, lower, column.shifted(Point(0, rise)).right_of(upper, lower, gap=_APART)]
        yield self.under([upper, lower])

    def under(self, views: list[Plate]) -> list[Plate]:
        row = merged(self.scheme, self.notes.centred_on(self.scheme).right_of(self.scheme, gap=2 * _APART))
        return [*views, row.shifted(extent_of(views).centre - row.extent.centre).under(*views, gap=_APART)]


def _remarks(*views: View, typical_hole: bool) -> list[Words]:
    sizes = [size for view in views for size in view.sizes if isinstance(size, Linear)]
    remarks = []
    if typical_hole or any(size.suffix == TYPICAL for size in sizes):
        remarks.append(gettext("* Typical size, not measured"))
    if not all(size.to_scale for size in sizes):
        remarks.append(gettext("Underlined: not to scale"))
    return [line for remark in remarks for line in wrapped(remark, _NOTES_WIDTH)]
