"""Jobs for the pool's tests. A worker process must be able to import them."""

import os
import time


def process_id(_):
    return os.getpid()


def moment(_):
    return time.monotonic_ns()


def wait_for_file(path):
    path.with_suffix(".waiting").touch()
    while not path.exists():
        time.sleep(0.02)
    return True


def runs_only_when_idle(_):
    return os.sched_getscheduler(0) == os.SCHED_IDLE


def starve_when_idle(_):
    """As on a machine that never has time to spare."""
    time.sleep(600 * runs_only_when_idle(None))
    return "done"
