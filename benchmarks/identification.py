"""Right answers on a seeded simulation of the bench."""

from benchmarks.measure import show
from tests.support import trials
from tests.support.simulation import BLUNDERS, STANDARD_PAIRS

_HONEST, _EACH_BLUNDER, _NON_STANDARD = 20_000, 2_000, 5_000


def run() -> None:
    print(f"  {_HONEST} sheets from {len(STANDARD_PAIRS)} standard pairs")
    for label, full in (("five inputs", False), ("full sheets", True)):
        right, rounded_right, false_alarms = trials.identification(_HONEST, full=full)
        show(f"{label}: true m and q", f"{right:.3%}", "99.9%")
        show(f"{label}: the same by the manual's rounding", f"{rounded_right:.3%}")
        show(f"{label}: an error, or not called standard", f"{false_alarms:.3%}", "0.2%")
    print(f"  {_EACH_BLUNDER} full sheets for each blunder, traced to its field")
    for blunder in BLUNDERS:
        show(blunder, f"{trials.traced(blunder, _EACH_BLUNDER):.2%}", "98%")
    show(
        f"{_NON_STANDARD} non-standard pairs, called standard", f"{trials.called_standard(_NON_STANDARD):.2%}"
    )
