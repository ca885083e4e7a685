"""The general view: the reducer in two sections, with its kinematic scheme and its part numbers."""

from collections.abc import Iterator

from django.utils.translation import gettext, pgettext

from gearlab.drawings.drawing import Arrangement, Drawing, Order
from gearlab.drawings.kit.dimensions import Linear
from gearlab.drawings.kit.frame import A3
from gearlab.drawings.kit.geometry import Point
from gearlab.drawings.kit.lettering import MEDIUM, Words, lettered, wrapped
from gearlab.drawings.kit.plates import Plate, extent_of
from gearlab.drawings.kit.scales import scales_up_to
from gearlab.drawings.kit.view import CuttingPlane, View
from gearlab.drawings.reducer.assembly import assemble
from gearlab.drawings.reducer.layouts import LAYOUTS
from gearlab.drawings.reducer.parts import parts_list
from gearlab.drawings.reducer.scheme import scheme
from gearlab.drawings.reducer.views import TYPICAL, ReducerViews
from gearlab.drawings.worm.pair import pair_of

# A whole reducer in a text column has parts a millimetre thick, which the usual 0.5 would blot out.
_THICK = 0.35
_LEAST_ADDED_HEIGHT = 42.0
_NOTES_WIDTH = 38.0


def general_view(order: Order) -> Drawing:
    inputs = order.sheet.inputs
    layout = LAYOUTS[inputs.get("layout") or "below"]
    views = ReducerViews(assemble(pair_of(order.sheet), layout, inputs), layout, inputs)
    title = gettext("Worm reducer. General view")
    return order.finish(title, _arrangements(order, views), A3, parts_list(), _THICK)


def _arrangements(order: Order, views: ReducerViews) -> Iterator[Arrangement]:
    front, second, layout = views.front(), views.second(), views.layout
    remarks = _remarks(front, second, typical_hole=views.given.get("bolt_hole") is None)
    letter, room = pgettext("first letter of a view", "A"), order.room(A3)
    heights = front.extent.height + second.extent.height
    stacked_limit = (room.imag - _LEAST_ADDED_HEIGHT) / heights
    beside_limit = (room.real - 60) / (front.extent.width + second.extent.width) if layout.upright else 0
    for scale in scales_up_to(min(max(stacked_limit, beside_limit), (room.real - 25) / front.extent.width)):
        legend = scheme(views.assembly.size.pair, layout, [*order.scale_note(scale), *remarks])
        if scale <= beside_limit:
            left = front.plate(scale)
            yield scale, _with_legend_under([left, second.plate(scale).right_of(left)], legend)
        if layout.upright:
            # Out of projection, a section must be named and its plane shown.
            upper = front.plate(scale, signs=[CuttingPlane(0, letter)])
            lower = second.plate(scale, title=lettered(f"{letter}–{letter}", MEDIUM))
        else:
            upper, lower = front.plate(scale), second.plate(scale)
        for plates in _one_over_other(upper, lower, legend, in_projection=not layout.upright):
            yield scale, plates


def _one_over_other(
    upper: Plate, lower: Plate, legend: Plate, *, in_projection: bool
) -> Iterator[list[Plate]]:
    if not in_projection:
        lower = lower.shifted(upper.extent.left - lower.extent.left)
    lower = lower.under(upper, gap=4)
    low = legend.shifted(Point(0, lower.extent.bottom - legend.extent.bottom))
    yield [upper, lower, low.right_of(upper, lower, gap=6)]
    high = legend.shifted(Point(0, upper.extent.top - legend.extent.top))
    yield [upper, lower, high.right_of(upper, lower, gap=6)]
    yield _with_legend_under([upper, lower], legend)


def _with_legend_under(views: list[Plate], legend: Plate) -> list[Plate]:
    return [*views, legend.shifted(extent_of(views).centre - legend.extent.centre).under(*views, gap=6)]


def _remarks(*views: View, typical_hole: bool) -> list[Words]:
    sizes = [size for view in views for size in view.sizes if isinstance(size, Linear)]
    remarks = []
    if typical_hole or any(size.suffix == TYPICAL for size in sizes):
        remarks.append(gettext("* Typical size, not measured"))
    if not all(size.to_scale for size in sizes):
        remarks.append(gettext("Underlined: not to scale"))
    return [line for remark in remarks for line in wrapped(remark, _NOTES_WIDTH)]
