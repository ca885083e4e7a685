"""The worm pair in 3D among a page's results.

The model's address holds the pair's sizes, signed. They can be read from it, so only a sheet that shows
the pair's drawing gets one. Nothing is made until the user asks.
"""

from dataclasses import astuple
from typing import Any

from django.core.signing import BadSignature, Signer
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.sheet import Figure, Sheet
from gearlab.output.drawings import NotDrawableError
from gearlab.output.drawings.worm.pair import DrawnPair, Limited, pair_of
from gearlab.output.models.delivery import model_response
from gearlab.output.models.pair import drawn_pair_scene

_SALT = "pair-model"


def shown_pair(sheet: Sheet) -> DrawnPair | None:
    """The pair that the sheet's drawing of the mesh shows, if it has that drawing."""
    if all(figure.key != "mesh" for figure in sheet.blocks(Figure)):
        return None
    try:
        return pair_of(sheet)
    except NotDrawableError:
        return None


def model_address(pair: DrawnPair) -> str:
    signed = Signer(salt=_SALT).sign_object(astuple(pair), compress=True)
    return f"{reverse('calculators:pair-model')}?of={signed}"


@require_safe
def pair_model(request: HttpRequest) -> HttpResponse:
    try:
        sizes = Signer(salt=_SALT).unsign_object(request.GET.get("of", ""))
    except BadSignature:
        raise Http404 from None
    fields: list[Any] = [Limited(*size) if isinstance(size, list) else size for size in sizes]
    return model_response(request, drawn_pair_scene, DrawnPair(*fields), fixed=True)
