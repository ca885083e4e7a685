"""The bench in a real browser: by touch, by keyboard, and without WebGL."""

import json
import math

import pytest
from playwright.sync_api import expect

from gearlab.public.bench.views import practice_reducer
from tests.support.bench import Student
from tests.support.browser import assert_usable, fill_in, open_step

NO_WEBGL = """
const getContext = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
  return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
};
"""


@pytest.fixture
def open_bench(new_page):
    def opened(number, *, webgl=False, language="en"):
        page = new_page(has_touch=True, reduced_motion="reduce")
        if not webgl:
            page.add_init_script(NO_WEBGL)
        page.goto(f"/bench/{number}/?lang={language}")
        expect(page.locator(".workbench .viewer")).to_have_attribute(
            "data-state", "ready" if webgl else "no-webgl", timeout=90_000
        )
        return page

    return opened


def write_state(page, text):
    """As a draft does when a teammate has saved."""
    page.evaluate(
        """async (bench) => {
          const { readBoxes, writeBoxes } = await import("/static/js/boxes.js");
          const form = document.getElementById("sheet-form");
          writeBoxes(form, { ...readBoxes(form), bench });
        }""",
        text,
    )


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def swipe(page, places):
    screen = page.context.new_cdp_session(page)
    for number, (x, y) in enumerate(places):
        kind = "touchMove" if number else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    # A thumb that rests before it lifts starts no fling.
    page.wait_for_timeout(100)
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def by_keyboard(locator):
    """Reaches a control with Tab, forwards or backwards, and presses Enter."""
    page = locator.page
    expect(locator).to_be_visible()
    is_ahead = locator.evaluate("(element) => !(document.activeElement.compareDocumentPosition(element) & 2)")
    for _ in range(40):
        if locator.evaluate("(element) => element === document.activeElement"):
            return page.keyboard.press("Enter")
        page.keyboard.press("Tab" if is_ahead else "Shift+Tab")
    raise AssertionError(f"Tab does not reach {locator}.")


def test_the_reducer_comes_apart_by_tapping_and_stays_apart_after_a_reload(open_bench):
    page = open_bench(1, webgl=True)
    student, canvas = Student(page), page.locator(".workbench canvas")
    assert_usable(page)
    size = canvas.bounding_box()
    canvas.tap(position={"x": 0.6 * size["width"], "y": 0.28 * size["height"]})
    expect(page.locator(".workbench .how")).to_have_text("The reducer is still full of oil.")
    student.move_by_tapping()
    page.reload()
    expect(page.locator(".next-move")).to_have_text("The worm and the wheel are out.")
    open_step(page, "adjustment")
    expect(page.locator(".next-move")).to_have_text("Put in the worm.")
    student.tap_orange()
    expect(page.locator(".next-move")).to_contain_text("bearings")


def test_without_webgl_parts_keep_their_order_and_tools_wait_for_their_parts(open_bench):
    page = open_bench(1)
    how = page.locator(".workbench .how")

    def choose(*names):
        for name in names:
            page.get_by_role("button", name=name, exact=True).tap()

    expect(page.get_by_alt_text("Your reducer: Worm below the wheel")).to_be_visible()
    choose("Housing bolts")
    expect(how).to_have_text("The reducer is still full of oil.")
    choose("Drain plug", "Bearing covers of the wheel")
    expect(how).to_have_text("The wheel's bearing covers are still bolted on.")
    choose("Bolts of the wheel's bearing covers", "Bearing covers of the wheel", "Shims of the wheel")
    choose("Housing bolts", "Housing cover", "Wheel with its shaft and bearings")
    open_step(page, "measure")
    expect(page.locator("#field-da2 .measure")).to_be_visible(timeout=90_000)
    expect(page.locator("#field-da1 .measure")).to_be_hidden()
    expect(page.locator(".gate p")).to_have_text("The worm is still in the reducer.")
    assert_usable(page)

    page.get_by_role("link", name="Take the reducer apart").tap()
    Student(page).move_by_list()
    open_step(page, "adjustment")
    expect(page.locator("#adjustment .tool-opener:visible, #adjustment .tool:visible")).to_have_count(0)
    choose("Housing cover")
    expect(how).to_have_text("Something else goes in first: wheel with its shaft and bearings.")
    Student(page).move_by_list()
    open_step(page, "measure")
    choose("Take it all apart again")
    expect(page.locator("#field-da1 .measure")).to_be_visible()


@pytest.mark.parametrize(("number", "language", "keyboard"), [(2, "uk", False), (4, "en", True)])
def test_a_student_counts_and_adjusts_and_the_lab_agrees(open_bench, number, language, keyboard):
    page, true = open_bench(number, language=language), practice_reducer(number).reference()
    student = Student(page, by_keyboard) if keyboard else Student(page)
    student.move_by_list()
    student.press(page.locator("#apart [data-onward]"))
    seen = {"z1": student.count_starts(), "hand": student.see_hand(), "z2": student.count_teeth()}
    assert_usable(page)
    seen["turns"] = student.count_turns()
    student.press(page.locator(".stage-list [href='#adjustment']"))
    student.move_by_list()
    seen |= student.adjust()
    student.tool("patch_after")
    assert_usable(page)
    assert (
        page.locator("input[type=text]").evaluate_all("(boxes) => boxes.filter((box) => box.value).length")
        == 0
    )
    assert {key: seen[key] for key in seen if "after" not in key} == {
        key: true[key] for key in seen if key in true
    }

    for key in ("hand", "patch_before", "patch_after"):
        open_step(page, "count" if key == "hand" else "adjustment")
        page.check(f"[name={key}][value={seen.pop(key)}]")
    sizes = {f"{key}_1": true[key][0] for key in ("da1", "da2", "b2")}
    fill_in(page, {name: str(value) for name, value in (seen | sizes).items()})
    with page.expect_response("**/live") as answer:
        open_step(page, "measure")
        page.click("#calculate")
    progress = answer.value.json()["progress"]
    assert [progress[stage] for stage in ("count", "results", "adjustment")] == ["done"] * 3
    expect(page.locator("#adjustment .finding")).to_have_count(0)


def test_divisions_typed_for_millimetres_are_named(open_bench):
    page = open_bench(15)
    student = Student(page)
    open_step(page, "adjustment")
    play = student.read_play("worm_play_before")
    page.fill("[name=worm_play_before]", f"{100 * play:.0f}")
    expect(page.locator("#adjustment .say")).to_contain_text("not divisions")
    page.fill("[name=worm_play_before]", str(play))
    expect(page.locator("#adjustment .say")).to_have_text("You read the dial correctly.")


def test_a_patch_that_a_thin_shim_takes_across_the_middle_gets_a_half_step(open_bench):
    page = open_bench(15)
    student, advice = Student(page), page.locator(".half-step")
    open_step(page, "adjustment")
    write_state(page, '{"packs": {"left": [0.5, 0.2, 0.2, 0.1, 0.1], "right": [0.5, 0.1]}}')
    student.see_patch("patch_after")
    expect(advice).to_be_hidden()
    student.move_shim("patch_after", 0.1, "left", "right")
    student.see_patch("patch_after")
    student.thin("patch_after", "right", 0.05)
    expect(advice).to_contain_text("Make the right pack 0.05 mm thinner")
    student.thicken("patch_after", "left", 0.05)
    student.see_patch("patch_after")
    expect(page.locator("#adjustment .say")).to_contain_text("The patch is centred. Record")
    expect(advice).to_be_hidden()


def test_a_thumb_turns_and_chalks_the_wheel_and_cranks_the_worm(open_bench):
    page = open_bench(1)
    student = Student(page)
    student.move_by_list()
    open_step(page, "count")
    picture = student.tool("z2").locator(".tool-picture")
    frame, marks = picture.bounding_box(), picture.locator("[data-marks]").first.locator("path")
    picture.tap(position={"x": frame["width"] / 2, "y": 40})
    before = middle(marks)[0]
    swipe(page, [(frame["x"] + 100 + 20 * step, frame["y"] + 50) for step in range(6)])
    assert middle(marks)[0] - before == pytest.approx(100, abs=15)
    picture.tap(position={"x": frame["width"] / 2, "y": 40})
    page.reload()
    student.tool("z2")
    expect(marks).to_have_count(2)

    tool = student.tool("turns")
    x, y = middle(tool.locator(".crank .shaft-end"))
    swipe(
        page,
        [
            (x + 50 * math.sin(step * math.pi / 4), y - 50 * math.cos(step * math.pi / 4))
            for step in range(17)
        ],
    )
    turned = tool.locator("[data-wheel]").evaluate("(line) => parseFloat(line.style.transform.slice(7))")
    assert abs(turned) == pytest.approx(2 * 360 / practice_reducer(1).reference()["turns"], abs=0.01)
    assert tool.locator("[data-worm]").evaluate("(worm) => getComputedStyle(worm).transitionDuration") == "0s"


def test_the_bench_follows_its_box_and_survives_nonsense_in_it(open_bench):
    page = open_bench(1)
    student, move = Student(page), page.locator(".next-move")
    nonsense = {"off": ["worm", 7], "chalk": {"teeth": "x"}, "packs": {"left": [9], "worm": None}}
    for text in ("{", "null", "7", json.dumps(nonsense)):
        write_state(page, '{"off": ["drain-plug"]}')
        expect(move).to_contain_text("Undo the bolts")
        write_state(page, text)
        expect(move).to_contain_text("drain the oil")

    open_step(page, "adjustment")
    assert student.shims("shims_left_before", "left") == list(practice_reducer(1).packs.left)
    write_state(page, '{"packs": {"left": [0.05]}}')
    assert student.read_play("wheel_play_after") == 0
    expect(page.locator("#adjustment .say")).to_contain_text("too tight")
    expect(student.tool("patch_before")).to_contain_text("Nothing turns")
    page.get_by_role("button", name="Put the first shims back").tap()
    assert student.see_patch("patch_before") == practice_reducer(1).reference()["patch_before"]
