"""From the readings of each size to its mean."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from statistics import fmean, median
from typing import Any, NamedTuple

from calculations.expression import Constant, Term, Variable
from calculations.sheet import HAIR, Finding, Level, Limit, Quantity, Row, Sheet, Table
from calculations.text import Phrase, Symbol, Text, Unit, exact, joined, millimetres
from calculations.worm import quantities as worm
from calculations.worm.lab.bench import FITTED_SIZES, Bench

SIZES = {
    size.key: size
    for size in (worm.DA1, worm.DA2, worm.B2, worm.AW, worm.DF1, worm.DF2, worm.DAM2, worm.B1, worm.P)
}
MEANS = {
    key: replace(size, key=f"{key}_mean", symbol=replace(size.symbol, primes="′"), decimals=2, trim=False)
    for key, size in SIZES.items()
}

# How far careful readings of one size lie apart, in mm. Roots are hard to reach, the centre
# distance is found indirectly, and a thread runs out with no sharp end.
_SCATTER = {"df1": 0.6, "df2": 0.6, "aw": 1.5, "b1": 2.0}
_USUAL_SCATTER = 0.3
_MOST_TERMS_ON_A_LINE = 5


class Measurement(NamedTuple):
    size: Quantity
    readings: tuple[float, ...]
    kept: tuple[float, ...]
    scattered: bool

    @property
    def mean(self) -> float:
        return fmean(self.kept)

    @property
    def outliers(self) -> list[float]:
        return [reading for reading in self.readings if reading not in self.kept]


def measure(inputs: Mapping[str, Any]) -> tuple[Bench, list[Measurement]]:
    empty = Bench(inputs["z1"], inputs["z2"], {}, inputs["resolution"], inputs["tolerance_scale"])
    measurements = [_measurement(size, inputs[key], empty) for key, size in SIZES.items() if key in inputs]
    sizes = {each.size.key: each.mean for each in measurements if each.size.key in FITTED_SIZES}
    return replace(empty, sizes=sizes), measurements


def compare(inputs: Mapping[str, Any], reference: Mapping[str, Any]) -> list[Limit]:
    """Two people's means of one size may lie as far apart as one person's readings."""
    bench, measurements = measure(inputs)
    true_means = {each.size.key: each.mean for each in measure(reference)[1]}
    limits = [Limit(count, inputs[count.key], *[reference[count.key]] * 3) for count in (worm.Z1, worm.Z2)]
    for each in measurements:
        if (true := true_means.get(each.size.key)) is not None:
            allowed = _allowed_scatter(each.size.key, true, bench)
            limits.append(
                Limit(
                    replace(each.size, decimals=2, trim=False),
                    each.mean,
                    true - allowed,
                    true + allowed,
                    true,
                )
            )
    return limits


def record_readings(sheet: Sheet, measurements: list[Measurement]) -> dict[str, Term]:
    """Lay out the readings, and return the means by the size's key."""
    introduction = Text(
        "The sizes were measured with a caliper that reads to {step}. Their readings are called {reading}, "
        "and the symbols of measured values have a prime",
        step=exact(sheet.inputs["resolution"], Unit.MILLIMETRE),
        reading=Symbol("l"),
    )
    head = (Text("Quantity"), Text("Symbol"), Text("Readings, mm"), Text("Mean, mm"))
    sheet.show(Table("readings", Text("Readings"), head, tuple(map(_row, measurements))), introduction)
    for measurement in measurements:
        sheet.report(*_scatter_findings(measurement))
    return {each.size.key: _record_mean(sheet, each) for each in measurements}


def _measurement(size: Quantity, readings: tuple[float, ...], bench: Bench) -> Measurement:
    middle = median(readings)
    allowed = _allowed_scatter(size.key, middle, bench) + HAIR
    if max(readings) - min(readings) <= allowed:
        return Measurement(size, readings, readings, scattered=False)
    near = tuple(reading for reading in readings if abs(reading - middle) <= allowed)
    outvoted = 2 * len(near) > len(readings) and max(near) - min(near) <= allowed
    return Measurement(size, readings, near if outvoted else readings, scattered=True)


def _allowed_scatter(key: str, size: float, bench: Bench) -> float:
    scatter = _SCATTER.get(key, _USUAL_SCATTER) * bench.tolerance_scale
    return scatter + 2 * bench.coarseness + bench.odd_tooth_loss(key, size)


def _record_mean(sheet: Sheet, measurement: Measurement) -> Term:
    mean = MEANS[measurement.size.key]
    if len(measurement.kept) == 1:
        return sheet.given(mean, measurement.mean)
    first, *others = (
        Variable(reading, Symbol("l", str(place)), decimals=4)
        for place, reading in enumerate(measurement.readings, 1)
        if reading in measurement.kept
    )
    total: Term = sum(others, first)
    if len(measurement.kept) > _MOST_TERMS_ON_A_LINE:
        total = Variable(total.value, Symbol("Σl"), decimals=4)
    return sheet.step(mean, total / Constant(len(measurement.kept)), Text("the mean of the readings"))


def _row(measurement: Measurement) -> Row:
    mean = MEANS[measurement.size.key]
    readings: list[Phrase] = [
        exact(reading)
        if reading in measurement.kept
        else Text("{reading} (left out)", reading=exact(reading))
        for reading in measurement.readings
    ]
    return Row(
        (mean.name, mean.symbol, joined(readings), mean.number(measurement.mean)), measurement.size.key
    )


def _scatter_findings(measurement: Measurement) -> Iterator[Finding]:
    if not measurement.scattered:
        return
    if measurement.outliers:
        message = Text(
            "Far from the other readings of {size}, and left out of the mean: {outliers}. "
            "Check for a slip in typing, or measure once more.",
            size=measurement.size.symbol,
            outliers=joined(exact(reading, Unit.MILLIMETRE) for reading in measurement.outliers),
        )
    else:
        message = Text(
            "The readings of {size} lie {spread} apart, so their mean is doubtful. "
            "Wipe the part, hold the caliper square and measure again.",
            size=measurement.size.symbol,
            spread=millimetres(max(measurement.readings) - min(measurement.readings)),
        )
    yield Finding("readings-disagree", Level.WARNING, measurement.size.key, message)
