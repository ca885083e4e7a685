"""Dealt reducers: always the same, standard, unlike each other, and with shims that can be put right."""

import hashlib
import json
import math
import random
from collections import Counter
from itertools import combinations

import pytest

from calculations.sheet import Level
from calculations.specimens import Reference, with_specimens
from calculations.worm.bench import Bearings, DealtReducer, Packs, deal
from calculations.worm.bench.stock import PAIRS
from calculations.worm.lab import WORM_LAB
from calculations.worm.solids import contact_patch

REQUIRED = ("z1", "z2", "da1", "da2", "b2")


def careful_readings(reducer, chance):
    """Three readings of each size, each within a vernier's step. Flat jaws read short on odd teeth."""
    inputs = reducer.reference()
    for key, value in inputs.items():
        if isinstance(value, tuple):
            size, z2 = value[0], inputs["z2"]
            if z2 % 2 and key in ("da2", "daM2"):
                size *= 1 - chance.random() * (1 - math.cos(math.pi / 2 / z2))
            inputs[key] = tuple(round(20 * size + chance.uniform(-0.6, 0.6)) / 20 for _ in range(3))
    return inputs


def alarms(sheet):
    return [(finding.code, finding.field) for finding in sheet.findings if finding.level is not Level.NOTE]


def against(reducer):
    return with_specimens(WORM_LAB, {"own": Reference("Own", reducer.reference())})


def test_a_seed_gives_the_reducer_that_it_always_gave():
    """Students' work depends on this. If it fails, undo the change; do not update the digest."""
    stored = json.dumps([deal(seed).as_json() for seed in (*range(2000), "a text")], sort_keys=True)
    assert hashlib.sha256(stored.encode()).hexdigest()[:16] == "134308530db06608"


def test_a_stored_reducer_is_read_back_whole():
    for reducer in map(deal, range(30)):
        again = DealtReducer.from_json(json.loads(json.dumps(reducer.as_json())))
        assert (again, hash(again)) == (reducer, hash(reducer))


def test_the_lab_finds_every_dealt_pair_from_careful_readings():
    by_pair = {(each.shape.m, each.shape.q, each.shape.z2): each for each in map(deal, range(2000))}
    assert len(by_pair) == len(PAIRS)
    chance = random.Random(1)
    for reducer in by_pair.values():
        readings, shape = careful_readings(reducer, chance), reducer.shape
        for inputs in (readings, {key: readings[key] for key in REQUIRED}):
            sheet = against(reducer).calculate(inputs | {"specimen": "own"})
            assert (sheet.verdict.code, alarms(sheet)) == ("standard", []), reducer
            found = [sheet.values[key] for key in ("m", "q", "x", "aw")]
            assert found == pytest.approx([shape.m, shape.q, shape.x, shape.aw]), reducer


def test_reducers_are_of_every_sort_and_fit_a_caliper():
    reducers = [deal(seed) for seed in range(500)]
    shapes = [reducer.shape for reducer in reducers]
    assert {reducer.layout for reducer in reducers} == {"below", "above", "side", "vertical"}
    assert {(shape.z1, shape.hand, shape.z2 % 2) for shape in shapes} == {
        (z1, hand, odd) for z1 in (1, 2, 4) for hand in ("right", "left") for odd in (0, 1)
    }
    assert {-1, 0, 1} <= {round(shape.x, 6) for shape in shapes}
    assert max(shape.daM2 for shape in shapes) < 250
    assert max(shape.z2 for shape in shapes) <= 60


def test_readings_copied_from_another_team_almost_always_fail():
    references = [deal(seed).reference() for seed in range(100)]
    passes = Counter(
        all(limit.holds for limit in WORM_LAB.compare(copied, own))
        for copied, own in combinations(references, 2)
    )
    assert passes[True] <= 0.002 * passes.total()


def test_the_play_follows_the_total_and_the_offset_follows_the_difference():
    bearings = Bearings(worm_closed=0.62, wheel_closed=1.93, centring=0.2)
    before = Packs(worm=(0.5, 0.2), left=(0.5, 0.5, 0.2), right=(0.5, 0.2, 0.1))
    moved = before._replace(left=(0.5, 0.2, 0.2), right=(0.5, 0.5, 0.1))
    thinned = moved._replace(worm=(0.5,), right=(0.5, 0.5))
    assert [
        (bearings.worm_play(packs), bearings.wheel_play(packs), bearings.offset(packs), bearings.patch(packs))
        for packs in (before, moved, thinned)
    ] == [(0.08, 0.07, -0.3, "right"), (0.08, 0.07, 0, "centred"), (-0.12, -0.03, -0.05, "right")]


def test_the_named_side_is_where_the_flanks_put_the_patch():
    for reducer in map(deal, range(12)):
        centre = contact_patch(reducer.shape, reducer.bearings.offset(reducer.packs)).centre
        side = {"left": -1, "right": 1}[reducer.bearings.patch(reducer.packs)]
        assert centre * side > 0.15, reducer


def test_every_reducer_needs_adjusting_and_the_lab_passes_the_right_cure():
    for reducer in map(deal, range(25)):
        bearings, inputs = reducer.bearings, reducer.reference()
        assert min(inputs["worm_play_before"], inputs["wheel_play_before"]) > 0.15
        tries = (Packs((), (0.05,) * left, (0.05,) * right) for left in range(40) for right in range(40))
        cures = [
            packs
            for packs in tries
            if 0.02 <= bearings.wheel_play(packs) <= 0.15 and bearings.patch(packs) == "centred"
        ]
        assert cures
        for packs in cures:
            after = {
                "wheel_play_after": bearings.wheel_play(packs),
                "patch_after": "centred",
                "shims_left_after": sum(packs.left),
                "shims_right_after": sum(packs.right),
            }
            assert alarms(WORM_LAB.calculate(inputs | after)) == []
