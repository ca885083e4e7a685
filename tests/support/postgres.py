"""A real, throwaway PostgreSQL on loopback.

As a program it runs a command with DATABASE_URL set: `python -m tests.support.postgres pytest -m database`.
"""

import os
import pwd
import secrets
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import psycopg

from tests.support.server import free_port

# Debian, Red Hat and Homebrew keep the server's programs off PATH.
_USUAL_PLACES = (
    "usr/lib/postgresql/*/bin",
    "usr/pgsql-*/bin",
    "opt/homebrew/opt/postgresql*/bin",
    "usr/local/opt/postgresql*/bin",
)
# PostgreSQL refuses to run as root.
_STAND_IN_FOR_ROOT = "nobody"


class Cluster:
    def __init__(self, folder, *, port, durable):
        self.port = port
        self.password = secrets.token_hex(12)
        self.log = folder / "postgres.log"
        self._folder = folder
        self._durable = durable
        self._numbers = count(1)
        self._process = None

    def url(self, database):
        return f"postgres://gearlab:{self.password}@127.0.0.1:{self.port}/{database}"

    def new_database(self, options=""):
        """The DATABASE_URL of an empty database."""
        name = f"site{next(self._numbers)}"
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} {options}")
        return self.url(name)

    def create(self):
        (self._folder / "password").write_text(self.password)
        if os.geteuid() == 0:
            for path in (self._folder, self._folder / "password"):
                shutil.chown(path, _STAND_IN_FOR_ROOT)
        account = ("--username=gearlab", "--pwfile=password", "--auth=scram-sha-256")
        if self._run("initdb", *account, "--encoding=UTF8", "--no-locale", "--no-sync").wait():
            raise AssertionError(self.log.read_text())

    def start(self):
        self._process = self._run(
            "postgres",
            f"--port={self.port}",
            "--listen_addresses=127.0.0.1",
            "--unix_socket_directories=",
            f"--fsync={self._durable}",
        )
        deadline = time.monotonic() + 120
        while self._process.poll() is None and time.monotonic() < deadline:
            try:
                return psycopg.connect(self.url("postgres")).close()
            except psycopg.OperationalError:
                time.sleep(0.05)
        raise AssertionError(self.log.read_text())

    def stop(self):
        """Cuts off every client, as a restart of the service does. `start` brings the same data back."""
        if self._process:
            self._process.send_signal(signal.SIGINT)
            self._process.wait(120)

    def _run(self, name, *arguments):
        with self.log.open("ab") as log:
            return subprocess.Popen(
                [program(name), "-D", self._folder / "data", *arguments],
                cwd=self._folder,
                env={"PATH": os.defpath, "LC_ALL": "C"},
                stdout=log,
                stderr=log,
                **_account(),
            )


@contextmanager
def running_postgres(*, port=None, durable=False):
    """A started `Cluster`. A `durable` one waits for the disk as a real site's does, which is for timings."""
    with tempfile.TemporaryDirectory(prefix="gearlab-postgres-") as folder:
        cluster = Cluster(Path(folder), port=port or free_port(), durable=durable)
        cluster.create()
        try:
            cluster.start()
            yield cluster
        finally:
            cluster.stop()


def program(name):
    places = [str(place) for pattern in _USUAL_PLACES for place in sorted(Path("/").glob(pattern))[::-1]]
    if path := shutil.which(name, path=os.pathsep.join([os.environ.get("PATH", ""), *places])):
        return path
    raise AssertionError(f"PostgreSQL's {name} is not installed. Run: scripts/system-packages.sh postgresql")


def _account():
    if os.geteuid() != 0:
        return {}
    account = pwd.getpwnam(_STAND_IN_FOR_ROOT)
    return {"user": account.pw_uid, "group": account.pw_gid, "extra_groups": []}


if __name__ == "__main__":
    with running_postgres() as postgres:
        sys.exit(subprocess.call(sys.argv[1:], env={**os.environ, "DATABASE_URL": postgres.new_database()}))
