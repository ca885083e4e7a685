"""What the gateway hands to Django."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

from django.http import HttpResponse
from django.utils import timezone

from gearlab.runtime.load.lanes import WAITED
from gearlab.runtime.server.environ import environ_of
from gearlab.runtime.server.gateway import Gateway
from gearlab.runtime.web.arrival import ARRIVED


def scope(*headers):
    return {
        "type": "http",
        "method": "GET",
        "raw_path": b"/",
        "query_string": b"",
        "http_version": "1.1",
        "scheme": "http",
        "server": ("127.0.0.1", 8000),
        "client": ("127.0.0.1", 50000),
        "headers": headers,
    }


def test_repeated_headers_are_joined_and_none_passes_for_a_proxys():
    cookies = [(b"cookie", b"a=1"), (b"cookie", b"b=2")]
    hops = [(b"x-forwarded-for", b"a"), (b"x-forwarded-for", b"b"), (b"x_forwarded_for", b"c")]
    environ = environ_of(scope(*cookies, *hops))
    assert (environ["HTTP_COOKIE"], environ["HTTP_X_FORWARDED_FOR"]) == ("a=1; b=2", "a,b")


def test_a_request_has_arrived_before_it_waits_for_a_thread():
    free, arrivals = threading.Event(), []

    def site(environ, start_response):
        free.wait(60)
        arrivals.append(environ[ARRIVED])
        start_response("200 OK", [])
        return HttpResponse()

    async def two_requests():
        gateway, line = Gateway(site, threads=1, timeout=60), asyncio.Queue()
        requests = asyncio.gather(*(gateway(scope(), line.get, line.put) for _ in range(2)))
        await asyncio.sleep(0.01)
        freed = timezone.now()
        free.set()
        await requests
        return freed

    with ThreadPoolExecutor(1) as own_loop:  # the browser tests leave a loop running in the main thread
        freed = own_loop.submit(asyncio.run, two_requests()).result()
    assert [arrival <= freed for arrival in arrivals] == [True, True]


def test_saves_queue_in_their_lane_and_leave_the_other_threads_free():
    free, running, waits = threading.Event(), [], []

    def site(environ, start_response):
        running.append(environ["PATH_INFO"])
        if environ["PATH_INFO"].endswith("save"):
            free.wait(60)
            waits.append(environ[WAITED])
        start_response("200 OK", [])
        return HttpResponse()

    async def requests():
        gateway, line = Gateway(site, threads=1, timeout=60), asyncio.Queue()
        save = {**scope(), "path": "/work/1/save", "raw_path": b"/work/1/save"}
        saves = asyncio.gather(*(gateway(save, line.get, line.put) for _ in range(6)))
        while len(running) < 2:
            await asyncio.sleep(0.01)
        await gateway({**scope(), "path": "/calc/", "raw_path": b"/calc/"}, line.get, line.put)
        await asyncio.sleep(0.05)
        meanwhile = list(running)
        free.set()
        await saves
        return meanwhile

    with ThreadPoolExecutor(1) as own_loop:
        assert own_loop.submit(asyncio.run, requests()).result() == ["/work/1/save"] * 2 + ["/calc/"]
    assert min(sorted(waits)[2:]) >= 0.05
