"""What holds for any input, over the whole range of the fields' limits."""

import math
import random

import pytest

from calculations import calculate
from calculations.inputs import RefusedError
from calculations.notation import Notation
from calculations.worm.drive import CALCULATORS
from tests.support.any_input import any_value


def any_inputs(calculator, chance):
    share = chance.choice((0.1, 0.3))
    asked = (
        field
        for field in calculator.fields.values()
        if field.required or chance.random() < (0.7 if field.key in ("n1", "T2") else share)
    )
    return {field.key: any_value(field, chance, 1) for field in asked}


@pytest.mark.parametrize(("calculator", "count"), list(zip(CALCULATORS, (600, 60, 50), strict=True)))
def test_any_input_is_calculated_or_refused_by_field(calculator, count):
    chance, calculated, fields = random.Random(5), 0, set()
    for _ in range(count):
        try:
            sheet = calculator.calculate(any_inputs(calculator, chance))
        except RefusedError as refusal:
            fields |= {problem.field for problem in refusal.problems}
            continue
        calculated += 1
        assert all(map(math.isfinite, sheet.values.values()))
        assert 0 < sheet.values.get("eta", 0.5) < 1
        assert all(Notation().phrase(finding.message) for finding in sheet.findings)
    assert fields <= calculator.fields.keys()
    assert calculated > count / 3


@pytest.mark.parametrize("seed", range(20))
def test_forces_and_powers_balance(seed):
    chance = random.Random(seed)
    pair = {"z1": chance.choice((1, 2, 4)), "z2": chance.randint(28, 80), "m": chance.uniform(1, 16)}
    more = {"q": chance.uniform(8, 20), "x": chance.uniform(-1, 1), "itemised": seed % 2 == 0}
    found = calculate(
        "worm", {**pair, **more, "n1": chance.uniform(50, 3000), "P1": chance.uniform(0.1, 30)}
    ).values
    shed = found["kt"] * found["A"] * (found["t_oil"] - found["t0"]) / 1000
    assert found["P1"] == pytest.approx(found["P2"] + shed)
    assert (found["Fa1"], found["Fa2"]) == pytest.approx((found["Ft2"], found["Ft1"]))
    assert found["Ft1"] * found["v1"] == pytest.approx(1000 * found["P1"])
    assert found["Ft2"] * found["v2"] == pytest.approx(1000 * found["P2"])
    assert found["vs"] == pytest.approx(math.hypot(found["v1"], found["v2"]))
