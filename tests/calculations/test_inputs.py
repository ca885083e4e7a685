import doctest
import math

import numpy
import pytest

import calculations
from calculations import RefusedError, calculate
from tests.support.sheets import FIVE, lab, message, named


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("z1", None, "required"),
        ("z1", 13, "at most 12"),
        ("z1", True, "a number"),
        ("z2", 1001, "at most 1000"),
        ("z2", 50.5, "whole"),
        ("z2", 10**400, "at most 1000"),
        ("da1", 0, "greater than zero"),
        ("da1", [58, -58], "greater than zero"),
        ("da1", math.nan, "finite"),
        ("da2", math.inf, "finite"),
        ("da2", 10_000.01, "at most 10000"),
        ("b2", [43] * 21, "from 1 to 20"),
        ("b2", [], "from 1 to 20"),
        ("b2", [[43]], "a number"),
        ("b2", {"a": 43}, "a number"),
        ("layout", "sideways", "below, above, side, vertical"),
        ("ground", "perhaps", "yes or no"),
        ("student", "x" * 501, "500 characters"),
        ("shims_left_before", -0.1, "at least 0"),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(key, value, cause):
    with pytest.raises(RefusedError, match=f"^{key}: .*{cause}"):
        lab(**{key: value})


def test_the_limits_themselves_are_accepted():
    assert lab(z1=12, z2=1000, da2=10_000, b2=[43] * 20).values["z2"] == 1000


def test_every_problem_is_reported_at_once():
    with pytest.raises(RefusedError) as refusal:
        calculate("worm-lab", {"z1": 0, "da1": 58})
    assert [problem.field for problem in refusal.value.problems] == ["z1", "z2", "da2", "b2"]


def test_an_unknown_key_is_named_with_a_guess():
    sheet = lab(resolutoin=0.1)
    assert named(sheet) == [("unknown-input", "resolutoin")]
    assert "Did you mean “resolution”?" in message(sheet, "unknown-input")
    assert sheet.verdict.code == "standard"


def test_an_unknown_kind_lists_the_known_ones():
    with pytest.raises(RefusedError, match="worm-lab"):
        calculate("worm-lap", FIVE)


def test_numpy_values_serve_as_in_a_notebook():
    assert lab(z2=numpy.int64(50), da1=numpy.array([57.9, 58.0])).values["m"] == 4


def test_the_example_in_the_package_docstring():
    outcome = doctest.testmod(calculations)
    assert (outcome.failed, outcome.attempted) == (0, 2)
