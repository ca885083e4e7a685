import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.support.browser import assert_usable, reach
from tests.support.classroom import READINGS, hand_in, make_work, saved, sign_in, state_of


@pytest.fixture
def work(transactional_db):
    return make_work()


def open_draft(page, work):
    page.goto(work.get_absolute_url())
    if "sign-in" in page.url:
        sign_in(page, "student")
    return page


@pytest.fixture
def page(new_page, work):
    return open_draft(new_page(), work)


def expect_state(page, state):
    expect(page.locator(f"#save-state [data-when={state}]")).to_be_visible()


def test_saved_shows_only_once_the_server_has_it(page, work):
    held = []
    page.route("**/save", lambda route: held.append(route))
    with page.expect_request("**/save"):
        page.fill("#id_z2", "32")
    expect_state(page, "saving")
    assert saved(work) == {}
    held[0].continue_()
    expect_state(page, "saved")
    assert saved(work) == {"z2": "32"}


def test_typing_that_never_reached_the_server_survives_reload_and_back(page, work):
    page.route("**/save", lambda route: route.abort())
    page.fill("#id_z2", "32")
    page.reload()
    expect(page.locator("#id_z2")).to_have_value("32")
    page.fill("#id_z1", "1")
    page.goto("/")
    page.go_back()
    expect(page.locator("#id_z1")).to_have_value("1")
    page.unroute("**/save")
    expect_state(page, "saved")
    assert saved(work) == {"z1": "1", "z2": "32"}


def test_offline_nothing_is_lost_and_nothing_is_handed_in(page, work):
    page.context.set_offline(True)
    for name, text in READINGS.items():
        page.fill(f"#id_{name}", text)
    reach(page, "[value=summary]").click()
    expect(page.locator("#not-sent")).to_be_visible()
    expect_state(page, "offline")
    page.context.set_offline(False)
    expect_state(page, "saved")
    assert (saved(work), state_of(work)) == (READINGS, "draft")


def test_typing_survives_an_expired_session(page, work):
    Session.objects.all().delete()
    page.fill("#id_z2", "32")
    page.get_by_role("link", name="Sign in again").click()
    sign_in(page, "student")
    expect(page.locator("#id_z2")).to_have_value("32")
    expect_state(page, "saved")
    assert saved(work) == {"z2": "32"}


def test_a_slow_save_does_not_land_over_a_newer_one(page, work):
    lost = []
    page.route("**/save", lambda route: (lost.append(route.request.post_data), route.abort()), times=1)
    page.fill("#id_z2", "3")
    expect_state(page, "offline")
    page.fill("#id_z2", "32")
    expect_state(page, "saved")
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    assert page.request.post(f"/work/{work.pk}/save", data=lost[0], headers=headers).ok
    assert saved(work) == {"z2": "32"}


def test_a_save_whose_answer_was_lost_does_not_clash_with_the_next(page, work):
    page.route("**/save", lambda route: (route.fetch(), route.abort()), times=1)
    page.fill("#id_z2", "3")
    expect_state(page, "offline")
    page.fill("#id_z2", "32")
    expect_state(page, "saved")
    assert saved(work) == {"z2": "32"}


@pytest.mark.parametrize(("choice", "kept"), [("Keep what I typed", "40"), ("Use the saved text", "32")])
def test_two_tabs_merge_different_boxes_and_ask_about_the_same_one(page, work, choice, kept):
    other = open_draft(page.context.new_page(), work)
    page.fill("#id_z1", "1")
    page.fill("#id_z2", "32")
    expect_state(page, "saved")
    other.fill("#id_b2_1", "28")
    other.fill("#id_z2", "40")
    expect(other.locator("#clash q")).to_have_text("32")
    expect(other.locator("#id_z1")).to_have_value("1")
    assert_usable(other)
    other.get_by_role("button", name=choice).click()
    expect_state(other, "saved")
    expect(other.locator("#id_z2")).to_have_value(kept)
    assert saved(work) == {"z1": "1", "z2": kept, "b2_1": "28"}


def test_a_tab_left_open_is_told_of_the_hand_in(page, work):
    hand_in(work)
    page.fill("#id_z2", "40")
    expect_state(page, "closed")
    expect(page.get_by_text("Draft: not handed in")).to_be_hidden()
    assert saved(work) == READINGS


def test_without_javascript_the_buttons_save_and_hand_in(new_page, work):
    page = open_draft(new_page(java_script_enabled=False), work)
    for name, text in READINGS.items():
        page.fill(f"#id_{name}", text)
    page.click("#save")
    expect(page.get_by_text("The draft is saved. It is not handed in yet.")).to_be_visible()
    assert READINGS.items() <= saved(work).items()
    reach(page, "[value=summary]").click()
    page.click("[value=hand-in]")
    expect(page.locator("#receipt")).to_have_text(str(work.versions.get()))
