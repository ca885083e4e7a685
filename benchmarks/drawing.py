"""CPU time of a drawing, from its sheet to SVG, over a seeded sample of standard pairs. Nothing is cached."""

import random
from statistics import median
from typing import Any

from benchmarks.measure import cpu_milliseconds, show
from calculations import calculate
from calculations.sheet import Sheet
from calculations.worm.standards import CENTRE_DISTANCES, MODULES, STARTS, diameter_factors
from gearlab.drawings import NAMES, draw

_LAYOUTS = ("below", "above", "side", "vertical")


def run() -> None:
    sheets = _sheets(40)
    _report("live mesh sketch", "mesh", sheets, "30 ms", narrow=True, highlight=True)
    for name in NAMES:
        _report(name, name, sheets[:8])


def _report(label: str, name: str, sheets: list[Sheet], target: str = "", **options: Any) -> None:
    def time(sheet: Sheet) -> float:
        return cpu_milliseconds(lambda: draw(name, sheet, **options).svg(), 3)

    times = [time(sheet) for sheet in sheets]
    show(f"{label}, median of {len(sheets)} pairs", f"{median(times):.1f} ms")
    show(f"{label}, slowest", f"{max(times):.1f} ms", target)


def _sheets(count: int) -> list[Sheet]:
    readings = [
        {"z1": z1, "z2": z2, "da1": m * (q + 2), "da2": m * (z2 + 2 + 2 * x), "b2": round(0.66 * m * (q + 2))}
        for z1 in STARTS
        for z2 in range(28, 81)
        for m in MODULES
        for q in diameter_factors(m, z1)
        for aw in CENTRE_DISTANCES
        if abs(x := aw / m - (q + z2) / 2) <= 1
    ]
    return [
        calculate("worm-lab", {**each, "layout": _LAYOUTS[index % len(_LAYOUTS)]})
        for index, each in enumerate(random.Random(1).sample(readings, count))
    ]
