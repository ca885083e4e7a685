"""CPU time and size of the example's PDF."""

from functools import partial

from benchmarks.measure import cpu_milliseconds, show
from calculations import calculate
from calculations.worm.lab import WORM_LAB
from gearlab.reports.document import Report
from gearlab.reports.pdf import render_pdf


def run() -> None:
    for language in ("en", "uk"):
        render = partial(render_pdf, Report(calculate("worm-lab", WORM_LAB.example), language))
        show(f"time, {language}", f"{cpu_milliseconds(render, 5):.0f} ms")
        show(f"size, {language}", f"{len(render()) / 1000:.0f} KB", "200 KB")
