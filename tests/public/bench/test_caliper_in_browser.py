"""Measuring on the practice bench, by touch and by keyboard, with only what the screen shows."""

import math

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from gearlab.output.models.reducer import housing_sizes
from gearlab.public.bench.views import practice_reducer
from tests.support.bench import Student
from tests.support.browser import DESKTOP, assert_usable, fill_in, open_step
from tests.support.caliper import HOUSING, PAIR, measure, take_caliper

STEP = 0.05
PHONE = {"viewport": {"width": 390, "height": 760}, "is_mobile": True}


def first_with(odd_teeth, layout):
    reducers = ((number, practice_reducer(number)) for number in range(1, 41))
    return next(n for n, each in reducers if each.shape.z2 % 2 == odd_teeth and each.layout == layout)


EVEN, ODD = first_with(False, "below"), first_with(True, "side")


def taken_apart(new_page, number, **options):
    """With no WebGL, which measuring does not need."""
    page = new_page(has_touch=True, reduced_motion="reduce", **options or PHONE)
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    page.goto(reverse("bench:page", args=[number]))
    Student(page).move_by_list()
    open_step(page, "measure")
    return page


@pytest.mark.parametrize("number", [EVEN, ODD])
def test_right_handling_gives_every_size(new_page, number):
    reducer, page = practice_reducer(number), taken_apart(new_page, number)
    pair, housing = reducer.shape, housing_sizes(reducer.shape, reducer.layout)
    fill_in(page, {"z1": str(pair.z1), "z2": str(pair.z2)})
    for key in PAIR:
        true = 4 * pair.p if key == "span" else getattr(pair, key)
        typed = measure(page, key)
        loss = true * (1 - math.cos(math.pi / 2 / pair.z2)) * (pair.z2 % 2) * (key in ("da2", "daM2", "df2"))
        # The root diameter is one reading of the tip less two of the depth.
        allowed = 3 * STEP if key == "df1" else STEP
        assert true - loss - allowed <= sum(typed) / len(typed) <= true + allowed, key
    for key in HOUSING:
        assert measure(page, key) == [pytest.approx(getattr(housing, key), abs=STEP)], key
    open_step(page, "results")
    expect(page.locator("#results .verdict.good")).to_be_visible()


def test_jaws_on_the_edges_of_the_rim_get_the_labs_finding(new_page):
    pair, page = practice_reducer(EVEN).shape, taken_apart(new_page, EVEN)
    fill_in(page, {"z1": str(pair.z1), "z2": str(pair.z2)})
    for key in ("da1", "b2", "aw", "p"):
        measure(page, key, times=1)
    station = take_caliper(page, "da2").choose("da2-flat")
    over_the_edges = station.take()
    assert over_the_edges == pytest.approx(pair.daM2, abs=2 * STEP)
    station.type(over_the_edges)
    expect(station.field.locator(".coaching")).to_contain_text("Flat jaws rest on the edges of the rim")
    expect(station.field.locator(".coaching .good")).to_have_count(0)
    expect(station.field.locator(".notes")).to_contain_text("probably taken over the edges of the rim")
    assert_usable(page)


def test_practice_names_each_slip(new_page):
    pair, page = practice_reducer(EVEN).shape, taken_apart(new_page, EVEN)
    page.locator("#field-b2 .measure").tap()
    expect(page.locator(".lesson")).to_have_attribute("open", "")
    assert_usable(page)
    station = take_caliper(page, "b2")
    coaching = station.field.locator(".coaching")

    def told(size):
        station.type(size)
        station.boxes.first.blur()
        return coaching.inner_text()

    assert "does not touch the part" in told(station.read())
    size = station.take()
    assert station.boxes.nth(1).input_value() == "", "nothing is filled in"
    assert "A whole millimetre out" in told(size + 1)
    assert "the slider's edge" in told(size - 3)
    assert "does not meet a mark" in told(math.floor(size) + (size + 0.5) % 1)
    assert [station.field.locator(f".magnifier .pointer.{tone}").count() for tone in ("good", "error")] == [
        1,
        1,
    ]
    assert told(size).startswith("You read the vernier correctly")

    station.type(size + 1)
    expect(station.turn().field.locator(".coaching")).to_contain_text("A whole millimetre out")
    size = station.close().read()

    askew = station.tap("[data-tilt='1']", times=3).read()
    assert askew > size + 0.2
    assert "askew" in told(askew)
    station.tap("[data-tilt='-1']", times=3).tap(".station-after summary")
    for step in (0.1, 0.02):
        station.field.locator("select").select_option(str(step))
        assert station.tap("[data-act=enlarge]").read() == pytest.approx(size, abs=(STEP + step) / 2 + 1e-6)

    true = station.read()
    station.field.get_by_label("with a zero error").check()
    worn = station.read()
    assert "Take away the zero error" in told(worn)
    error = station.drag(0, -150).tap("[data-act=close]").read()
    assert error > 0
    assert worn - error == pytest.approx(true)
    assert true == pytest.approx(pair.b2, abs=1.01 * STEP)

    page.reload()
    page.locator("#field-da1 .measure").tap()
    expect(page.locator(".lesson")).not_to_have_attribute("open", "")


def test_jaws_that_closed_on_nothing_open_as_wide_as_they_began(new_page):
    station = take_caliper(taken_apart(new_page, EVEN), "b2")
    at_first = station.read()
    assert station.tap("[data-act=close]").read() == 0
    assert station.tap("[data-act=close]").read() == at_first


def test_the_vernier_stays_with_the_box_above_a_keypad(new_page):
    page = taken_apart(new_page, EVEN)
    station = take_caliper(page, "da1").close()
    station.boxes.first.tap()
    page.set_viewport_size({"width": 390, "height": 330})
    expect(station.field.locator(".magnifier")).to_be_in_viewport(ratio=0.99)
    expect(station.boxes.first).to_be_in_viewport(ratio=0.99)
    station.tap("[data-act=enlarge]")
    expect(station.boxes.first).to_be_focused()


def test_the_keyboard_and_a_screen_reader_are_enough(new_page):
    pair, page = practice_reducer(EVEN).shape, taken_apart(new_page, EVEN, viewport=DESKTOP)
    station = take_caliper(page, "da2")
    spoken = station.field.locator(".spoken")
    station.field.locator("[data-act=move]").focus()
    page.keyboard.press("Enter")
    expect(spoken).to_contain_text("The tips are above the dashed line.")
    expect(spoken).to_contain_text("Contact in the wrong place")
    for _ in range(12):
        page.keyboard.press("ArrowDown")
        if abs(station.read() - pair.da2) < 1.5 * STEP:
            break
    expect(spoken).to_contain_text("On the left: the bottom of the throat.")
    expect(spoken).to_contain_text("Both sides touch")
    size = station.read()
    whole, hundredths = divmod(round(100 * size), 100)
    expect(spoken).to_contain_text(f"the mark of {whole} mm.")
    expect(spoken).to_contain_text(f"numeral {hundredths // 10} meets a mark")
    assert ("Short line 1 after" in spoken.text_content()) == (hundredths % 10 == 5)
    assert f"{whole}." not in station.field.locator(".station").text_content()
    assert_usable(page)


def test_an_assignment_gives_no_coaching(new_page):
    page = new_page(has_touch=True, **PHONE)
    address = reverse("bench:page", args=[EVEN])
    page.goto(address)
    page.evaluate(
        """async (address) => {
            const shapes = await (await fetch(`${address}files/shapes`)).json();
            const form = document.createElement("form");
            form.innerHTML = `<div data-field="da1"><label>da1</label>
                <p class="boxes"><input type="text" name="a"></p></div>`;
            document.querySelector(".workspace").replaceWith(form);
            // The page's own form would ask for results, and have nowhere to put them.
            for (const type of ["input", "change", "focusout"]) {
                form.addEventListener(type, (event) => event.stopPropagation());
            }
            const { openStation } = await import("/static/js/bench/caliper/station.js");
            openStation(form, { shapes, onReading: (reading) => (window.reading = reading) });
        }""",
        address,
    )
    station = take_caliper(page, "da1")
    station.type(12)
    station.boxes.first.blur()
    assert page.evaluate("window.reading") == {"field": "da1", "text": "12"}
    assert station.field.locator(".notice, .pointer, .lesson, select").count() == 0
