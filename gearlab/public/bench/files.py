"""What a bench's page fetches: the 3D model, the shapes for the caliper, and contact patches."""

import json
from functools import lru_cache

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse

from calculations.worm.bench import DealtReducer, Packs
from calculations.worm.solids import PairShape
from gearlab.output.models.delivery import model_response
from gearlab.output.models.outlines import measuring_shapes
from gearlab.output.models.reducer import reducer_scene
from gearlab.output.reports.delivery import ask_to_retry
from gearlab.output.reports.rendering import ReportBusyError, rendered
from gearlab.public.bench.patches import flanks

# In hundredths of a millimetre: every pack that the bench lets a student make.
_PACKS = range(0, 605, 5)


def file_response(request: HttpRequest, reducer: DealtReducer, name: str) -> HttpResponse:
    """The answer to a request for `name`, which follows the bench's address. The caller checks access."""
    if name == "model":
        return model_response(request, reducer_scene, reducer.shape, reducer.layout)
    if name == "shapes":
        return _shapes_response(reducer)
    if name == "patch":
        return _patch_response(request, reducer)
    raise Http404


def _shapes_response(reducer: DealtReducer) -> HttpResponse:
    try:
        return HttpResponse(_shapes(reducer.shape, reducer.layout), content_type="application/json")
    except ReportBusyError as error:
        return ask_to_retry(HttpResponse(), error)


@lru_cache(maxsize=128)
def _shapes(shape: PairShape, layout: str) -> bytes:
    return rendered(_make_shapes, (shape, layout))


def _make_shapes(job: tuple[PairShape, str]) -> bytes:
    """This runs in a worker process."""
    return json.dumps(measuring_shapes(*job), separators=(",", ":")).encode()


def _patch_response(request: HttpRequest, reducer: DealtReducer) -> HttpResponse:
    packs = Packs((), *((_pack(request, side),) for side in ("left", "right")))
    bearings = reducer.bearings
    return JsonResponse(
        {"flanks": flanks(reducer.shape, bearings.offset(packs)), "side": bearings.patch(packs)}
    )


def _pack(request: HttpRequest, side: str) -> float:
    digits = request.GET.get(side, "")
    if not (digits.isdecimal() and len(digits) <= 3 and int(digits) in _PACKS):
        raise BadRequest(f"{side} must be a pack of shims, in hundredths of a millimetre")
    return int(digits) / 100
