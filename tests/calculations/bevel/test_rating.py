import math
import random

import numpy as np
import pytest

from calculations import calculate
from calculations.inputs import RefusedError
from calculations.notation import Notation
from calculations.sheet import Level, Table

PAIR = {"z1": 20, "z2": 60, "me": 4}
CHECK = {**PAIR, "b": 36, "T1": 80, "KH": 1.2, "KF": 1.3, "YF1": 4.05, "YF2": 3.6}


def rated(**changes):
    return calculate("bevel", CHECK | changes)


def codes(sheet):
    return {finding.code for finding in sheet.findings}


def any_pair(chance):
    z1, z2, me = chance.randint(12, 60), chance.randint(12, 120), chance.choice((1, 2.5, 8))
    angles = {"Sigma": chance.uniform(5, 175), "beta": chance.choice((0, chance.uniform(5, 40)))}
    turning = {"hand": chance.choice(("right", "left")), "rotation": chance.choice(("cw", "ccw"))}
    return {"z1": z1, "z2": z2, "me": me, "T1": chance.uniform(1, 900), "n1": 950, **angles, **turning}


def test_the_course_example():
    expected = {"delta1": 18.435, "Re": 126.49, "mm": 3.4308, "dae1": 87.589, "Ft": 2331.8, "Fr1": 805.16}
    expected |= {"Fa1": 268.39, "sigma_H": 573.65, "sigma_F1": 116.94}
    # By hand, from cos δ1 = 3/√10 and cos δ2 = 1/√10.
    expected |= {"u": 3, "delta2": 71.565, "de1": 80, "de2": 240, "dae2": 242.53, "dfe1": 70.893}
    expected |= {"dfe2": 236.96, "Rm": 108.49, "dm1": 68.616, "dm2": 205.85, "zv1": 21.082, "zv2": 189.74}
    expected |= {"theta_f": 2.1732, "theta_a": 2.1732, "Fr2": 268.39, "Fa2": 805.16, "sigma_F2": 103.95}
    sheet = rated()
    assert {key: sheet.values[key] for key in expected} == pytest.approx(expected, rel=5e-5)
    assert sheet.verdict.code == "pass"
    assert {finding.level for finding in sheet.findings} <= {Level.NOTE}


def test_three_inputs_give_the_geometry_with_the_usual_face():
    values = calculate("bevel", PAIR).values
    assert values["b"] == pytest.approx(0.285 * 40 * math.sqrt(10))
    assert not values.keys() & {"Ft", "sigma_H"}


def test_curved_teeth_by_hand():
    """tan 20° = 0.36397, sin 35° = 0.57358, cos 35° = 0.81915."""
    matched, crossed = (rated(beta=35, hand="right", rotation=way).values for way in ("cw", "ccw"))
    assert (matched["Fa1"], matched["Fr1"]) == pytest.approx((1876.6, 466.6), abs=0.1)
    assert (crossed["Fa1"], crossed["Fr1"]) == pytest.approx((-1221.3, 1499.2), abs=0.1)
    assert (matched["sigma_H"], matched["zv1"]) == pytest.approx((469.91, 38.354), rel=5e-5)


@pytest.mark.parametrize("seed", range(60))
def test_the_forces_are_one_normal_force_and_its_reaction(seed):
    """In space, from the flank's normal. The pinion's axis is x, and the teeth meet in the xy plane."""
    given = any_pair(random.Random(seed))
    values = calculate("bevel", given).values
    shafts, beta, alpha = np.radians([given["Sigma"], given["beta"], 20])
    axis1, axis2 = np.array([1.0, 0, 0]), np.array([np.cos(shafts), np.sin(shafts), 0])
    # The cones roll on the axis of their relative rotation.
    along = given["z2"] * axis1 + given["z1"] * axis2
    along /= np.linalg.norm(along)
    across = np.cross([0, 0, 1], along)
    clockwise = np.cross(axis1, [0, 1, 0])
    motion = clockwise if given["rotation"] == "cw" else -clockwise
    trace = np.cos(beta) * along + np.sin(beta) * (clockwise if given["hand"] == "right" else -clockwise)
    pressing = np.cross(trace, across)
    on_pinion = -np.sign(pressing @ motion) * np.cos(alpha) * pressing - np.sin(alpha) * across
    point = values["Rm"] * along
    on_pinion *= 1000 * given["T1"] / abs(np.cross(point, on_pinion) @ axis1)

    for index, axis, force, tangent in (("1", axis1, on_pinion, -motion), ("2", axis2, -on_pinion, motion)):
        inward = (point @ axis) * axis - point
        assert np.linalg.norm(inward) == pytest.approx(values[f"dm{index}"] / 2)
        parts = values[f"Fa{index}"] * axis + values[f"Fr{index}"] * inward / np.linalg.norm(inward)
        assert parts + values["Ft"] * tangent == pytest.approx(force, abs=1e-6 * values["Ft"])
    assert abs(np.cross(point, on_pinion) @ axis2) == pytest.approx(1000 * values["T2"])
    assert values["T2"] * values["n2"] * math.pi / 30_000 == pytest.approx(values["P1"])


@pytest.mark.parametrize("seed", range(30))
def test_the_contact_stress_is_that_of_the_equivalent_spur_pair(seed):
    given = any_pair(random.Random(seed)) | {"beta": 0, "KH": 1.2}
    values = calculate("bevel", given).values
    alpha = math.radians(20)
    curvature = sum(
        2 * math.cos(math.radians(values[f"delta{index}"])) / (values[f"dm{index}"] * math.sin(alpha))
        for index in "12"
    )
    line_load = values["Ft"] * 1.2 / (0.85 * values["b"] * math.cos(alpha))
    # The course's 1.76·275 is 1.3 % above Hertz's own constant.
    assert values["sigma_H"] == pytest.approx(
        1.0128 * 0.418 * math.sqrt(line_load * 210_000 * curvature), 1e-3
    )


@pytest.mark.parametrize(
    ("z1", "z2", "shafts", "deltas", "finding", "rack"),
    [
        (20, 40, 120, (30, 90), "crown-gear", "zv2"),
        (40, 20, 120, (90, 30), "crown-gear", "zv1"),
        (20, 60, 150, (13.187, 136.813), "internal-gear", None),
        (60, 20, 150, (136.813, 13.187), "internal-gear", None),
    ],
)
def test_crown_and_internal_gears(z1, z2, shafts, deltas, finding, rack):
    sheet = calculate("bevel", {"z1": z1, "z2": z2, "me": 4, "Sigma": shafts, "T1": 80})
    assert (sheet.values["delta1"], sheet.values["delta2"]) == pytest.approx(deltas, abs=1e-3)
    assert finding in codes(sheet)
    assert {"zv1", "zv2"} - sheet.values.keys() == {rack} - {None}
    assert sheet.values["YF2" if z2 > z1 else "YF1"] == 3.6


@pytest.mark.parametrize(
    ("hand", "rotation", "pulled"),
    [("right", "cw", False), ("left", "ccw", False), ("right", "ccw", True), ("left", "cw", True)],
)
def test_a_pinion_that_is_pulled_in_is_warned_of_even_with_no_load(hand, rotation, pulled):
    sheet = calculate("bevel", {**PAIR, "beta": 35, "hand": hand, "rotation": rotation})
    assert (sheet.level_of("hand") is Level.WARNING) == pulled


@pytest.mark.parametrize("given", [{}, {"hand": "left"}, {"rotation": "ccw"}])
def test_a_missing_hand_or_rotation_is_taken_to_match(given):
    sheet = rated(beta=35, **given)
    assert sheet.values["Fa1"] == pytest.approx(1876.6, abs=0.1)
    assert "hand-assumed" in codes(sheet)


@pytest.mark.parametrize(
    ("changes", "code", "field"),
    [
        ({"b": 39}, "face-too-wide", "b"),
        ({"z2": 80, "b": 41}, "face-too-wide", "b"),
        ({"z1": 15}, "undercut", "z1"),
        ({"z1": 15, "YF1": None}, "outside-table", "YF1"),
        ({"me": 4.2}, "off-series", "me"),
        ({"z2": 90}, "unusual-ratio", "z2"),
        ({"z1": 60, "z2": 20}, "speed-increasing", "z2"),
        ({"beta": 45}, "unusual-spiral-angle", "beta"),
        ({"beta": 5, "hand": "left", "rotation": "cw"}, "hand-not-matched", "hand"),
        ({"beta": 35, "z2": 20, "b": 16}, "wheel-pulled-in", "beta"),
        ({"hand": "left"}, "unused-input", "hand"),
    ],
)
def test_findings_name_their_field(changes, code, field):
    assert (code, field) in {(each.code, each.field) for each in rated(**changes).findings}


@pytest.mark.parametrize(
    ("contact", "bending", "verdict"), [(574, 117, "pass"), (573, 117, "fail"), (574, 116, "fail")]
)
def test_each_stress_can_fail_the_drive(contact, bending, verdict):
    assert rated(sigma_HP=contact, sigma_FP=bending).verdict.code == verdict


@pytest.mark.parametrize(
    ("field", "value"), [("b", 127), ("b", 117), ("Sigma", 180), ("Sigma", 0), ("z1", 2)]
)
def test_impossible_geometry_is_refused_by_field(field, value):
    with pytest.raises(RefusedError) as refusal:
        rated(**{field: value})
    assert [problem.field for problem in refusal.value.problems] == [field]


@pytest.mark.parametrize(
    ("changes", "usual"),
    [
        ({}, ["yes", "no", "no"]),
        ({"beta": 35}, ["no", "yes", "yes"]),
        ({"beta": 25, "z2": 30}, ["yes", "yes", "no"]),
    ],
)
def test_the_report_names_the_tooth_forms(changes, usual):
    (table,) = (each for each in rated(**changes).blocks(Table) if each.key == "tooth-forms")
    assert [row.cells[-1].template for row in table.rows] == usual


def test_only_an_angle_with_a_fraction_is_repeated_in_minutes():
    results = {step.quantity.key: Notation().phrase(step.result) for step in rated().steps}
    assert (results["Sigma"], results["delta1"]) == ("90°", "18.435° = 18°26′06″")
