"""300 students open the virtual bench within a minute, each with their own reducer, while they all save."""

import tempfile
import time
from functools import partial
from pathlib import Path

from benchmarks.deadline_night import STUDENTS, show_tally, together
from benchmarks.load.bench import BenchStudent
from benchmarks.load.site import enrol
from benchmarks.load.tally import DAMAGED, Tally
from benchmarks.measure import show, showing_stolen_time
from tests.support.server import serving


def run() -> None:
    tally = Tally()
    with tempfile.TemporaryDirectory() as name, serving(Path(name), options=()) as server:
        _, assignment = enrol(Path(name), STUDENTS, {}, reducers="virtual")
        group = [BenchStudent(tally, number, [server.url]) for number in range(STUDENTS)]
        together([partial(each.sign_in, assignment) for each in group], threads=8)
        # The figures of signing in would hide those of the class itself.
        tally.times.clear()
        start = time.monotonic() + 1
        with showing_stolen_time():
            together([partial(each.work, start) for each in group], threads=STUDENTS)
    show_tally(tally)
    show("saves lost or damaged", str(tally.events[DAMAGED]), "0")
