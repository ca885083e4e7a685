"""CPU time of a bevel pair's rating, and of the search for one."""

from functools import partial

from benchmarks.measure import cpu_milliseconds, show
from calculations.bevel import BEVEL, BEVEL_DESIGN

_LOOKED_UP = {"material1": "40Kh-tempered", "hours": 20_000, "support": "overhung", "Sigma": 60, "beta": 35}
_LOOKED_UP |= dict.fromkeys(("sigma_HP", "sigma_FP", "KH", "KF"))


def run() -> None:
    for calculator, target in ((BEVEL, "5 ms"), (BEVEL_DESIGN, "50 ms")):
        for label, changes in (("the example", {}), ("steels and factors looked up", _LOOKED_UP)):
            work = partial(calculator.calculate, {**calculator.example, **changes})
            show(f"{calculator.kind}: {label}", f"{cpu_milliseconds(work, 30):.2f} ms", target)
