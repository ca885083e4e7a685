"""An ASGI application that buffers each request, and then runs Django's WSGI handler in a pool of threads.

Waiting for a client takes no thread. Django's own ASGI handler would buffer a body of any size for any
time, start a thread for each request, and collect a streamed response in memory.
"""

import asyncio
import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from typing import Any
from wsgiref.types import WSGIEnvironment

from gearlab.runtime.load.lanes import WAITED, lane_of
from gearlab.runtime.server.bodies import Body, IncompleteBodyError, incomplete_notice
from gearlab.runtime.server.environ import environ_of
from gearlab.runtime.server.responses import ClientGoneError, Receive, Response, Send

# The least average speed of a body, once the timeout has passed. A byte now and then keeps no place.
_LEAST_BYTES_A_SECOND = 500
_NOTICE_HEADERS = [("Content-Type", "text/plain; charset=utf-8"), ("Connection", "close")]


class Gateway:
    """The ASGI application. `timeout` is the seconds for which a client may send nothing, or read nothing."""

    def __init__(self, site: Callable[..., Any], *, threads: int, timeout: float) -> None:
        self._site, self._timeout = site, timeout
        self._threads = ThreadPoolExecutor(threads, thread_name_prefix="request")

    async def __call__(self, scope: Mapping[str, Any], receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            raise ValueError("GearLab serves only HTTP.")
        with closing(Response(receive, send, self._timeout)) as response, suppress(ClientGoneError):
            await response.finish(await self._answer(environ_of(scope), receive, response))

    async def _answer(self, environ: WSGIEnvironment, receive: Receive, response: Response) -> bytes:
        with closing(Body(environ)) as body:
            try:
                if body.announced or "HTTP_TRANSFER_ENCODING" in environ:
                    await self._read(receive, body)
                body.finish()
            except (IncompleteBodyError, TimeoutError) as error:
                status = "408 Request Timeout" if isinstance(error, TimeoutError) else "400 Bad Request"
                response.start(status, _NOTICE_HEADERS)
                return incomplete_notice()
            threads = lane_of(environ["PATH_INFO"]) or self._threads
            loop = asyncio.get_running_loop()
            return await loop.run_in_executor(threads, self._run, environ, response, time.monotonic())

    def _run(self, environ: WSGIEnvironment, response: Response, queued_at: float) -> bytes:
        environ[WAITED] = time.monotonic() - queued_at
        return response.produce(self._site(environ, response.start))

    async def _read(self, receive: Receive, body: Body) -> None:
        clock = asyncio.get_running_loop().time
        began, more = clock(), True
        while more and body.wanted:
            paid_until = began + body.received / _LEAST_BYTES_A_SECOND
            async with asyncio.timeout_at(min(clock(), paid_until) + self._timeout):
                message = await receive()
            if message["type"] == "http.disconnect":
                raise IncompleteBodyError
            piece, more = message.get("body", b""), message.get("more_body", False)
            if body.may_block(piece):
                await asyncio.to_thread(body.add, piece)
            else:
                body.add(piece)
