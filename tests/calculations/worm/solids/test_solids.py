"""The solids of standard and odd pairs, against an exact worm and the sizes of Table 2.1."""

import math
import random
from dataclasses import replace
from itertools import cycle, product

import numpy as np
import pytest
from manifold3d import CrossSection, Manifold

from calculations.inputs import RefusedError
from calculations.worm.solids import (
    Keyseat,
    PairShape,
    Shaft,
    Step,
    centre_solid,
    rim_solid,
    shaft_solid,
    wheel_flank,
    wheel_solid,
    worm_solid,
)
from gearlab.output.models.shape import with_bodies
from tests.output.drawings.samples import extreme_pairs, standard_pairs
from tests.support.exact_worm import ExactWorm, on_faces, solid, turned

THREADS = [{"hand": hand, "profile": form} for form, hand in product(("ZA", "ZN", "ZI"), ("right", "left"))]
PLAIN = {"z1": 2, "z2": 32, "m": 4, "q": 10, "x": 0}
POINTED = {"z1": 2, "z2": 28, "m": 4, "q": 8, "x": 1}
UNDERCUT = {"z1": 4, "z2": 28, "m": 5, "q": 8, "x": -1}
PAIRS = [
    *(pair | thread for pair, thread in zip([*extreme_pairs(), *standard_pairs(6, 13)], cycle(THREADS))),
    *(pair | thread for pair, thread in zip([POINTED, UNDERCUT] * 2, THREADS[2:], strict=True)),
]
MICRON = 0.001


def named(pair):
    return "-".join(f"{value:.3g}" if isinstance(value, float) else str(value) for value in pair.values())


def shape(pair, **sizes):
    return with_bodies(PairShape.standard(**pair, **sizes))


def deepest_cut(wheel, worm):
    return worm.through_a_cycle(on_faces(*wheel, within=worm))[0]


@pytest.mark.parametrize("pair", PAIRS, ids=named)
def test_a_standard_pair_is_closed_has_its_sizes_and_meshes(pair):
    z1, z2, m, q, x = (pair[key] for key in PLAIN)
    b1, b2, exact = 16 * m, (0.75 if z1 < 4 else 0.67) * m * (q + 2), ExactWorm(**pair)
    made = shape(pair, b1=b1, b2=b2)
    worm, wheel = worm_solid(made), wheel_solid(made)
    whole_wheel = solid(*wheel)
    assert (solid(*worm).genus(), whole_wheel.genus()) == (0, 1)

    thread = worm.vertices[np.abs(worm.vertices[:, 0]) < 0.49 * b1]
    diameters = 2 * np.hypot(thread[:, 1] + m * (q + z2 + 2 * x) / 2, thread[:, 2])
    assert (diameters.min(), diameters.max()) == pytest.approx((m * (q - 2.4), m * (q + 2)))

    diameters = 2 * np.hypot(*wheel.vertices[:, :2].T)
    middle = diameters[wheel.vertices[:, 2] == 0]
    assert (middle.min(), middle.max()) == pytest.approx((m * (z2 - 2.4 + 2 * x), m * (z2 + 2 + 2 * x)))
    assert diameters.max() <= m * (z2 + 2 + 2 * x) + 6 * m / (z1 + 2) + 1e-9
    assert np.ptp(wheel.vertices[diameters > m * (z2 - 3 + 2 * x), 2]) == pytest.approx(b2)
    teeth = whole_wheel.slice(0) - CrossSection.circle(m * (z2 / 2 + x), 720)
    assert len(teeth.decompose()) == z2

    cut, plays = exact.through_a_cycle(on_faces(*wheel, within=exact))
    assert cut <= 5 * MICRON
    assert plays.max() <= 10 * MICRON


@pytest.mark.parametrize("pair", PAIRS[::3], ids=named)
@pytest.mark.parametrize("backlash", [0.03, 0.2])
def test_the_backlash_is_met_in_every_phase(pair, backlash):
    exact = ExactWorm(**pair)
    _, plays = exact.through_a_cycle(on_faces(*wheel_solid(shape(pair, backlash=backlash)), within=exact))
    assert plays == pytest.approx(backlash, rel=0.1)


@pytest.mark.parametrize("thread", THREADS, ids=named)
def test_the_worm_lies_on_the_exact_one(thread):
    pair = UNDERCUT | {"q": 10} | thread
    made, exact = shape(pair), ExactWorm(**pair)
    points = on_faces(*worm_solid(made))
    depth, _, radius = exact.depth(points[np.abs(points[:, 0]) < made.b1 / 2 - made.m])
    assert np.abs(depth[radius > exact.root + 0.1]).max() <= 7 * MICRON
    assert depth.min() >= -3 * MICRON


def test_a_right_hand_thread_rises_to_the_right_on_an_upright_worm():
    """With X up and the viewer on the +Z side, the right is −Y."""
    worm = worm_solid(PairShape.standard(**PLAIN)).vertices + np.array([0, 84, 0])
    crest = worm[(np.hypot(worm[:, 1], worm[:, 2]) > 23.99) & (worm[:, 2] > 23) & (abs(worm[:, 0] - 6.3) < 4)]
    assert np.polyfit(-crest[:, 1], crest[:, 0], 1)[0] == pytest.approx(4 / 24, rel=0.05)


def test_the_controls_fail():
    """The wrong hand, form, phase or shift cuts far deeper than the limit."""
    wheel, exact = wheel_solid(shape(PLAIN)), ExactWorm(**PLAIN)
    assert deepest_cut(wheel, exact) <= 5 * MICRON
    for wrong in ({"hand": "left"}, {"x": -0.01}):
        assert deepest_cut(wheel, ExactWorm(**PLAIN | wrong)) > 10 * MICRON
    assert deepest_cut(wheel_solid(shape(PLAIN, profile="ZI")), exact) > 10 * MICRON
    assert deepest_cut(wheel._replace(vertices=turned(wheel.vertices, 0.01 / 64)), exact) > 5 * MICRON


@pytest.mark.parametrize("pair", PAIRS[:8], ids=named)
def test_a_phones_pair_is_light_and_turns_at_its_ratio_without_touching(pair):
    made = shape(pair, backlash=0.01 * pair["m"])
    meshes = worm_solid(made, made.screen_tolerance), wheel_solid(made, made.screen_tolerance)
    assert sum(len(mesh.triangles) for mesh in meshes) < 60_000
    worm, wheel = (solid(*mesh) for mesh in meshes)
    worm = worm.translate([0, made.aw, 0]).rotate([50, 0, 0]).translate([0, -made.aw, 0])
    assert (worm ^ wheel.rotate([0, 0, 50 / made.ratio])).volume() == 0
    assert (worm ^ wheel.rotate([0, 0, -50 / made.ratio])).volume() > 0


def test_the_rim_and_the_centre_make_up_the_wheel():
    made = shape(PLAIN)
    rim, centre, wheel = (solid(*make(made, 0.03)) for make in (rim_solid, centre_solid, wheel_solid))
    assert (rim ^ centre).volume() == pytest.approx(0, abs=1e-6)
    assert rim.volume() + centre.volume() == pytest.approx(wheel.volume())


def test_pointed_teeth_are_trimmed():
    made = shape(POINTED | {"z1": 1}, b2=30)
    flank = wheel_flank(made)
    lands = flank.radius[:, -1] * (math.tau / 28 - flank.angle[:, -1] - flank.angle[::-1, -1])
    assert lands.min() == pytest.approx(0.05 * 4, abs=0.02)


def test_worn_tips_change_the_diameters_and_leave_the_flanks():
    made = shape(PLAIN, da1=47.9, da2=135.7, daM2=141.3)
    worm, wheel = worm_solid(made), wheel_solid(made)
    assert np.hypot(worm.vertices[:, 1] + 84, worm.vertices[:, 2]).max() == pytest.approx(47.9 / 2)
    assert np.hypot(*wheel.vertices[:, :2].T).max() == pytest.approx(141.3 / 2)
    assert abs(deepest_cut(wheel, ExactWorm(**PLAIN))) <= 5 * MICRON


def test_a_shaft_has_the_volume_of_its_steps_less_the_keyway():
    steps = (Step(-30, 10, 20), Step(10, 25, 30))
    plain, keyed = (solid(*shaft_solid(Shaft(steps, key), 0.001)) for key in (None, Keyseat(-25, 5, 6, 3.5)))
    assert plain.volume() == pytest.approx(math.pi * (100 * 40 + 225 * 15), rel=1e-3)
    # The keyway's plan is 24·6 + 9π. The shaft's curve takes 0.15 mm from its mean depth.
    assert plain.volume() - keyed.volume() == pytest.approx((144 + 9 * math.pi) * 3.35, rel=0.01)


def test_a_worm_takes_any_shaft():
    shaft = Shaft((Step(-120, -60, 18), Step(-60, 90, 36)), Keyseat(-110, -80, 6, 3.5), chamfer=1)
    worm = solid(*worm_solid(replace(shape(PLAIN), shaft=shaft), 0.03))
    assert worm.bounding_box()[::3] == (-120, 90)
    assert (worm ^ Manifold.cube([1, 1, 1]).translate([-50, -84, 16.5])).volume() == pytest.approx(1)


def odd_pair(chance):
    m, q = chance.choice([0.3, 1, 2.117, 6.35, 40]), chance.uniform(4, 26)
    z1, z2 = chance.randint(1, 12), chance.choice([5, 9, 14, 21, 33, 120, 1000])
    sizes = {"b2": m * (q + 2) * chance.uniform(0.2, 1.25), "b1": m * chance.uniform(4, 30)}
    return PairShape.standard(z1, z2, m, q, chance.uniform(-1.5, 1.5), **sizes, **chance.choice(THREADS))


def test_an_odd_pair_is_a_solid_or_is_refused():
    chance, made = random.Random(13), 0
    for _ in range(24):
        odd = with_bodies(odd_pair(chance))
        try:
            meshes = worm_solid(odd, odd.screen_tolerance), wheel_solid(odd, odd.screen_tolerance)
        except RefusedError:
            continue
        assert [solid(*mesh).genus() for mesh in meshes] == [0, 1]
        made += 1
    assert made >= 18


def test_the_largest_pairs_have_a_bounded_number_of_triangles():
    huge = shape({"z1": 12, "z2": 1000, "m": 25, "q": 20, "x": 0})
    assert len(worm_solid(huge).triangles) + len(wheel_solid(huge).triangles) < 1_200_000


@pytest.mark.parametrize(
    ("pair", "field"),
    [({"z2": 6, "x": -1}, "z2"), ({"z1": 12, "q": 6, "profile": "ZI"}, "z1"), ({"q": 2.4}, "q")],
)
def test_a_refusal_names_its_cause(pair, field):
    with pytest.raises(RefusedError) as refusal:
        wheel_solid(PairShape.standard(**PLAIN | pair))
    assert [problem.field for problem in refusal.value.problems] == [field]
