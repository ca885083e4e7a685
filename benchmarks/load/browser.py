"""One student's connection: cookies, keep-alive, and another node when one stops answering."""

import gzip
import time
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit


class Answer(NamedTuple):
    status: int
    location: str
    body: bytes
    milliseconds: float


class Browser:
    def __init__(self, nodes: list[str], cookies: dict[str, str]) -> None:
        self.nodes, self.cookies = list(nodes), cookies
        self._connection: HTTPConnection | None = None

    def ask(self, path: str, form: dict | None = None) -> Answer:
        """The time includes any second try."""
        started = time.perf_counter()
        for tries_left in range(2 * len(self.nodes), -1, -1):
            try:
                return Answer(*self._ask_once(path, form), 1000 * (time.perf_counter() - started))
            except (OSError, HTTPException) as error:
                self._connection = None
                if isinstance(error, ConnectionRefusedError):
                    self.nodes.append(self.nodes.pop(0))
                if not tries_left:
                    raise
        raise AssertionError

    def _ask_once(self, path: str, form: dict | None) -> tuple[int, str, bytes]:
        self._connection = self._connection or HTTPConnection(urlsplit(self.nodes[0]).netloc, timeout=120)
        headers = {
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items()),
            "Accept-Encoding": "gzip",
            "Content-Type": "application/x-www-form-urlencoded",
        }
        body = form and urlencode({**form, "csrfmiddlewaretoken": self.cookies["csrftoken"]}).encode()
        self._connection.request("POST" if form else "GET", path, body, headers)
        response = self._connection.getresponse()
        content = response.read()
        for header in response.headers.get_all("Set-Cookie", []):
            self.cookies.update({name: morsel.value for name, morsel in SimpleCookie(header).items()})
        if response.getheader("Content-Encoding") == "gzip":
            content = gzip.decompress(content)
        return response.status, response.getheader("Location", ""), content
