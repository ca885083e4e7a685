"""The service worker's script, which lets a draft open with no connection."""

import hashlib
from functools import cache

from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from gearlab.runtime.paths import ASSETS

_STATIC = ASSETS / "static"


@never_cache
@require_safe
def service_worker(request: HttpRequest) -> HttpResponse:
    """Not a static file, because a worker can serve only the pages beside and below its own address."""
    return HttpResponse(_script(), content_type="text/javascript; charset=utf-8")


@cache
def _script() -> str:
    """It changes with any static file or template. A browser then installs it anew, and drops its copies."""
    files = sorted([*_STATIC.rglob("*.*"), *(ASSETS / "templates").rglob("*.html")])
    release = hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:16]
    return f'const RELEASE = "{release}";\n{(_STATIC / "js/service-worker.js").read_text("utf-8")}'
