"""The geometry and the loss, by routes that share no formula with the code."""

import math
from random import Random

import numpy as np
import pytest

from calculations import calculate
from calculations.conchoidal.mesh import Contact, pairs_of
from calculations.sheet import Figure

INDICATORS = ("slide", "sum", "curvature", "theta")


def sound_pair(seed):
    chance = Random(seed)
    teeth = {"z1": chance.randint(26, 60), "z2": chance.randint(26, 150), "x": chance.uniform(-0.4, 0.4)}
    alpha_w = chance.uniform(20, 26)
    return {
        **teeth,
        "alpha_w": alpha_w,
        "alpha_max": alpha_w + chance.uniform(1, 5),
        "ha": chance.uniform(0.8, 1),
    }


def involute_by_the_textbook(z1, z2, x, alpha_w, ha, **_):
    """From the base circles: a flank's radius of curvature is the length of its tangent to one."""
    alpha, r1, r2 = math.radians(alpha_w), z1 / 2, z2 / 2
    line = (r1 + r2) * math.sin(alpha)
    found, tangents = {}, []
    for side, r, shift in ((1, r1, x), (2, r2, -x)):
        tip_angle = math.acos(r * math.cos(alpha) / (r + ha + shift))
        tangents.append((r + ha + shift) * math.sin(tip_angle))
        unwound = math.tan(alpha) - alpha - math.tan(tip_angle) + tip_angle
        found[f"sa{side}"] = 2 * (r + ha + shift) * ((math.pi / 4 + shift * math.tan(alpha)) / r + unwound)
    for end, rho1 in ((1, tangents[0]), (2, line - tangents[1])):
        rho2 = line - rho1
        found[f"slide_{end}"], found[f"sum_{end}"] = abs(rho1 - rho2 * z1 / z2), rho1 + rho2 * z1 / z2
        found[f"curvature_{end}"] = 1 / rho1 + 1 / rho2
        found[f"theta_{end}"] = math.cos(alpha) * rho1 * rho2 / line
    return {**found, "eps": (sum(tangents) - line) / (math.pi * math.cos(alpha))}


@pytest.mark.parametrize("seed", range(8))
def test_a_rack_that_tends_to_a_straight_line_gives_the_involute(seed):
    pair = sound_pair(seed)
    expected = involute_by_the_textbook(**pair)
    for bend in (1e-1, 1e-4, 1e-8):
        values = calculate("conchoidal", {**pair, "alpha_max": pair["alpha_w"] + bend}).values
        assert {key: values[key] for key in expected} == pytest.approx(expected, rel=bend)
        assert [values[key] for key in values if key.endswith("_ratio")] == pytest.approx([1] * 10, rel=bend)
    yardstick = {key: value for key, value in expected.items() if not key.startswith("sa")}
    assert {key: values[f"{key}_involute"] for key in yardstick} == pytest.approx(yardstick)


def traced(pair, depth, side):
    """Speed and curvature of the contact's trace on a gear, by differences over three close points."""
    contact = Contact(pair, depth + np.array([-1e-3, 0, 1e-3]))
    axis, turn = (
        (-1j * pair.r1, contact.phi) if side == 1 else (1j * pair.r2, -contact.phi * pair.r1 / pair.r2)
    )
    a, b, c = (contact.w + 1j * contact.h - axis) * np.exp(1j * turn)
    bend = 2 * ((b - a).conjugate() * (c - b)).imag / abs((b - a) * (c - b) * (c - a))
    return abs(c - a) / (contact.phi[2] - contact.phi[0]), bend if side == 1 else -bend


@pytest.mark.parametrize("seed", range(8))
def test_the_indicators_are_those_of_the_flanks_that_the_contact_traces(seed):
    values = calculate("conchoidal", sound_pair(seed)).values
    for end in (1, 2):
        (v1, k1), (v2, k2) = (traced(pairs_of(values)[0], values[f"depth_{end}"], side) for side in (1, 2))
        found = [values[f"{name}_{end}"] for name in ("slide", "sum", "curvature")]
        assert found == pytest.approx([abs(v1 - v2), v1 + v2, k1 + k2], rel=1e-4)


@pytest.mark.parametrize(
    ("z1", "z2", "x", "convex"),
    [(18, 72, 0.3, True), (18, 90, 0.3, False), (90, 18, -0.3, False), (72, 18, -0.3, True)],
)
def test_convex_means_that_neither_root_is_concave(z1, z2, x, convex):
    sheet = calculate("conchoidal", {"z1": z1, "z2": z2, "x": x, "contour": 2})
    pair = pairs_of(sheet.values)[0]
    assert (min(traced(pair, -0.99, 1)[1], traced(pair, 0.99, 2)[1]) > 0) == convex
    assert sheet.facts["convex"] is convex
    assert ("not-convex" in {finding.code for finding in sheet.findings}) is not convex


@pytest.mark.parametrize("seed", range(4))
def test_swapping_the_gears_swaps_the_ends_and_keeps_the_loss(seed):
    pair = sound_pair(seed)
    u = pair["z2"] / pair["z1"]
    swapped = {**pair, "z1": pair["z2"], "z2": pair["z1"], "x": -pair["x"], "T1": 2000 * u, "omega1": 100 / u}
    one, other = (calculate("conchoidal", each).values for each in (pair, swapped))
    assert [one[key] for key in ("eps", "loss", "sigma_H", "theta_1", "sa1")] == pytest.approx(
        [other[key] for key in ("eps", "loss", "sigma_H", "theta_2", "sa2")], rel=1e-4
    )


def test_a_slow_pair_loses_what_constant_friction_does():
    """As the speeds vanish f tends to 1/13.4, and then ψ = f·π·(1/z1 + 1/z2)·(ε1² + ε2²)."""
    values = calculate("conchoidal", {"z1": 30, "z2": 72, "x": 0.2, "contour": 1, "omega1": 0.001}).values
    shares = [values[f"l_{end}_involute"] / (math.pi * math.cos(math.radians(20))) for end in (1, 2)]
    expected = math.pi / 13.4 * (1 / 30 + 1 / 72) * sum(share**2 for share in shares)
    assert values["loss_involute"] == pytest.approx(expected, rel=1e-4)


def test_the_contact_stress_is_that_of_two_cylinders():
    values = calculate("conchoidal", {"z1": 18, "z2": 72, "x": 0.3, "contour": 2}).values
    # At end 2: 2000 N·m on a radius of 90 mm, over 100 mm of face, with α = 27.93° and χ = 0.03478/mm.
    load = 2000e3 / 90 / 100 / math.cos(math.radians(27.93))
    hertz = math.sqrt(load * 205_940 * 0.03478 / (2 * math.pi * (1 - 0.3**2)))
    assert values["sigma_H"] == pytest.approx(hertz, rel=1e-3)


def test_each_plot_runs_between_the_values_of_the_working():
    sheet = calculate("conchoidal", sound_pair(0))
    plots = {figure.key: figure.plot for figure in sheet.blocks(Figure)}
    for name in INDICATORS:
        for curve, suffix in zip(plots[f"conchoidal-{name}"].curves, ("", "_involute"), strict=True):
            for end, point in ((2, curve.points[0]), (1, curve.points[-1])):
                worked = sheet.values[f"l_{end}{suffix}"], sheet.values[f"{name}_{end}{suffix}"]
                assert point == pytest.approx(worked, abs=1e-6)
