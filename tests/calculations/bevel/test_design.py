import math
import random

import pytest

from calculations import calculate
from calculations.gears.standards import MODULES
from calculations.gears.steels import STEELS
from calculations.inputs import RefusedError
from calculations.sheet import Table

DUTY = {"T2": 240, "u": 3, "sigma_HP": 600, "sigma_FP": 250}
WORKED = {**DUTY, "psi_bd": 0.5, "z1": 20, "KH": 1.2, "KF": 1.3}


def any_duty(chance):
    duty = {"T2": 10 ** chance.uniform(0, 4), "u": chance.uniform(1, 6.3)}
    limits = {"sigma_HP": chance.uniform(400, 1200), "sigma_FP": chance.uniform(120, 500)}
    steel = {"material1": chance.choice(list(STEELS)), "n1": 100, "hours": chance.choice((50, 20_000))}
    options = {"psi_bd": chance.uniform(0.2, 0.7), "z1": chance.randint(14, 40), "KH": 1.5, "KF": 1.2}
    options |= {"Sigma": chance.uniform(20, 160), "beta": 35, "support": "overhung"}
    return duty | chance.choice((limits, steel)) | dict(chance.sample(sorted(options.items()), 3))


def test_a_design_by_hand():
    """78·∛(240000·1.2·√10/(0.85·0.5·600²·9)) and 1.45·∛(240000·1.3·4.049/(3·400·0.5·250))."""
    values = calculate("bevel-design", WORKED).values
    assert (values["dm1_min"], values["mm_min"]) == pytest.approx((67.959, 2.9501), rel=1e-4)
    assert [values[key] for key in ("z1", "z2", "me", "b", "T1")] == [20, 60, 4, 35, 80]


def test_bending_decides_for_hard_flanks():
    values = calculate("bevel-design", WORKED | {"sigma_HP": 1500}).values
    assert values["me"] == 3.5  # 2.9501·(1 + 0.5/√10) = 3.42


@pytest.mark.parametrize("seed", range(60))
def test_each_design_is_standard_and_passes_its_own_rating(seed):
    duty = any_duty(random.Random(seed))
    sheet = calculate("bevel-design", duty)
    values, (link,) = sheet.values, sheet.links
    again = calculate(link.kind, link.inputs)
    assert sheet.verdict.code == again.verdict.code == "pass"
    assert len(again.limits) == 3
    assert "unknown-input" not in {finding.code for finding in again.findings}
    for key in ("Re", "dm1", "T2", "Fa2", "sigma_H", "sigma_F1", "sigma_F2"):
        assert again.values[key] == pytest.approx(values[key])
    assert values["me"] in MODULES.members
    assert values["dm1"] >= values["dm1_min"]
    assert values["mm"] >= values["mm_min"]
    assert values["b"] <= min(0.3 * values["Re"], 10 * values["me"]) + 1e-9
    assert abs(values["z2"] - duty["u"] * values["z1"]) <= 0.5


@pytest.mark.parametrize("angles", [{}, {"Sigma": 60}, {"Sigma": 135, "beta": 30}])
def test_the_least_diameter_is_the_inverse_of_the_rating(angles):
    design = calculate("bevel-design", WORKED | angles).values
    dm1, b = design["dm1_min"], 0.5 * design["dm1_min"]
    me = (dm1 + b * math.sin(math.radians(design["delta1"]))) / 20
    rated = calculate("bevel", {"z1": 20, "z2": 60, "me": me, "b": b, "T1": 80, "KH": 1.2, **angles})
    assert rated.values["sigma_H"] == pytest.approx(600, rel=0.007)


def test_a_face_too_wide_for_a_short_cone_is_narrowed():
    sheet = calculate("bevel-design", DUTY | {"u": 1, "psi_bd": 0.6})
    assert "face-narrowed" in {finding.code for finding in sheet.findings}


def test_the_runners_up_follow_the_choice():
    sheet = calculate("bevel-design", DUTY)
    (table,) = (each for each in sheet.blocks(Table) if each.key == "candidates")
    pinions = [row.cells[0].value for row in table.rows]
    assert pinions[0] == sheet.values["z1"]
    assert len(set(pinions)) == 5


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"T2": 1e7, "sigma_HP": 100}, ["T2"]),
        ({"sigma_HP": None, "sigma_FP": None}, ["sigma_HP", "sigma_FP"]),
    ],
)
def test_a_duty_that_cannot_be_met_is_refused_by_field(changes, fields):
    with pytest.raises(RefusedError) as refusal:
        calculate("bevel-design", DUTY | changes)
    assert [problem.field for problem in refusal.value.problems] == fields
