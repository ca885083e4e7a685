"""With no proxy between, each of 300 browsers keeps up to six connections open."""

import resource
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

from tests.support.server import GEARLAB, serving

CONNECTIONS = 1800
# As a desktop's shell starts it.
WITH_FEW_FILES = ["sh", "-c", 'ulimit -S -n 1024 && exec "$@"', "sh", *GEARLAB]


@pytest.fixture(autouse=True)
def _enough_files_for_the_browsers():
    usual, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(usual, 2 * CONNECTIONS), most))
    yield
    resource.setrlimit(resource.RLIMIT_NOFILE, (usual, most))


def status(connection):
    connection.request("GET", "/healthz")
    with connection.getresponse() as response:
        response.read()
        return response.status


@pytest.mark.parametrize("database", ["SQLite", "PostgreSQL"])
def test_the_last_to_connect_is_served_while_the_first_is_still_open(tmp_path, database, request):
    variables = {"DATABASE_URL": request.getfixturevalue("postgres_url")} if database == "PostgreSQL" else {}
    with serving(tmp_path, WITH_FEW_FILES, **variables) as server, ExitStack() as stack:
        # Shorter than the time after which the server drops an idle connection, and so makes room.
        address, patience = server.url.removeprefix("http://"), 20
        held = [
            stack.enter_context(closing(HTTPConnection(address, timeout=patience)))
            for _ in range(CONNECTIONS)
        ]
        for connection in held:
            connection.connect()
        assert [status(connection) for connection in held[::-300]] == [200] * 6
