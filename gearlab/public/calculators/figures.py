"""The figures among a page's results. Each is an image whose address says all that it shows.

The address holds a signed excerpt of the sheet, so any process can draw it with no database. A process
keeps what it has drawn, and so does the browser. Students who measure the same reducer share its lines.
"""

import json
import textwrap
import threading

from django.core.signing import BadSignature, Signer
from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

from calculations.archive import freeze, thaw
from calculations.sheet import Figure, Sheet
from gearlab.output.drawings import NotDrawableError, draw
from gearlab.output.drawings.kit.svg import with_values
from gearlab.output.drawings.worm.stand_ins import with_stand_ins
from gearlab.public.calculators.excerpts import excerpt
from gearlab.runtime.languages import language
from gearlab.runtime.load import allowances, slots
from gearlab.runtime.load.cache import SizedCache
from gearlab.runtime.web.outages import known_user

_SALT = "figures"
# An upgrade may draw the same numbers better, so a browser does not keep an image for ever.
_SECONDS_IN_A_BROWSER = 24 * 3600
_CHARACTERS_KEPT = 8 * 2**20
_LETTERS_IN_A_LINE, _LINE_HEIGHT = 46, 20

# Threads that draw side by side finish no sooner, and might all draw the same figure.
_DRAWING = threading.Lock()

_IMAGES: SizedCache[str] = SizedCache(_CHARACTERS_KEPT)


def figure_address(sheet: Sheet, figure: Figure) -> str:
    """The address of the figure's image in the active language. Nothing is drawn until it is fetched."""
    active = language()
    contents = [figure.key, active.code, freeze(excerpt(sheet, figure), [active])]
    signed = Signer(salt=_SALT).sign_object(contents, compress=True)
    return f"{reverse('calculators:figure')}?of={signed}"


@require_safe
def figure(request: HttpRequest) -> HttpResponse:
    try:
        key, code, frozen = Signer(salt=_SALT).unsign_object(request.GET.get("of", ""))
    except BadSignature:
        raise Http404 from None
    # A desktop's page asks for the views side by side, and a phone's for one under another.
    wide = "wide" in request.GET
    with translation.override(code):
        sheet, texts = with_stand_ins(thaw(frozen)) if key == "mesh" else (thaw(frozen), {})
        name = json.dumps([key, code, wide, freeze(sheet, [language()])], sort_keys=True)
        if (svg := _IMAGES.get(name)) is None:
            if seconds := allowances.NEW_FIGURES.seconds_to_wait(_asker(request)):
                return HttpResponse(status=429, headers={"Retry-After": str(seconds)})
            try:
                svg = _drawn_once(name, key, sheet, wide=wide)
            except slots.NoSlotError:
                return HttpResponse(status=503, headers={"Retry-After": "1"})
    return _image_response(with_values(svg, texts))


def _drawn_once(name: str, key: str, sheet: Sheet, *, wide: bool) -> str:
    with slots.NEW_FIGURES.hold(), _DRAWING:
        svg = _IMAGES.get(name) or _svg(key, sheet, wide=wide)
        _IMAGES.add(name, svg)
    return svg


def _asker(request: HttpRequest) -> str:
    user = known_user(request)
    return f"user {user.pk}" if user.is_authenticated else str(request.META.get("REMOTE_ADDR", ""))


def _svg(key: str, sheet: Sheet, *, wide: bool = False) -> str:
    """The drawing, or an image of the reason why there is none."""
    try:
        return draw(key, sheet, narrow=not wide, highlight=True).svg()
    except NotDrawableError as error:
        lines = textwrap.wrap(str(error), _LETTERS_IN_A_LINE)
        context = {"lines": lines, "line_height": _LINE_HEIGHT, "height": _LINE_HEIGHT * (len(lines) + 1)}
        return render_to_string("calculators/no_drawing.svg", context)


def _image_response(image: str) -> HttpResponse:
    response = HttpResponse(image, content_type="image/svg+xml")
    patch_cache_control(response, private=True, immutable=True, max_age=_SECONDS_IN_A_BROWSER)
    return response
