from itertools import combinations

import pytest

from calculations.worm.bench import deal
from calculations.worm.bench.distinct import Dealer


def pass_for_each_other(first, second, scale):
    """By the method's page: equal counts, and each size within 0.3 mm times the multiplier."""
    one, other = first.shape, second.shape
    near = (abs(getattr(one, key) - getattr(other, key)) <= 0.3 * scale for key in ("da1", "da2", "b2"))
    return (one.z1, one.z2) == (other.z1, other.z2) and all(near)


@pytest.mark.parametrize("scale", [1, 5])
def test_no_two_of_300_reducers_pass_for_each_other(scale):
    dealer = Dealer([], scale)
    dealt = [dealer.deal(f"{team}/{draw}" for draw in range(200))[1] for team in range(300)]
    undealt = [deal(f"{team}/0") for team in range(300)]

    assert not any(pass_for_each_other(*pair, scale) for pair in combinations(dealt, 2))
    assert any(pass_for_each_other(*pair, scale) for pair in combinations(undealt, 2))


def test_when_all_are_taken_one_is_dealt_all_the_same():
    assert Dealer([deal("a"), deal("b")]).deal(["a", "b"]) == ("b", deal("b"))
    assert Dealer([deal("a")]).deal(["a", "b", "c"]) == ("b", deal("b"))
