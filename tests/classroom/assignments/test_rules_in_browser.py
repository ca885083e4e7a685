"""An instructor sets an assignment's rules on a phone, and tries it as a student."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from gearlab.classroom.courses.models import Course
from tests.support.browser import assert_usable, fill_in, open_step
from tests.support.classroom import READINGS, sign_in


@pytest.mark.parametrize("scripts", [True, False])
def test_from_the_rules_to_a_checked_value_and_back(transactional_db, assignment, new_page, scripts):
    def look():
        if scripts:  # axe is a script itself
            assert_usable(page)

    page = new_page(java_script_enabled=scripts)
    page.goto(reverse("assignments:edit", args=[assignment.pk]))
    sign_in(page, "teacher")
    expect(page.get_by_label("Tries")).to_be_hidden()
    page.get_by_label("Mode").select_option("self-calculation")
    page.get_by_label("Tries").fill("2")
    page.click("#task summary")
    page.get_by_label("Instructions").fill("Measure each size twice.")
    page.get_by_label("Photos").check()
    page.click("#visibility summary")
    page.get_by_label("Hide it from students").check()
    page.click("#save")
    expect(page.get_by_text("Hidden from students")).to_be_visible()
    look()

    page.get_by_role("link", name="Close them in the course's settings").click()
    page.get_by_role("button", name="Close them during self-calculation").click()
    expect(page.get_by_text("Nothing is closed now")).to_be_visible()
    look()

    page.goto(reverse("assignments:list", args=[assignment.course_id]))
    page.get_by_label("Show me the hidden and scheduled ones too").check()
    look()
    page.get_by_role("button", name="View as a student").click()
    expect(page.get_by_text("You are viewing the course as a student.")).to_be_visible()
    look()
    page.get_by_role("link", name="Start the lab").click()
    expect(page.get_by_text("Measure each size twice.")).to_be_visible()
    fill_in(page, READINGS | {"own_u": "32"})
    page.get_by_role("button", name="Check my values").click()
    expect(page.locator("#tries")).to_contain_text("Tries left: 1 of 2")
    expect(page.locator("[data-grade=right]")).to_be_visible()
    look()
    page.get_by_role("button", name="Check my values").click()
    expect(page.locator("#tries").get_by_text("No try was used")).to_be_in_viewport()
    if scripts:
        fill_in(page, {"own_u": "33"})
        expect(page.locator("[data-grade=unchecked]")).to_be_visible()
        page.locator("[name=own_u]").press("Enter")
        open_step(page, "own")
        expect(page.locator("#tries")).to_contain_text("Tries left: 1 of 2")

    page.get_by_role("button", name="Back to the instructor's view").click()
    expect(page.get_by_role("button", name="View as a student")).to_be_visible()
    assert Course.objects.get() == assignment.course
