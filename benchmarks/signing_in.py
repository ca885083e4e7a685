"""300 students sign in to a real server, 50 at a time, from one address."""

import resource
import subprocess
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from tests.support.server import GEARLAB, environment, serving

_STUDENTS, _AT_ONCE = 300, 50
_PASSWORD, _CSRF = "bronze wheel rim", "x" * 32
_ADD_STUDENTS = f"""
from django.contrib.auth.hashers import make_password
from gearlab.accounts.models import User
stored = make_password({_PASSWORD!r})
for number in range({_STUDENTS}):
    User.objects.create(login=f"student{{number}}", password=stored)
"""


def run() -> None:
    with tempfile.TemporaryDirectory() as name, serving(Path(name), options=()) as server:
        command = [*GEARLAB, "shell", "--verbosity=0", "--command", _ADD_STUDENTS]
        subprocess.run(command, env=environment(Path(name) / "data"), check=True)
        before, started = resource.getrusage(resource.RUSAGE_CHILDREN), time.monotonic()
        with ThreadPoolExecutor(_AT_ONCE) as students:
            answers = Counter(students.map(partial(_sign_in, server.url), range(_STUDENTS)))
        elapsed = time.monotonic() - started
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print(f"{answers[302]} signed in within {elapsed:.1f} s")
    print(f"The server took {cpu:.1f} s of CPU with its start, and {after.ru_maxrss / 1024:.0f} MiB at most")


def _sign_in(url: str, number: int) -> int:
    form = {"username": f"student{number}", "password": _PASSWORD, "csrfmiddlewaretoken": _CSRF}
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Cookie": f"csrftoken={_CSRF}"}
    with closing(HTTPConnection(urlsplit(url).netloc, timeout=120)) as connection:
        connection.request("POST", "/sign-in/", urlencode(form), headers)
        return connection.getresponse().status
