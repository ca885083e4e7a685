"""The drawings and 3D models of a sheet that a page has shown, fetched when they are unfolded or downloaded.

The link carries the inputs, signed. So the route stores nothing, and is open to exactly those who
were shown the sheet, even where the calculators are closed.
"""

from urllib.parse import urlencode

from django.core.signing import BadSignature, Signer
from django.http import Http404, HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

from calculations.catalogue import CATALOGUE, calculate
from calculations.inputs import RefusedError
from calculations.sheet import Sheet, Writing
from gearlab.output.models.downloads import sheet_file_response

# More than a title block can show, and little enough for any proxy's limit on an address.
_LONGEST_TEXT = 150
_SALT = "drawings"


def signed_query(sheet: Sheet) -> str:
    essays = {block.field for block in sheet.blocks(Writing)}
    inputs = {
        key: value[:_LONGEST_TEXT] if isinstance(value, str) else value
        for key, value in sheet.inputs.items()
        if key in CATALOGUE[sheet.kind].fields and key not in essays
    }
    contents = [sheet.kind, inputs, translation.get_language()]
    return urlencode({"of": Signer(salt=_SALT).sign_object(contents, compress=True)})


@require_safe
def drawing(request: HttpRequest, name: str, file_format: str) -> HttpResponse:
    try:
        kind, inputs, language = Signer(salt=_SALT).unsign_object(request.GET.get("of", ""))
        sheet = calculate(kind, inputs)
    except (BadSignature, RefusedError):
        raise Http404 from None
    with translation.override(language):
        response = sheet_file_response(request, sheet, name, file_format)
    if response.status_code == 200:
        patch_cache_control(response, private=True, max_age=3600)
    return response
