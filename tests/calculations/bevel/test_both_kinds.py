import math
import random

import pytest

from calculations.bevel import BEVEL, BEVEL_DESIGN, CALCULATORS
from calculations.inputs import Choice, Number, RefusedError
from calculations.marking.exercise import self_calculation
from calculations.sheet import Grade
from tests.support.any_input import any_value


@pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda each: each.kind)
def test_any_accepted_input_is_calculated_or_refused_by_field(calculator):
    chance, calculated, refused = random.Random(1), 0, set()
    fields = [field for field in calculator.fields.values() if isinstance(field, Number | Choice)]
    for _ in range(200):
        changed = (field for field in fields if chance.random() < (0.7 if field.required else 0.2))
        given = {**calculator.example, **{field.key: any_value(field, chance, 0.001) for field in changed}}
        try:
            calculated += all(map(math.isfinite, calculator.calculate(given).values.values()))
        except RefusedError as refusal:
            refused |= {problem.field for problem in refusal.problems}
    assert calculated > 80
    assert refused <= calculator.fields.keys()


@pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda each: each.kind)
def test_right_answers_earn_every_mark_and_nothing_is_given_away(calculator):
    values = calculator.calculate(calculator.example).values
    asked = calculator.exercise.quantities
    answers = {each.answer_key: round(values[each.key], each.decimals) for each in asked}
    sheet = self_calculation(calculator, withheld=True).calculate({**calculator.example, **answers})
    assert [mark.grade for mark in sheet.marks] == [Grade.RIGHT] * len(asked)
    assert not {step.quantity.key for step in sheet.steps} & {each.key for each in asked}


def grades(calculator, given, own):
    answers = {f"own_{key}": value for key, value in own.items()}
    marks = self_calculation(calculator, withheld=True).calculate({**given, **answers}).marks
    return [mark.grade for mark in marks if mark.quantity.key in own]


def test_a_slip_in_the_cone_distance_costs_one_mark():
    given = {"z1": 20, "z2": 60, "me": 4, "b": 36, "T1": 80}
    own = {"Re": 120, "Rm": 102, "mm": 3.4, "dm1": 68, "Ft": 2353}
    assert grades(BEVEL, given, own) == [Grade.WRONG, *[Grade.CARRIED] * 4]


def test_a_slip_in_the_least_diameter_costs_one_mark():
    given = {"T2": 240, "u": 3, "sigma_HP": 600, "sigma_FP": 250, "psi_bd": 0.5, "z1": 20}
    own = {"dm1_min": 85, "me_min": 4.922, "me": 5, "de1": 100}
    assert grades(BEVEL_DESIGN, given, own) == [Grade.WRONG, *[Grade.CARRIED] * 3]
