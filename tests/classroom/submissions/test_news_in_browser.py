"""Two teammates, each on their own device."""

import pytest
from playwright.sync_api import expect

from gearlab.classroom.photos.changes import attach
from gearlab.classroom.submissions.tries import check_answers
from tests.support.browser import assert_usable, reach
from tests.support.classroom import (
    READINGS,
    add_teammate,
    make_assignment,
    make_work,
    saved,
    sign_in,
    type_as,
    type_into,
)
from tests.support.photos import phone_photo


@pytest.fixture
def work(transactional_db):
    return make_work(make_assignment(team_size=2), typed=READINGS)


def open_as(page, work, login):
    page.goto(work.get_absolute_url())
    sign_in(page, login)
    return page


def test_a_teammates_edit_photo_hand_in_and_withdrawal_appear_with_their_name(new_page, work):
    account = add_teammate(work)
    page, mate = open_as(new_page(), work, "student"), open_as(new_page(), work, "mate")
    page.focus("#id_z1")
    mate.fill("#id_z2", "41")
    expect(page.locator("#id_z2")).to_have_value("41")
    expect(page.locator("#field-z2 .writer")).to_have_text("Changed by: Sample Mate")
    expect(page.locator("#live-summary .error")).to_be_visible()
    expect(page.locator("#id_z1")).to_be_focused()
    assert_usable(page)

    attach(work, phone_photo(), writer=account.pk)
    expect(page.locator("#photos img")).to_have_count(1)
    expect(page.locator("#news")).to_contain_text("Sample Mate — Photos")

    reach(mate, "[value=summary]").click()
    mate.wait_for_url("**/hand-in/")
    page.fill("#id_z2", "32")
    expect(mate.locator("#outdated")).to_be_visible()
    mate.click("[value=hand-in]")
    expect(mate.locator("#changes ins")).to_have_text("32")
    assert_usable(mate)
    mate.click("[value=hand-in]")
    expect(page.locator("#news")).to_contain_text("Handed in by: Sample Mate")

    receipt = page.context.new_page()
    receipt.goto(work.get_absolute_url())
    mate.get_by_role("link", name="Withdraw the work").click()
    mate.wait_for_url("**/withdraw/")
    assert_usable(mate)
    mate.get_by_role("button", name="Withdraw the work").click()
    expect(receipt.get_by_text("This version was withdrawn.")).to_be_visible()
    expect(page.locator("#news")).to_contain_text("withdrawn, and can be changed again. (Sample Mate)")
    reach(page, "[value=summary]").click()
    page.click("[value=hand-in]")
    expect(page.locator("#receipt-card h2")).to_contain_text("Version 2")


def test_a_box_that_is_being_typed_in_is_left_alone(new_page, work):
    mate, page = add_teammate(work), new_page()
    page.clock.install()
    open_as(page, work, "student")
    page.clock.set_fixed_time(page.evaluate("Date.now()") / 1000)  # so the last key stays recent
    page.fill("#id_z2", "3")
    expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")
    type_as(mate, work, {"z2": "41", "z1": "2"})
    expect(page.locator("#id_z1")).to_have_value("2")
    expect(page.locator("#id_z2")).to_have_value("3")
    page.keyboard.type("3")
    expect(page.locator("#clash")).to_contain_text("Sample Mate")
    assert saved(work)["z2"] == "41"


def test_a_lone_student_asks_only_on_coming_back_and_a_hidden_tab_never(new_page, work):
    page, asked = new_page(), []
    page.clock.install()
    open_as(page, work, "student")
    page.on("request", lambda request: "/news" in request.url and asked.append(request))
    type_into(work, {"z2": "41"})
    page.clock.run_for(60_000)
    assert asked == []
    add_teammate(work)
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.locator("#id_z2")).to_have_value("41")
    expect(page.locator("#new-setup")).to_be_visible()
    page.evaluate("Object.defineProperty(document, 'hidden', { value: true })")
    asked.clear()
    page.clock.run_for(60_000)
    assert asked == []


def test_a_teammates_try_shows_in_the_tries_left(new_page, transactional_db):
    assignment = make_assignment(team_size=2, mode="self-calculation", most_tries=2)
    work = make_work(assignment, typed=READINGS | {"own_u": "32"})
    add_teammate(work)
    page = open_as(new_page(), work, "student")
    expect(page.locator("#tries")).to_contain_text("Tries left: 2 of 2")
    check_answers(work, attempt=1)
    expect(page.locator("#tries")).to_contain_text("Tries left: 1 of 2")
