"""300 students sign in, type and save every five seconds, and all hand in within one minute."""

import tempfile
import threading
from contextlib import ExitStack
from pathlib import Path

from benchmarks.load.class_at_work import HAND_IN_SECONDS, TYPING_SECONDS, Night
from benchmarks.load.site import enrol, lost_work
from benchmarks.measure import percentile, show
from tests.support.postgres import running_postgres
from tests.support.server import serving

_STUDENTS = 300


def run() -> None:
    _night("SQLite")
    with running_postgres(durable=True) as cluster:
        _night("PostgreSQL", DATABASE_URL=cluster.new_database())
        _night("PostgreSQL, two nodes, one of them killed", nodes=2, DATABASE_URL=cluster.new_database())
        _night("SQLite, twice the class", students=2 * _STUDENTS)
        _night("PostgreSQL, twice the class", students=2 * _STUDENTS, DATABASE_URL=cluster.new_database())


def _night(title: str, nodes: int = 1, students: int = _STUDENTS, **variables: str) -> None:
    print(f"  {title}")
    with tempfile.TemporaryDirectory() as name, ExitStack() as stack:
        folder = Path(name)
        servers = [stack.enter_context(serving(folder, options=(), **variables)) for _ in range(nodes)]
        night = Night([server.url for server in servers], enrol(folder, students, variables))
        night.sign_in()
        if nodes > 1:
            threading.Timer(TYPING_SECONDS + HAND_IN_SECONDS / 3, servers[0].process.kill).start()
        night.work()
        _show(night, lost_work(folder, night.acknowledged(), variables))


def _show(night: Night, lost: int) -> None:
    for action, times in night.times.items():
        figures = f"{percentile(times, 50):.0f} / {percentile(times, 95):.0f} ms"
        show(f"{action}, {len(times)} times: median / p95", figures, "p95 100 ms" if action == "save" else "")
    for event, count in sorted(night.events.items()):
        show(event, str(count))
    show("answers of 5xx", str(night.server_errors), "0")
    show("acknowledged saves and hand-ins lost", str(lost), "0")
