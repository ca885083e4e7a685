import pytest

from calculations.catalogue import CATALOGUE
from calculations.inputs import Number
from calculations.overrides import find_overrides, overridable

# The duty, and the sizes and proportions that a designer chooses.
DATA = {
    *("T1", "T2", "P1", "n1", "omega1", "hours", "overload", "t0", "grade"),
    *("z1", "q", "m", "x", "x1", "x2", "aw", "b", "b2", "Sigma", "beta", "psi_ba", "psi_bm", "psi_bd"),
}
NO_TABLE = {"conchoidal": {"sigma_HP", "E", "HB", "Ra", "nu"}}


@pytest.mark.parametrize("kind", [kind for kind, each in CATALOGUE.items() if not each.measures])
def test_every_optional_number_is_either_data_or_an_override(kind):
    fields = CATALOGUE[kind].fields
    optional = {key for key, field in fields.items() if isinstance(field, Number) and not field.required}
    assert optional - DATA - NO_TABLE.get(kind, set()) == set(overridable(CATALOGUE[kind]))


def test_a_value_copied_from_the_table_is_no_override():
    spur = CATALOGUE["spur"]
    assert find_overrides(spur, {**spur.example, "SH1": 1.1}) == []
    assert find_overrides(spur, {**spur.example, "SH1": 1.0}) == [("SH1", 1.0, 1.1)]


def test_a_limit_with_no_steel_behind_it_has_no_usual_value():
    pair = {"z1": 25, "z2": 75, "m": 2.5, "b": 50, "T1": 40, "sigma_HP": 1500}
    assert find_overrides(CATALOGUE["spur"], pair) == [("sigma_HP", 1500, None)]
