"""The gateway with one thread, before a site with a large page and a stream that never ends."""

import sys
from itertools import repeat

from django.conf import settings
from django.http import HttpResponse, StreamingHttpResponse
from granian import Granian

from gearlab.runtime.server.gateway import Gateway

PAGE = 20 * 2**20
# No route, so no request has a lane.
urlpatterns = []


def site(environ, start_response):
    start_response("200 OK", [])
    if environ["PATH_INFO"] == "/stream":
        return StreamingHttpResponse(repeat(bytes(2**16)))
    return HttpResponse(bytes(PAGE if environ["PATH_INFO"] == "/page" else 1))


def application():
    settings.configure(ROOT_URLCONF=__name__)
    return Gateway(site, threads=1, timeout=2)


if __name__ == "__main__":
    target, port = "tests.faults.endless:application", int(sys.argv[3])
    Granian(target, port=port, interface="asginl", factory=True, workers_kill_timeout=2).serve()
