"""The rates that the docs state, on smaller samples than `make bench` takes."""

import pytest

from tests.support import trials
from tests.support.simulation import BLUNDERS


@pytest.mark.parametrize(("count", "full"), [(3000, False), (1500, True)], ids=["five inputs", "full sheets"])
def test_honest_sheets_give_the_true_pair(count, full):
    right, rounded_right, false_alarms = trials.identification(count, full=full)
    assert right >= 0.999
    assert false_alarms <= 0.002
    assert rounded_right < 0.97, "the sample must hold pairs that mislead the manual's rounding"


@pytest.mark.parametrize("blunder", BLUNDERS)
def test_a_blunder_is_traced_to_its_field(blunder):
    assert trials.traced(blunder, 250) >= 0.98


def test_pairs_cut_to_no_standard_are_not_called_standard():
    assert trials.called_standard(800) == 0
