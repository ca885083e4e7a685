"""CPU time of one conchoidal comparison: both pairs, their losses and the points of four plots."""

from functools import partial

from benchmarks.measure import cpu_milliseconds, show
from calculations import calculate
from calculations.conchoidal import CONCHOIDAL

_PAIRS = {
    "a published contour": CONCHOIDAL.example,
    "one's own contour": {"z1": 24, "z2": 60, "x": 0.2, "alpha_max": 27, "alpha_w": 22, "ha": 1},
    "against an undercut involute pair": {"z1": 18, "z2": 18, "x": 0.5, "contour": 1},
}


def run() -> None:
    for label, inputs in _PAIRS.items():
        show(label, f"{cpu_milliseconds(partial(calculate, 'conchoidal', inputs), 100):.2f} ms", "50 ms")
