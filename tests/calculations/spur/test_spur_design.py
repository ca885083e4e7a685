"""The design of a spur pair: hand calculations, and that whatever is chosen passes its own rating."""

import math
import random

import pytest

from calculations import calculate
from calculations.gears.standards import CENTRE_DISTANCES, MODULES
from calculations.gears.steels import STEELS
from calculations.inputs import Choice, Number, RefusedError
from calculations.marking import self_calculation
from calculations.sheet import Table
from calculations.spur import CALCULATORS, SPUR_DESIGN, search
from tests.support.any_input import any_value

DUTY = {"T1": 100, "u": 4, "sigma_HP": 500, "sigma_FP": 250}


def designed(**inputs):
    return calculate("spur-design", {**DUTY, **inputs})


def sizes(sheet):
    return {key: sheet.values[key] for key in ("z1", "z2", "m", "b")}


def any_duty(chance):
    steels = {key: chance.choice(list(STEELS)) for key in ("material1", "material2")}
    limits = {"sigma_HP": chance.uniform(300, 1300), "sigma_FP": chance.uniform(60, 500)}
    details = {"support": "off-centre", "overload": 3, "hours": 200, "z1": chance.randint(17, 30)}
    return {
        **{"T1": 10 ** chance.uniform(0, 4), "u": chance.uniform(1, 8), "n1": chance.uniform(20, 1500)},
        **chance.choice([steels, limits]),
        **dict(chance.sample(list(details.items()), 2)),
        "drive": chance.choice(["closed", "closed", "open"]),
    }


def test_a_closed_drive():
    sheet = designed()
    # The handbook's short form: aw = 49.5·(u + 1)·∛(1000·T2·KH/(ψba·u²·σHP²)), its constant good to 3 %.
    assert sheet.values["aw_min"] == pytest.approx(
        49.5 * 5 * (480_000 / (0.315 * 16 * 500**2)) ** (1 / 3), 0.03
    )
    # 5·∛(0.418²·210,000·120,000/(1.26·500²·0.321394)) = 5·∛43,491.6.
    assert sheet.values["aw_min"] == pytest.approx(5 * 35.167, abs=0.005)
    assert (sheet.values["aw"], sizes(sheet)) == (180, {"z1": 29, "z2": 115, "m": 2.5, "b": 57})


def test_at_the_least_centre_distance_the_contact_stress_is_the_allowable_one():
    aw = designed().values["aw_min"]
    rated = calculate("spur", {"z1": 20, "z2": 80, "m": aw / 50, "b": 0.315 * aw, "T1": 100})
    assert rated.values["sigma_H"] == pytest.approx(500)


def test_the_last_runner_up_is_a_size_larger():
    table = next(each for each in designed().blocks(Table) if each.key == "candidates")
    assert [row.cells[0].value for row in table.rows] == [180, 180, 180, 200]


def test_an_open_drive():
    # ∛(2000·100·1.3·4.09/(20·10·250)) = 2.7706.
    sheet = designed(drive="open", sigma_HP=1000)
    assert sheet.values["m_min"] == pytest.approx(2.7706, abs=1e-4)
    assert sizes(sheet) == {"z1": 20, "z2": 80, "m": 3, "b": 30}


def test_an_open_drive_grows_until_its_contact_passes():
    # At m = 3, σH is 817 MPa, and it falls as m^1.5: to 531 at m = 4, and 445 at m = 4.5.
    assert designed(drive="open").values["m"] == 4.5


def test_given_teeth_are_kept_and_a_ratio_that_they_miss_is_reported():
    sheet = designed(z1=17, u=1.03)
    assert (sheet.values["z1"], sheet.values["z2"]) == (17, 18)
    assert ("ratio-differs", "warning") in {(each.code, each.level) for each in sheet.findings}


@pytest.mark.parametrize(
    ("inputs", "fields"),
    [
        ({"sigma_HP": None, "sigma_FP": None}, ["sigma_HP", "sigma_FP"]),
        ({"T1": None}, ["T1"]),
        ({"T1": 1e7, "sigma_HP": 100}, ["T1"]),
        ({"z1": 300}, ["z1"]),
    ],
)
def test_a_duty_that_cannot_be_met_is_refused_by_field(inputs, fields):
    with pytest.raises(RefusedError) as refusal:
        designed(**inputs)
    assert [problem.field for problem in refusal.value.problems] == fields


@pytest.mark.parametrize("seed", range(40))
def test_a_design_is_standard_and_passes_its_own_rating(seed):
    duty = any_duty(random.Random(seed))
    sheet = calculate("spur-design", duty)
    rated = calculate("spur", sheet.links[0].inputs)
    assert (sheet.verdict.code, rated.verdict.code) == ("pass", "pass")
    assert (sizes(rated), rated.values["sigma_H"]) == (sizes(sheet), sheet.values["sigma_H"])
    assert sheet.values["m"] in MODULES.members
    assert sheet.values["u"] == pytest.approx(duty["u"], rel=0.03)
    assert "z1" in duty or duty["drive"] == "open" or sheet.values["aw"] in CENTRE_DISTANCES.members
    assert len({step.quantity.key for step in sheet.steps}) == len(sheet.steps)


@pytest.mark.parametrize("seed", range(15))
def test_the_searchs_short_cut_loses_no_pair(seed, monkeypatch):
    duty = {**any_duty(random.Random(seed)), "sigma_FP": 40}
    quick = sizes(calculate("spur-design", duty))
    monkeypatch.setattr(search.Trial, "rules_out", lambda *_: False)
    assert sizes(calculate("spur-design", duty)) == quick


def test_a_slip_in_the_least_centre_distance_costs_one_mark():
    own = {"aw_min": 190, "aw_standard": 200, "m": 2.5, "z1": 32, "z2": 128, "b": 63, "d1": 80, "Ft": 2500}
    answers = {f"own_{key}": value for key, value in own.items()}
    marks = self_calculation(SPUR_DESIGN, withheld=True).calculate({**DUTY, **answers}).marks
    assert [each.quantity.key for each in marks if each.value is not None and not each.earned] == ["aw_min"]


@pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda each: each.kind)
def test_any_accepted_input_gives_finite_values_or_a_refusal_by_field(calculator):
    chance, solved, blamed = random.Random(1), 0, set()
    fields = [each for each in calculator.fields.values() if isinstance(each, Number | Choice)]
    for _ in range(400):
        usual = ("T1", "n1", "material1", "x1", "x2")
        chosen = [
            each for each in fields if each.required or chance.random() < (0.7 if each.key in usual else 0.15)
        ]
        try:
            sheet = calculator.calculate({each.key: any_value(each, chance, 0.01) for each in chosen})
        except RefusedError as refusal:
            blamed |= {problem.field for problem in refusal.problems}
        else:
            solved += 1
            assert all(map(math.isfinite, sheet.values.values()))
    assert solved > 40
    assert blamed <= calculator.fields.keys()
