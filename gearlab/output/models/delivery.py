"""How the site's viewer gets a model: made in the PDFs' worker pool, compressed once, and kept.

A view finds the shape itself, so a model's address need say nothing about it:

    def model(request, draft_id):
        specimen = ...
        return model_response(request, reducer_scene, specimen.shape, specimen.layout)
"""

import gzip
import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from hashlib import blake2b
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.cache import get_conditional_response, patch_cache_control, patch_vary_headers

from calculations.inputs import RefusedError
from gearlab.output.drawings import NotDrawableError
from gearlab.output.models.packing import pack
from gearlab.output.models.scene import Scene
from gearlab.output.reports.delivery import ask_to_retry
from gearlab.output.reports.rendering import ReportBusyError, rendered
from gearlab.runtime.load import capacity, slots
from gearlab.runtime.load.cache import SizedCache

_Job = tuple[Callable[..., Scene], tuple[Any, ...]]

_BYTES_KEPT = 48 * 2**20
# An upgrade may make the same model better, so a browser does not keep one for ever.
_SECONDS_IN_A_BROWSER = 24 * 3600
_NO_MODEL = b""

_MODELS: SizedCache[bytes] = SizedCache(_BYTES_KEPT)
_BEING_MADE: dict[str, Future[bytes]] = {}
_LOCK = threading.Lock()


class _NearlyReadyError(ReportBusyError):
    """Too many are waiting for a model that is being made."""

    seconds = 2


def model_response(
    request: HttpRequest, make: Callable[..., Scene], *arguments: Any, fixed: bool = False
) -> HttpResponse:
    """The scene that `make(*arguments)` returns, for static/js/viewer/viewer.js.

    `make` is a function at the top of a module. The arguments can be pickled, and their `repr` tells them
    apart. With `fixed`, this address always means this model, so a browser keeps it for a day. Otherwise
    the browser asks each time whether its copy is still right.

    The answer is 422 if the parts cannot be made, and 503 or 429 when the viewer should ask again.
    """
    try:
        key = f"{make.__module__}.{make.__qualname__}{arguments!r}"
        model = made_and_kept(_MODELS, key, _make, (make, arguments))
    except ReportBusyError as error:
        return ask_to_retry(HttpResponse(), error)
    if model == _NO_MODEL:
        return HttpResponse(status=422)
    etag = f'"{blake2b(model, digest_size=12).hexdigest()}"'
    response = get_conditional_response(request, etag=etag) or gzipped_response(request, model)
    response["ETag"] = f"W/{etag}"
    patch_vary_headers(response, ["Accept-Encoding"])
    patch_cache_control(response, private=True, max_age=_SECONDS_IN_A_BROWSER if fixed else 0)
    return response


def compressed_model(scene: Scene) -> bytes:
    """The bytes that go to a browser."""
    return gzip.compress(pack(scene), compresslevel=6, mtime=0)


def gzipped_response(request: HttpRequest, model: bytes) -> HttpResponse:
    """A response from gzipped bytes. They are unpacked only for a client that cannot do it."""
    if "gzip" not in request.headers.get("Accept-Encoding", ""):
        return HttpResponse(gzip.decompress(model), content_type="application/octet-stream")
    return HttpResponse(model, content_type="application/octet-stream", headers={"Content-Encoding": "gzip"})


def made_and_kept(cache: SizedCache[bytes], key: str, work: Callable[[Any], bytes], job: object) -> bytes:
    """The first request for a model has it made. Others that come meanwhile wait for the same one."""
    ours: Future[bytes] = Future()
    with _LOCK:
        if (model := cache.get(key)) is not None:
            return model
        first = _BEING_MADE.setdefault(key, ours)
    if first is ours:
        _make_and_keep(cache, key, partial(rendered, work, job), ours)
        return ours.result()
    with slots.WAITING_FOR_THE_SAME_PDF.hold(otherwise=_NearlyReadyError):
        capacity.release_database()
        return first.result()


def _make_and_keep(
    cache: SizedCache[bytes], key: str, make: Callable[[], bytes], outcome: Future[bytes]
) -> None:
    try:
        model = make()
        cache.add(key, model)
        outcome.set_result(model)
    except BaseException as error:
        outcome.set_exception(error)
    finally:
        with _LOCK:
            del _BEING_MADE[key]


def _make(job: _Job) -> bytes:
    """This runs in a worker process."""
    make, arguments = job
    try:
        return compressed_model(make(*arguments))
    except (NotDrawableError, RefusedError):
        return _NO_MODEL
