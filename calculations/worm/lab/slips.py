"""The known ways to misread a size, each recognised by what it does to the number."""

from enum import Enum, auto

from calculations.worm import formulas
from calculations.worm.lab.bench import Bench, Interval
from calculations.worm.lab.estimate import INCH
from calculations.worm.pair import Pair


class Slip(Enum):
    CENTIMETRES = auto()
    INCHES = auto()
    DECIMAL_MARK = auto()
    RADIUS = auto()
    LEAD_FOR_PITCH = auto()
    RIM_FOR_THROAT = auto()
    SWAPPED = auto()
    MISCOUNTED = auto()
    UNKNOWN = auto()


MILLIMETRES_IN = {Slip.CENTIMETRES: 10, Slip.INCHES: INCH}

_DIAMETERS = ("da1", "df1", "da2", "df2")


def recognise(bench: Bench, key: str, pair: Pair) -> Slip:
    """What would turn this pair's size into the reading."""
    size, nominal = bench.sizes[key], pair.size(key)
    band = bench.band(key, nominal)
    for slip, factor in _factors(bench, key):
        slack = _reading_step(size, bench.resolution) * factor / 2
        if Interval(band.low - slack, band.high + slack).holds(size * factor - nominal):
            return slip
    if key == "da2" and 0 < size - nominal <= formulas.rim_allowance(pair.m, bench.z1) + band.high:
        return Slip.RIM_FOR_THROAT
    return Slip.UNKNOWN


def _reading_step(size: float, resolution: float) -> float:
    """How coarsely a size was written: 3.8 cm may well stand for 37.8 mm."""
    return max(resolution, 0.1) if round(size, 1) == round(size, 6) else resolution


def _factors(bench: Bench, key: str) -> list[tuple[Slip, float]]:
    factors = [*MILLIMETRES_IN.items(), (Slip.DECIMAL_MARK, 0.1), (Slip.DECIMAL_MARK, 0.01)]
    if key in _DIAMETERS:
        factors.append((Slip.RADIUS, 2))
    if key == "p" and bench.z1 > 1:
        factors.append((Slip.LEAD_FOR_PITCH, 1 / bench.z1))
    return factors
