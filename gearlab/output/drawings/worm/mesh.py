"""The mesh drawing: the wheel's mid-plane, the section through its axis, and the teeth enlarged."""

from collections.abc import Iterator
from functools import cache

from django.utils.translation import gettext, pgettext

from calculations.text import Symbol
from gearlab.output.drawings.drawing import Arrangement, Drawing, DrawingRequest
from gearlab.output.drawings.kit.frame import A4
from gearlab.output.drawings.kit.geometry import Point
from gearlab.output.drawings.kit.lettering import MEDIUM, Label, lettered, numeral, statement, wrapped
from gearlab.output.drawings.kit.plates import Plate, column_of
from gearlab.output.drawings.kit.scales import scale_name, scales_up_to
from gearlab.output.drawings.kit.view import Callout
from gearlab.output.drawings.worm.mesh_views import MeshViews
from gearlab.output.drawings.worm.pair import pair_of

# The largest module on paper in the enlarged view, in mm. The second is used if it lets the main views have a
# larger scale.
_MODULE_ON_PAPER, _MODULE_IF_CRAMPED = 10.0, 6.5
_PHONE_VIEW_HEIGHT = 110.0
# The least room for dimensions and the enlarged view, in mm on paper. Scales that cannot fit are not tried.
_ADDED_HEIGHT, _CENTRE_DISTANCE, _WORM_DIAMETERS, _ADDED_BY_SECTION = 72.0, 15.0, 28.0, 36.0


def mesh(request: DrawingRequest) -> Drawing:
    views = MeshViews(pair_of(request.sheet), request.sheet if request.highlight else None)
    return request.finish(gettext("Worm gear mesh"), _arrangements(request, views), A4)


def _arrangements(request: DrawingRequest, views: MeshViews) -> Iterator[Arrangement]:
    pair, letter = views.pair, pgettext("first letter of a view", "A")
    teeth = views.teeth()

    @cache
    def detail(scale: float) -> Plate:
        title = lettered(f"{letter} ({scale_name(scale)})", MEDIUM)
        return teeth.plate(scale, title=title, signs=views.pitch_lines())

    enlargements = {scales_up_to(module / pair.m)[0] for module in (_MODULE_ON_PAPER, _MODULE_IF_CRAMPED)}
    callout = Callout(Point(0, pair.d1 / 2), 0.85 * pair.p, letter)
    cross_section = views.cross_section()
    for scale, whole in _attempts(request, views):
        front = views.mid_plane(whole=whole).plate(scale, signs=[callout])
        side, notes = cross_section.plate(scale), _notes(request, views, scale)
        arrange = _stacked if request.narrow else _side_by_side
        for enlargement in sorted(enlargements, reverse=True):
            yield scale, arrange(front, side, detail(enlargement), notes)


def _attempts(request: DrawingRequest, views: MeshViews) -> Iterator[tuple[float, bool]]:
    """Each scale to try, and whether the wheel is whole.

    Breaking off one side often allows a larger scale.
    """
    pair, room = views.pair, request.room(A4)
    radius, end = pair.outer_radius, views.shaft_end
    height = pair.aw + radius + pair.da1 / 2
    limit = _PHONE_VIEW_HEIGHT if request.narrow else room.imag - _ADDED_HEIGHT
    lefts = {True: max(radius, end)} | ({False: end} if end < 0.75 * radius else {})
    for scale in scales_up_to(limit / height):
        beside = 0 if request.narrow else pair.hub_length * scale + _ADDED_BY_SECTION
        right = max(radius * scale, end * scale + _WORM_DIAMETERS)
        for whole, left in lefts.items():
            if _CENTRE_DISTANCE + left * scale + right + beside <= room.real:
                yield scale, whole


def _side_by_side(front: Plate, side: Plate, detail: Plate, notes: Plate) -> list[Plate]:
    side = side.right_of(front)
    detail = detail.shifted(side.extent.right - detail.extent.right).under(front, side)
    notes = notes.shifted(front.extent.left - notes.extent.left)
    if notes.extent.right > detail.extent.left - 3:
        return [front, side, detail, notes.under(front, side, detail)]
    notes = notes.under(front, side)
    return [front, side, detail, notes.shifted(Point(0, min(0, detail.extent.bottom - notes.extent.bottom)))]


def _stacked(front: Plate, side: Plate, detail: Plate, notes: Plate) -> list[Plate]:
    side = side.shifted(front.extent.left - side.extent.left).under(front)
    notes = notes.centred_on(side).right_of(side, gap=5)
    detail = detail.shifted(front.extent.left - detail.extent.left)
    return [front, side, notes, detail.under(side, notes, gap=4)]


def _notes(request: DrawingRequest, views: MeshViews, scale: float) -> Plate:
    """The notes under the views: the values that are not lengths, then the remarks."""
    pair = views.pair
    rows = (
        ("z1", Symbol("z", "1"), numeral(pair.z1)),
        ("z2", Symbol("z", "2"), numeral(pair.z2)),
        ("turns", Symbol("u"), numeral(pair.z2 / pair.z1)),
        ("m", Symbol("m"), pair.written_m),
        ("q", Symbol("q"), pair.written_q),
        ("x", Symbol("x"), numeral(pair.x, 3)),
    )
    depth = len(rows) if request.narrow else 3
    labels = [
        Label(
            statement(symbol, value),
            Point(28 * (index // depth), -6 * (index % depth)),
            alert=views.alert(key),
        )
        for index, (key, symbol, value) in enumerate(rows)
    ]
    remarks = request.scale_note(scale)
    if pair.hand:
        remarks += wrapped(gettext("Left-hand worm") if pair.left_handed else gettext("Right-hand worm"), 30)
    if not pair.is_gost:
        remarks += wrapped(gettext("* Assumed"), 30)
    if pair.is_narrow:
        remarks += wrapped(gettext("Underlined: not to scale"), 30)
    return Plate.of([*labels, *column_of(remarks, Point(0, 3 - 6 * depth))])
