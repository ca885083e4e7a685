"""A real `gearlab serve` on loopback."""

import os
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from contextlib import contextmanager
from typing import NamedTuple

GEARLAB = [sys.executable, "-m", "gearlab"]


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *details):
        return None


_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}), _NoRedirects)


def environment(data_folder, **variables):
    """The tests' own settings must not reach a command that is run as a user would run it."""
    kept = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("DJANGO_", "GEARLAB_", "DATABASE_URL"))
    }
    return {**kept, "GEARLAB_DATA": str(data_folder), **variables}


def run_gearlab(folder, *arguments, **variables):
    """A command on the same data as `serving(folder)`."""
    env = environment(folder / "data", **variables)
    return subprocess.run([*GEARLAB, *arguments], env=env, capture_output=True, text=True, timeout=300)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Server(NamedTuple):
    process: subprocess.Popen
    url: str
    log: object

    def fetch(self, path, body=None, **headers):
        """The status, the headers and the body. A redirect is not followed."""
        try:
            response = _DIRECT.open(urllib.request.Request(self.url + path, body, headers), timeout=120)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            return response.status, response.headers, response.read()


@contextmanager
def serving(folder, command=GEARLAB, *, options=("--workers", "1"), **variables):
    """One web process, unless `options` say otherwise, so that a test knows which one it is talking to."""
    port, log = free_port(), folder / "server.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "serve", "--port", str(port), *options],
            cwd=folder,
            env=environment(folder / "data", **variables),
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    try:
        server = Server(process, f"http://127.0.0.1:{port}", log)
        _wait_until_healthy(server)
        yield server
    finally:
        process.terminate()
        process.wait(30)


def _wait_until_healthy(server):
    deadline = time.monotonic() + 120
    while server.process.poll() is None and time.monotonic() < deadline:
        try:
            if server.fetch("/healthz")[0] == 200:
                return
        except OSError:
            pass
        time.sleep(0.1)
    raise AssertionError(server.log.read_text())
