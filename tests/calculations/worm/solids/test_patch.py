"""The contact patch follows the wheel's offset, as the lab's rule says."""

from itertools import product

import numpy as np
import pytest
import shapely

from calculations.worm.solids import PairShape, contact_patch, wheel_solid
from tests.output.drawings.samples import extreme_pairs
from tests.support.exact_worm import ExactWorm, turned

PLAIN = {"z1": 2, "z2": 32, "m": 4, "q": 10, "x": 0}


@pytest.mark.parametrize(("pair", "hand"), list(product(extreme_pairs(), ("right", "left"))))
def test_a_patch_to_the_right_means_that_the_wheel_sits_to_the_left(pair, hand):
    shape = PairShape.standard(**pair, hand=hand)
    centres = [contact_patch(shape, offset).centre for offset in (-0.3, -0.1, 0, 0.1, 0.3)]
    assert centres == sorted(centres, reverse=True)
    assert centres[1] > 0.15 > 0.03 > abs(centres[2])
    assert centres[3] < -0.15


def test_a_centred_patch_of_an_uncrowned_wheel_runs_the_whole_length():
    assert contact_patch(PairShape.standard(**PLAIN), 0, crowning=0).length == 1


@pytest.mark.parametrize("offset", [-0.2, 0.2])
def test_the_patch_is_where_the_shifted_wheel_presses_hardest_on_an_exact_worm(offset):
    shape, exact = PairShape.standard(**PLAIN), ExactWorm(**PLAIN)
    points = wheel_solid(shape).vertices
    depth, side, _ = exact.depth(turned(points, 0.05) + np.array([0, 0, offset]), 0.05 * 64)
    hardest = points[np.argmax(np.where(side > 0, depth, -1))]
    patch = contact_patch(shape, offset, crowning=0)
    assert hardest[2] * offset < 0
    assert (
        shapely.Polygon(patch.outline).distance(shapely.Point(hardest[2], np.hypot(*hardest[:2])))
        < np.diff(patch.z)[0]
    )


def test_the_outline_is_a_simple_figure_on_the_tooth():
    for offset in (-2, -0.1, 0, 0.1, 2):
        patch = contact_patch(PairShape.standard(**PLAIN), offset)
        mark, tooth = shapely.Polygon(patch.outline), shapely.Polygon(patch.tooth)
        assert mark.is_valid
        assert tooth.buffer(0.5).contains(mark)
        assert mark.centroid.x / 16 == pytest.approx(patch.centre, abs=0.15)
