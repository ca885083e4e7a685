"""The student's values are worked by hand here, from the manual's formulas."""

import math
from random import Random

import pytest

from calculations import Notation
from calculations.marking import self_calculation
from calculations.worm.lab import WORM_LAB
from tests.support.answers import READINGS, answers, by_hand
from tests.support.sheets import SHIFTED, named

EXERCISE = self_calculation(WORM_LAB, withheld=False)


def marks(own, readings=READINGS):
    return {each.quantity.key: each for each in EXERCISE.calculate({**readings, **answers(own)}).marks}


def graded(own, grade, readings=READINGS):
    return [key for key, mark in marks(own, readings).items() if mark.grade == grade]


def test_right_work_earns_every_mark():
    assert len(graded(by_hand(), "right")) == 20
    assert named(EXERCISE.calculate({**READINGS, **answers(by_hand())}), "warning") == []


def test_rounding_lengths_to_one_decimal_costs_nothing():
    rounded = {key: value if key in ("m_raw", "x") else round(value, 1) for key, value in by_hand().items()}
    exact = {key: by_hand()[key] for key in ("m_rounded", "m")}
    assert len(graded({**rounded, **exact}, "right")) == 20


@pytest.mark.parametrize("key", by_hand())
def test_any_one_slip_costs_one_mark(key):
    for factor in (0.8, 1.1, 1.3):
        own = by_hand(**{key: by_hand()[key] * factor})
        assert [name for name, mark in marks(own).items() if not mark.earned] == [key]


def test_an_early_slip_is_carried_to_the_end():
    own = by_hand(m_raw=3.9)
    assert graded(own, "wrong") == ["m_raw"]
    assert {"m_rounded", "q_raw", "m", "d1", "da1", "p", "da2", "b2_max"} <= set(graded(own, "carried"))


def test_two_slips_cost_two_marks():
    assert graded(by_hand(d1=50, d2=200), "wrong") == ["d1", "d2"]


def test_trusting_the_manuals_rounding_is_one_slip_with_a_hint():
    own = {
        "m_raw": 2.965,
        "m_rounded": 3,
        "q_raw": 10.6,
        "q_rounded": 10,
        "m": 3,
        "q": 10,
        "aw": 63,
        "x": 0,
        "d1": 30,
    }
    assert (graded(own, "wrong", SHIFTED), graded(own, "carried", SHIFTED)) == (["m"], ["x", "d1"])
    assert "does not fit all the readings" in Notation().phrase(marks(own, SHIFTED)["m"].hint)


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("gamma", math.atan(2 / 12.5), "radians"),
        ("df1", 6.3 * 12.5 - 2.5 * 6.3, "You took 2.5 where the formula has 2.4"),
        ("d2", 6.3 * 37 / 2, "radius"),
        ("d1", 70, ""),
        ("b2_max", 0.67 * 6.3 * 14.5, "0.67"),
        ("x", -by_hand()["x"], "sign"),
        ("p", 197.9, "decimal mark"),
    ],
)
def test_known_slips_get_their_hint(key, value, words):
    mark = marks(by_hand(**{key: value}))[key]
    hint = Notation().phrase(mark.hint)
    assert mark.grade == "wrong"
    assert words in hint if words else not hint


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("b1_min", (11 + 0.006 * 50) * 4, "You took 0.006 where the formula has 0.06"),
        ("gamma", 5.43, "Minutes"),
    ],
)
def test_the_manuals_misprint_and_minutes_for_hundredths(key, value, words):
    readings = SHIFTED if key == "gamma" else {"z1": 2, "z2": 50, "da1": 58, "da2": 208, "b2": 43}
    assert words in Notation().phrase(marks({key: value}, readings)[key].hint)


def test_a_blank_earns_nothing_and_spoils_nothing():
    own = {key: value for key, value in by_hand().items() if key != "m"}
    assert (graded(own, "missing"), len(graded(own, "right"))) == (["m"], 19)


def test_any_answers_at_all_get_marks():
    random = Random(4)
    for _ in range(150):
        own = {
            key: random.choice([0, 1e-300, 1e9, random.uniform(0, 300), value])
            for key, value in by_hand().items()
        }
        assert len(marks(own)) == 20
