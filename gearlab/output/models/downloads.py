"""A sheet's 3D models as downloads. They share their addresses, and so their readers, with its drawings."""

import gzip
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers
from django.utils.http import content_disposition_header

from calculations.inputs import RefusedError
from calculations.sheet import Sheet
from calculations.text import Phrase, Text
from gearlab.output.models import step
from gearlab.output.models.delivery import gzipped_response, made_and_kept
from gearlab.output.models.export import (
    MEDIA_TYPES,
    PARTS,
    ModelExport,
    exported_shape,
    has_models,
    model_file,
)
from gearlab.output.reports.delivery import ask_to_retry, drawing_response
from gearlab.output.reports.rendering import ReportBusyError
from gearlab.runtime.languages import plain
from gearlab.runtime.load.cache import SizedCache

FOR_PRINTING = "pair-for-printing"
# Printed teeth need about this much play, in mm. Small teeth can spare only a share of their module.
_PRINTING_BACKLASH, _PRINTING_SHARE = 0.3, 0.2
# Apart from the viewer's cache, where a few of these large files would displace a whole class's reducers.
_FILES: SizedCache[bytes] = SizedCache(32 * 2**20)


class Offer(NamedTuple):
    """A row of download buttons."""

    name: str
    label: Text
    formats: tuple[str, ...]


@cache
def offers() -> tuple[Offer, ...]:
    formats = tuple(each for each in MEDIA_TYPES if each != "step" or step.is_installed())
    return (
        Offer("worm", Text("Worm"), formats),
        Offer("wheel", Text("Wheel"), formats),
        Offer("pair", Text("Both, in mesh"), formats),
        Offer(FOR_PRINTING, Text("Both, with backlash for a 3D printer"), ("stl", "3mf")),
    )


def sheet_file_response(request: HttpRequest, sheet: Sheet, name: str, file_format: str) -> HttpResponse:
    """A model or a drawing. The format tells which."""
    if file_format not in MEDIA_TYPES:
        return drawing_response(sheet, name, file_format, preview="preview" in request.GET)
    if not has_models(sheet) or name not in (*PARTS, FOR_PRINTING):
        raise Http404
    if file_format == "step" and not step.is_installed():
        return _refusal(step.how_to_install("python"))  # a visitor is not told the server's paths
    try:
        wanted = _export(sheet, name, file_format)
        response = gzipped_response(request, made_and_kept(_FILES, repr(wanted), _gzipped_file, wanted))
    except RefusedError as refusal:
        return _refusal(refusal.problems[0].reason)
    except ReportBusyError as error:
        return ask_to_retry(_refusal(str(error)), error)
    response["Content-Type"] = MEDIA_TYPES[file_format]
    response["Content-Disposition"] = content_disposition_header(True, f"{name}.{file_format}") or ""
    patch_vary_headers(response, ["Accept-Encoding"])
    return response


def _export(sheet: Sheet, name: str, file_format: str) -> ModelExport:
    shape = exported_shape(sheet)
    if name != FOR_PRINTING:
        return ModelExport(name, shape, file_format)
    backlash = min(_PRINTING_BACKLASH, _PRINTING_SHARE * shape.m)
    return ModelExport("pair", replace(shape, backlash=backlash), file_format)


def _refusal(reason: Phrase) -> HttpResponse:
    return HttpResponse(plain(reason), content_type="text/plain; charset=utf-8", status=422)


def _gzipped_file(wanted: ModelExport) -> bytes:
    """This runs in a worker process. A 3MF file is compressed already."""
    return gzip.compress(model_file(wanted), compresslevel=0 if wanted.file_format == "3mf" else 1, mtime=0)
