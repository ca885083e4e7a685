"""300 students type, upload photos and all hand in within one minute, while an instructor reviews."""

import os
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from benchmarks.load.instructor import Instructor
from benchmarks.load.photos import phone_photo
from benchmarks.load.site import enrol, lost_work
from benchmarks.load.student import HAND_IN_SECONDS, TYPING_SECONDS, Student
from benchmarks.load.tally import DAMAGED, LIVE_RESULT, SAVE, WHOLE, Tally
from benchmarks.load.visitor import Visitor
from benchmarks.measure import percentile, show, showing_stolen_time
from tests.support.postgres import running_postgres
from tests.support.server import serving

STUDENTS = int(os.environ.get("STUDENTS", "300"))
_SECONDS = TYPING_SECONDS + HAND_IN_SECONDS


def run() -> None:
    night("SQLite")
    with running_postgres(durable=True) as cluster:
        night("PostgreSQL", DATABASE_URL=cluster.new_database())
        night("PostgreSQL, two nodes, one of them killed", nodes=2, DATABASE_URL=cluster.new_database())
    open_lab()


def night(title: str, nodes: int = 1, students: int = STUDENTS, **variables: str) -> None:
    print(f"  {title}")
    tally, photos = Tally(), [phone_photo(seed) for seed in range(2)]
    with tempfile.TemporaryDirectory() as name, ExitStack() as stack:
        folder = Path(name)
        servers = [stack.enter_context(serving(folder, options=(), **variables)) for _ in range(nodes)]
        course, assignment = enrol(folder, students, variables)
        urls = [server.url for server in servers]
        instructor = Instructor(tally, urls, course)
        group = [Student(tally, n, urls[n % nodes :] + urls[: n % nodes], photos) for n in range(students)]
        together([instructor.sign_in, *(partial(each.sign_in, assignment) for each in group)], threads=8)
        if nodes > 1:
            threading.Timer(TYPING_SECONDS + HAND_IN_SECONDS / 3, servers[0].process.kill).start()
        # The figures of signing in would hide those of the night itself.
        tally.times["fetch the first figure"] = tally.times.pop("fetch a figure")
        start = time.monotonic() + 1
        reviewing = partial(instructor.work, start, start + _SECONDS)
        with showing_stolen_time():
            together([reviewing, *(partial(each.work, start) for each in group)], threads=students + 1)
        lost = lost_work(folder, [each.expected() for each in group], instructor.decisions, variables)
    show_tally(tally)
    for kind, count in {**lost, "saves": tally.events[DAMAGED]}.items():
        show(f"{kind} lost or damaged", str(count), "0")


def open_lab() -> None:
    print(f"  The open lab, {STUDENTS} visitors behind one address")
    tally = Tally()
    with tempfile.TemporaryDirectory() as name, serving(Path(name), options=()) as server:
        start = time.monotonic() + 1
        visitors = [Visitor(tally, number, [server.url]) for number in range(STUDENTS)]
        together([partial(each.work, start, start + _SECONDS) for each in visitors], threads=STUDENTS)
    show_tally(tally)


def together(jobs: list[Callable[[], None]], threads: int) -> None:
    with ThreadPoolExecutor(threads) as pool:
        for running in [pool.submit(job) for job in jobs]:
            running.result()


def show_tally(tally: Tally) -> None:
    for action, times in sorted(tally.times.items()):
        figures = f"{percentile(times, 50):.0f} / {percentile(times, 95):.0f} ms"
        target = "p95 100 ms" if action in (SAVE, LIVE_RESULT) else ""
        show(f"{action}, {len(times)} times: median / p95", figures, target)
    show(WHOLE, f"{100 * tally.events[WHOLE] / len(tally.times[LIVE_RESULT]):.2f} %", "99 %")
    for event in sorted(tally.events.keys() - {WHOLE, DAMAGED}):
        show(event, str(tally.events[event]))
    for family in (4, 5):
        count = sum(count for status, count in tally.statuses.items() if status // 100 == family)
        show(f"answers of {family}xx", str(count), "0")
