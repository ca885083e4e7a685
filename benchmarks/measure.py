"""Helpers that time a benchmark and print its figures."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median


def cpu_milliseconds(work: Callable[[], object], repeats: int) -> float:
    """The median CPU time of `work`, after one run that warms the caches."""
    work()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return 1000 * median(times)


@contextmanager
def showing_stolen_time() -> Iterator[None]:
    """Shows the share of the time in which the host ran other virtual machines. It delays every answer."""
    before = _ticks()
    yield
    if ticks := [now - then for then, now in zip(before, _ticks(), strict=True)]:
        show("processor time taken by the host", f"{100 * ticks[-1] / sum(ticks):.0f} %")


def _ticks() -> list[int]:
    """Linux's counts of how the processors spent their time. The last is the stolen time."""
    counts = Path("/proc/stat")
    return [int(count) for count in counts.read_text().split()[1:9]] if counts.exists() else []


def percentile(values: list[float], percent: int) -> float:
    return sorted(values)[math.ceil(len(values) * percent / 100) - 1]


def show(label: str, figure: str, target: str = "") -> None:
    print(f"  {label:<52}{figure:>12}" + (f"   target: {target}" if target else ""), flush=True)
