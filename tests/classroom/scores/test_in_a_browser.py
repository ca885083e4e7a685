"""An instructor with a phone scores a defence and regrades, and the student reads the result."""

from datetime import timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from gearlab.classroom.assignments.deadlines import set_deadline
from tests.support.browser import assert_usable
from tests.support.classroom import make_assignment, sign_in
from tests.support.review import hand_in_as
from tests.support.scores import grade


@pytest.mark.parametrize("scripts", [True, False])
def test_a_defence_and_a_regrade_on_a_phone(new_page, scripts):
    now, check = timezone.now(), assert_usable if scripts else lambda page: None
    assignment = make_assignment(deadline=now - timedelta(days=1.5), penalty_per_day=5, defence_points=10)
    grade(version := hand_in_as(assignment, "alder"))
    page = new_page(java_script_enabled=scripts)
    page.goto(version.get_absolute_url())
    sign_in(page, "teacher")
    if scripts:
        expect(page.locator("#total")).to_have_text("90")
    page.get_by_role("link", name="Defence").click()
    page.locator("#defence").get_by_label("alder Alder").fill("8,5")
    page.get_by_role("button", name="Save the defence").click()
    expect(page.get_by_text("The scores for the defence are saved.")).to_be_visible()
    check(page)

    set_deadline(assignment, version.submission.team[0], now + timedelta(days=1))
    page.goto(f"/courses/{assignment.course_id}/gradebook/")
    page.click("#regrade-notice a")
    expect(page.locator(".old-and-new")).to_have_text("90 / 100 → 100 / 100")
    check(page)
    page.get_by_role("button", name="Regrade the ticked").click()
    expect(page.get_by_text("No score waits for a regrade.")).to_be_visible()
    check(page)

    student = new_page(java_script_enabled=scripts)
    student.goto(assignment.course.get_absolute_url())
    sign_in(student, "alder")
    expect(student.locator(".score")).to_have_text(["100", "8.5"])
    check(student)
