"""The steps of a form: their order, their progress, and moving between them."""

import re

import pytest
from playwright.sync_api import expect

from calculations.catalogue import CATALOGUE
from calculations.marking import self_calculation
from gearlab.classroom.submissions.decisions import send_back
from gearlab.public.calculators.display import FormDisplay
from gearlab.public.calculators.forms import CalculatorForm
from gearlab.public.calculators.progress import progress_of
from tests.support.browser import DESKTOP, assert_usable, fill_in, open_step
from tests.support.classroom import (
    READINGS,
    client_of,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    saved,
    sign_in,
    student_of,
    type_into,
)
from tests.support.photos import phone_photo

LAB = CATALOGUE["worm-lab"]
LAB_STEPS = ["measure", "results", "further", "housing", "adjustment", "conclusions", "finish"]
PHONE = {"width": 390, "height": 664}


def keys_of(calculator):
    return [stage.key for stage in calculator.stages]


def test_the_order_of_the_steps():
    assert keys_of(LAB) == LAB_STEPS
    assert keys_of(self_calculation(LAB, withheld=True)) == ["measure", "own", *LAB_STEPS[1:]]
    assert keys_of(CATALOGUE["spur"]) == ["data", "results", "refinements", "conclusions", "finish"]


@pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE))
def test_everything_required_comes_before_the_results(calculator):
    marked = self_calculation(calculator, withheld=True)
    keys = keys_of(marked)
    later = list(marked.stages.values())[keys.index("results") :]
    assert [
        field.key for groups in later for group in groups for field in group.fields if field.required
    ] == []
    assert (keys[1:3], keys[-2:]) == (["own", "results"], ["conclusions", "finish"])


@pytest.mark.parametrize(
    ("typed", "required", "expected"),
    [
        ({}, [], {"measure": "required", "results": "empty", "further": "empty"}),
        ({"z1": "1"}, [], {"measure": "required"}),
        ({"z1": "x"}, [], {"measure": "fault"}),
        (READINGS, [], {"measure": "done", "results": "done", "conclusions": "empty"}),
        ({**READINGS, "aw_1": "63"}, [], {"further": "done"}),
        ({**READINGS, "aw_1": "70"}, [], {"measure": "done", "results": "fault", "further": "fault"}),
        ({**READINGS, "patch_after": "left"}, [], {"adjustment": "doubt"}),
        ({**READINGS, "conclusions": " - "}, ["conclusions"], {"conclusions": "required"}),
        ({**READINGS, "conclusions": "It conforms."}, ["conclusions"], {"conclusions": "done"}),
        ({**READINGS, "resolution": "0.1"}, ["further"], {"further": "required"}),
    ],
)
def test_progress(typed, required, expected):
    assert expected.items() <= progress_of(CalculatorForm(LAB, typed, required=required)).items()


def test_a_variant_that_gives_everything_leaves_the_first_step_and_no_link_into_nothing():
    given = {"z1": 1, "z2": 32, "da1": 37.8, "da2": 100.8, "b2": 33}
    form = CalculatorForm(LAB, {}, presets=given)
    assert (list(progress_of(form)), progress_of(form)["measure"]) == (LAB_STEPS, "done")
    assert "b2" in [finding.field for finding in form.sheet.findings]
    assert "#field-b2" not in FormDisplay(form).parts()["outcome"]


def test_returned_work_links_to_each_comment(db):
    work = make_work()
    send_back(hand_in(work), instructor_of(work), comment="", field_comments={"bolt_hole": "Measure it."})
    page = client_of(student_of(work)).get(work.get_absolute_url()).text
    assert re.findall(r'class="badge returned" href="([^"]+)"', page) == ["#field-bolt_hole"]


def open_steps(page):
    return page.locator(".stage:visible")


def expect_step(page, key):
    expect(open_steps(page)).to_have_count(1)
    expect(open_steps(page)).to_have_id(key)


def open_draft(page, work):
    page.goto(work.get_absolute_url())
    sign_in(page, "student")


@pytest.mark.parametrize("in_a_course", [False, True])
def test_from_the_fifth_input_to_the_result_is_one_tap(new_page, in_a_course):
    page = new_page(viewport=PHONE, has_touch=True, is_mobile=True)
    open_draft(page, make_work()) if in_a_course else page.goto("/calc/worm-lab/")
    fill_in(page, READINGS)
    expect(page.locator("#calculate")).to_be_in_viewport(ratio=1)
    # By its place on the screen, so that nothing is scrolled for the tap, and the dock could be in its way.
    button = page.locator("#calculate").bounding_box()
    page.touchscreen.tap(button["x"] + button["width"] / 2, button["y"] + button["height"] / 2)
    expect(page.locator("[data-key=m]")).to_contain_text("3.15 mm")
    expect(page.locator(".headline")).to_be_in_viewport(ratio=1)


def test_on_a_desktop_the_sketch_stays_beside_each_of_the_five_inputs(new_page):
    page = new_page(viewport=DESKTOP)
    page.goto("/calc/worm-lab/?example#measure")
    sketch = page.locator(".figure-mesh img")
    for name in READINGS:
        page.focus(f"[name={name}]")
        expect(sketch).to_be_in_viewport(ratio=0.9)
    assert sketch.bounding_box()["x"] > page.locator("[name=b2_3]").bounding_box()["x"]
    assert sketch.evaluate("image => image.naturalWidth > 0.6 * image.naturalHeight")


@pytest.mark.parametrize("scripts", [True, False])
def test_back_a_reload_and_a_findings_link_open_the_right_step(new_page, scripts):
    page, work = new_page(java_script_enabled=scripts), make_work(typed={**READINGS, "aw_1": "70"})
    open_draft(page, work)
    expect_step(page, "measure")
    fill_in(page, {"overall_length": "210", "conclusions": "Kept"})
    page.go_back()
    expect_step(page, "housing")
    page.get_by_role("button", name="Next step: Adjustment").click()
    expect_step(page, "adjustment")
    if scripts:
        expect(page.locator("[data-when=saved]")).to_be_visible()
    else:
        with page.expect_navigation():
            page.click("#save")
    page.reload()
    expect_step(page, "adjustment")
    assert {"overall_length": "210", "conclusions": "Kept"}.items() <= saved(work).items()
    expect(page.locator("[href='#housing'][data-progress]")).to_contain_text("done")
    open_step(page, "results")
    page.get_by_role("link", name="Go to the field").click()
    expect_step(page, "further")
    expect(page.locator("[name=aw_1]")).to_be_in_viewport()


def test_a_warning_is_seen_though_the_address_names_a_step(new_page):
    page, work = new_page(java_script_enabled=False), make_work()
    open_draft(page, work)
    type_into(work, {"z2": "40"})
    fill_in(page, {"z2": "32", "bolt_hole": "9"})
    page.get_by_role("button", name="Next step: Adjustment").click()
    expect(page.locator("main > .notice.warning:visible")).to_be_in_viewport()
    expect_step(page, "adjustment")


def test_progress_follows_the_typing_and_the_photos(new_page):
    page = new_page()
    open_draft(page, make_work(make_assignment(required_parts=["photos"])))
    progress = page.locator(".stage-progress")
    fill_in(page, {**READINGS, "conclusions": "Done.", "bolt_hole": "x"})
    expect(progress).to_have_text(
        ["done", "done", "empty", "has an error", "empty", "to be filled in", "empty"]
    )
    photo = {"name": "a.jpg", "mimeType": "image/jpeg", "buffer": phone_photo().read()}
    page.set_input_files("#photo", photo)
    expect(progress.nth(5)).to_have_text("done")


def test_every_step_of_a_draft_is_usable_and_a_change_of_language_keeps_it(new_page):
    page = new_page()
    open_draft(page, make_work(typed={**READINGS, "aw_1": "70"}))
    for key in LAB_STEPS:
        open_step(page, key)
        expect(page.locator("[aria-current=step]")).to_have_attribute("href", f"#{key}")
        assert_usable(page)
    page.get_by_role("link", name="Українська").click()
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    expect_step(page, "finish")
