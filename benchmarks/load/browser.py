"""A simulated browser: cookies, keep-alive, another node when one is down, and a connection that may fail."""

import gzip
import time
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from random import Random
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

_FORM = "application/x-www-form-urlencoded"
# The page gives a request up after this long.
_LONGEST_STALL_SECONDS = 15
# On a poor connection, one request in three meets one of these.
_STALL, _CUT, _LOST_ANSWER = "stall", "stall and drop", "lost answer"
_FAULTS = (_STALL, _CUT, _LOST_ANSWER, *[None] * 6)


class DroppedError(Exception):
    """The browser's own connection dropped, so it does not know whether the server got the request."""


class Answer(NamedTuple):
    """A response, and the time that it took. A stall of the browser's own connection is not counted."""

    status: int
    location: str
    body: bytes
    retry_seconds: int
    milliseconds: float


class Browser:
    """One connection of a user. Once `faults` is set, it stalls and drops at random."""

    def __init__(self, nodes: list[str], cookies: dict[str, str], language: str = "en") -> None:
        self.nodes, self.cookies, self.language = list(nodes), cookies, language
        self.faults: Random | None = None
        self._connection: HTTPConnection | None = None

    def ask(self, path: str, form: dict | None = None, *, accept: str = "*/*") -> Answer:
        """A GET, or a POST of the form. Raises `DroppedError`."""
        token = {"csrfmiddlewaretoken": self.cookies["csrftoken"]} if "csrftoken" in self.cookies else {}
        body = urlencode({**form, **token}).encode() if form else b""
        return self.send(path, body, _FORM, accept)

    def send(self, path: str, body: bytes, content_type: str, accept: str) -> Answer:
        """The time includes any second try on a new connection or another node. Raises `DroppedError`."""
        headers = {"Accept": accept} | ({"Content-Type": content_type} if body else {})
        fault = self.faults and self.faults.choice(_FAULTS)
        stall = self.faults.uniform(1, _LONGEST_STALL_SECONDS) if body and fault in (_STALL, _CUT) else 0
        started = time.perf_counter() + stall
        for tries_left in range(2 * len(self.nodes), -1, -1):
            try:
                self._request(path, body, headers, fault, stall)
                return Answer(*self._response(), 1000 * (time.perf_counter() - started))
            except (OSError, HTTPException) as error:
                self.close()
                if isinstance(error, ConnectionRefusedError):
                    self.nodes.append(self.nodes.pop(0))
                if not tries_left:
                    raise
                if stall:  # the stall may have been cut short, and is not repeated
                    started, fault, stall = min(started, time.perf_counter()), None, 0
        raise AssertionError

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None

    def _request(self, path: str, body: bytes, headers: dict, fault: str | None, stall: float) -> None:
        self._connection = self._connection or HTTPConnection(urlsplit(self.nodes[0]).netloc, timeout=120)
        headers = {
            **headers,
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items()),
            "Accept-Encoding": "gzip",
            "Accept-Language": self.language,
            **({"Origin": self.nodes[0], "Content-Length": len(body)} if body else {}),
        }
        sent = self.faults.randrange(len(body)) if stall else len(body)
        self._connection.request("POST" if body else "GET", path, body[:sent] or None, headers)
        if stall:
            time.sleep(stall)
        if fault == _STALL:
            self._connection.send(body[sent:])
        elif fault:
            self.close()
            raise DroppedError

    def _response(self) -> tuple[int, str, bytes, int]:
        response = self._connection.getresponse()
        content = response.read()
        for header in response.headers.get_all("Set-Cookie", []):
            self.cookies.update({name: morsel.value for name, morsel in SimpleCookie(header).items()})
        if response.getheader("Content-Encoding") == "gzip":
            content = gzip.decompress(content)
        retry_seconds = int(response.getheader("Retry-After", "0"))
        return response.status, response.getheader("Location", ""), content, retry_seconds
