"""The caliper's pure functions, run in Chromium, against hand calculations."""

import math

import pytest
from pytest import approx  # noqa: PT013

from calculations.worm.bench import deal
from gearlab.output.models.outlines import measuring_shapes
from gearlab.output.models.reducer import housing_sizes
from tests.support.caliper import HOUSING

TAN_20 = math.tan(math.radians(20))
BLOCK = [[[-20, 0, "top"], [20, 0, "side"], [20, 30, "bottom"], [-20, 30, "side"]]]


def rack():
    """Threads 10 apart and 6 deep, with flanks at 20° and crests 3 wide along y = 0."""
    foot = 1.5 + 6 * TAN_20
    thread = [(-foot, 6, "flank"), (-1.5, 0, "crest"), (1.5, 0, "flank"), (foot, 6, "root")]
    top = [[x + middle, y, name] for middle in range(-30, 31, 10) for x, y, name in thread]
    return [[*top, [40, 20, "back"], [-40, 20, "back"]]]


def plate(*holes):
    angles = [math.tau * i / 720 for i in range(720)]
    loops = [[[x + r * math.cos(a), r * math.sin(a), "hole"] for a in angles] for x, r in holes]
    return [[[-90, -40, "body"], [90, -40, "body"], [90, 40, "body"], [-90, 40, "body"]], *loops]


@pytest.fixture
def run(new_page):
    """Evaluates an expression with the caliper's modules as `c`, and its argument as `a`."""
    page = new_page()
    page.goto("/")
    page.evaluate(
        """async () => window.c = Object.assign({}, ...await Promise.all(["jaws", "vernier", "hands"].map(
            name => import(`/static/js/bench/caliper/${name}.js`))))"""
    )
    return lambda expression, argument=None: page.evaluate(f"a => {expression}", argument)


def test_the_opening_comes_from_where_the_jaws_touch(run):
    def closed(metal, tool, x, y, opening, angle=0, reach=20):
        job = {"metal": metal, "tool": tool, "reach": reach, "range": 150, "give": 3}
        pose = {"x": x, "y": y, "angle": angle, "opening": opening}
        return run("c.closed(a[0], c.placed(...a)).opening", [job, pose])

    assert closed(BLOCK, "flat", 3, 10, 70) == approx(40)
    assert closed(BLOCK, "flat", 0, 10, 12) == approx(40), "jaws that are put into the metal give way"
    assert closed(BLOCK, "flat", 0, -1, 70) == 0, "above the part they meet"
    five = math.radians(5)
    askew = 40 * math.cos(five) + 30 * math.sin(five)
    assert closed(BLOCK, "flat", 0, 45, 90, angle=5, reach=60) == approx(askew)
    assert closed(BLOCK, "pointed", 0, 15, 90, angle=5) == approx(40 / math.cos(five))

    holes = plate((-30, 13), (35, 20))
    assert closed(holes, "inside", -28, 0, 4) == approx(26)
    assert closed(holes, "inside", -28, 5, 4) == approx(24, abs=1e-3), "a chord: 5, 12, 13"
    assert closed(holes, "inside", 0, 0, 4) == 4, "tips on top of the metal measure nothing"
    assert closed(holes, "wall", 0, 0, 60) == approx(65 - 13 - 20)
    assert closed(plate((-30, 5), (35, 5)), "knives", 2, 2, 62) == approx(65)

    assert closed(rack(), "knives", 0, 3, 29) == approx(30)
    standing = [[[y, x, name] for x, y, name in rack()[0]]]
    assert closed(standing, "depth", -4, 5, 0, reach=12) == approx(6)
    assert closed(standing, "depth", -4, 2.5, 0, reach=12) == approx(1 / TAN_20), "the rod stops on a flank"


def test_the_slider_stops_on_the_metal_and_at_both_ends(run):
    job = {"metal": BLOCK, "tool": "flat", "reach": 20, "range": 150, "give": 3}
    script = """(pose => [pose.opening, c.contacts(a[0], pose).map(({ touched }) => touched.length > 0)])(
        c.slid(a[0], { x: 0, y: a[1], angle: 0, opening: 60 }, a[2]))"""
    assert run(script, [job, 10, -4]) == [56, [False, False]]
    assert run(script, [job, 10, -15]) == [45, [False, True]]
    assert run(script, [job, 10, -50]) == [40, [True, True]]
    assert run(script, [job, 10, 500]) == [150, [False, False]]
    assert run(script, [job, -5, -500]) == [0, [False, False]]


def test_a_misreading_is_named(run):
    def verdicts(size, typed, step=0.05, zero_error=0):
        script = "a[1].map(t => c.verdict(t, c.indication(a[0], c.SCALES[a[2]]), c.SCALES[a[2]], a[3]))"
        return run(script, [size, list(typed), step, zero_error])

    slips = {49.35: "right", 50.35: "millimetre", 48.35: "millimetre", 46.35: "edge", 39.35: "whole"}
    slips |= {49.4: "next-line", 49.7: "line", 56.0: "both"}
    assert verdicts(49.36, slips) == list(slips.values())
    assert verdicts(49.99, [50, 49, 49.95]) == ["right", "millimetre", "next-line"]
    assert verdicts(7.46, [7.46, 7.5], step=0.02) == ["right", "line"]
    assert verdicts(7.5, [7.3, 7.5], step=0.1, zero_error=0.2) == ["right", "zero-error"]


# Each setup is taken in every position of its part.
TAKE = """Object.fromEntries(a.setups.map(setup => {
    const hands = new c.Hands(setup, a.views[setup.view]);
    const lowest = Math.max(...hands.job.metal.flat().map(([, y]) => y));
    const level = { b2: setup.start[2] * 0.85, da1: setup.start[2], "da2-face": setup.start[2] }[setup.key];
    return [setup.key, hands.view.map(() => {
        hands.moveTo({ y: level ?? setup.guides[0] ?? (setup.tool === "flat" ? lowest : 0) });
        for (let i = 0; setup.field.includes("spacing") && hands.contacts[1].onTop && i < 999; i++) {
            hands.slide(2);
        }
        hands.close();
        for (let i = 0; setup.key === "df1" && hands.fault && i < 99; i++) hands.moveTo({ y: i * 0.3 });
        const taken = [hands.pose.opening, hands.fault];
        hands.turnPart();
        return taken;
    })];
}))"""


def test_every_dealt_reducer_gives_its_true_sizes(run):
    for seed in range(12):
        reducer = deal(seed)
        pair, housing = reducer.shape, housing_sizes(reducer.shape, reducer.layout)
        taken = run(TAKE, measuring_shapes(pair, reducer.layout))
        true = {key: getattr(pair, key) for key in ("da1", "da2", "daM2", "df2", "b1", "b2", "p")}
        true |= {"da2-face": pair.da2, "span": 3 * pair.p, "df1": (pair.da1 - pair.df1) / 2}
        true |= {"worm-bore": housing.worm_bore, "wheel-bore": housing.wheel_bore}
        true |= {"wall": pair.aw - (housing.worm_bore + housing.wheel_bore) / 2}
        true |= {key: getattr(housing, key) for key in HOUSING}
        for key, size in true.items():
            sizes, faults = zip(*taken[key], strict=True)
            across_odd_teeth = pair.z2 % 2 and key.startswith(("da2", "daM2", "df2"))
            loss = size * (1 - math.cos(math.pi / 2 / pair.z2)) if across_odd_teeth else 0
            assert size - loss - 0.02 < sum(sizes) / len(sizes) < size - loss / 5 + 0.02, (seed, key)
            assert set(faults) == {None}, (seed, key)
            if key in ("da1", "da2", "b2"):
                assert 0.04 < max(sizes) - min(sizes) < 0.1, "three readings differ a little"
        assert taken["da2-flat"] == [[approx(size), "misplaced"] for size, _ in taken["daM2"]]
