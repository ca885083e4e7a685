"""A draft with no connection, and what a shared browser keeps of it."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from gearlab.classroom.submissions.views import offline
from tests.support.browser import assert_usable
from tests.support.classroom import make_work, saved, sign_in

CACHED = """async () => {
    const names = await caches.keys();
    const lists = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
    return lists.flat().map((request) => new URL(request.url).pathname);
}"""
STORED = "JSON.stringify([{ ...localStorage }, { ...sessionStorage }])"


@pytest.fixture
def work(transactional_db):
    return make_work()


@pytest.fixture
def page(new_page, work):
    page = new_page()
    page.goto(work.get_absolute_url())
    sign_in(page, "student")
    wait_until(page, lambda: work.get_absolute_url() in page.evaluate(CACHED))
    return page


@pytest.fixture
def connection(page):
    """Playwright's offline mode leaves a service worker's own requests alone, so they are cut as well."""

    def switch(*, on):
        page.context.set_offline(not on)
        page.context.unroute("**") if on else page.context.route("**", lambda route: route.abort())

    return switch


def wait_until(page, condition):
    for _ in range(600):
        if condition():
            return
        page.wait_for_timeout(100)
    pytest.fail("It never happened")


def expect_state(page, state):
    expect(page.locator("#save-state")).to_have_attribute("data-state", state)


def leave_traces(page):
    """Typing in an open calculator, and in a draft that cannot be saved. Gives the calculator's tab."""
    page.route("**/save", lambda route: route.abort())
    page.fill("#id_z2", "4711")
    calculator = page.context.new_page()
    calculator.goto("/calc/spur/")
    calculator.locator("[data-field] input[type=text]").first.fill("4712")
    calculator.evaluate("sessionStorage.setItem('note', '4713')")
    assert all(each in calculator.evaluate(STORED) for each in ("4711", "4712", "4713"))
    return calculator


def assert_no_trace(work, *tabs):
    for tab in tabs:
        assert "471" not in tab.evaluate(STORED)
    wait_until(tabs[0], lambda: work.get_absolute_url() not in tabs[0].evaluate(CACHED))


def test_a_reload_with_no_connection_opens_the_draft_with_all_its_typing(page, work, connection):
    page.fill("#id_z1", "1")
    expect_state(page, "saved")
    connection(on=False)
    page.fill("#id_z2", "32")
    page.reload()
    expect(page.locator("#opened-offline")).to_be_visible()
    expect(page.locator("#id_z1")).to_have_value("1")
    expect(page.locator("#id_z2")).to_have_value("32")
    assert_usable(page)
    page.fill("#id_z1", "2")
    connection(on=True)
    expect_state(page, "saved")
    expect(page.locator("#opened-offline")).to_be_hidden()
    assert saved(work) == {"z1": "2", "z2": "32"}


def test_an_upgrade_runs_no_old_script_and_drops_the_old_copies(page, work, monkeypatch):
    page.evaluate("""async () => {
        const cache = await caches.open((await caches.keys())[0]);
        await cache.put("/static/js/autosave.js", new Response("throw Error('old script')"));
    }""")
    old = page.evaluate("caches.keys()")
    upgraded = offline._script().replace('RELEASE = "', 'RELEASE = "next-')
    monkeypatch.setattr(offline, "_script", lambda: upgraded)
    page.reload()
    expect_state(page, "saved")
    wait_until(page, lambda: old[0] not in page.evaluate("caches.keys()"))
    wait_until(page, lambda: work.get_absolute_url() in page.evaluate(CACHED))


def test_signing_out_asks_about_unsent_typing_and_leaves_nothing(page, work):
    calculator = leave_traces(page)
    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Sign out").click()
    expect(page.locator(".masthead")).to_contain_text("Sign in")
    calculator.wait_for_url(lambda url: "calc" not in url)
    assert_no_trace(work, page, calculator)
    page.go_back()
    expect(page.locator("h1")).to_have_text("Sign in")
    calculator.goto("/calc/spur/")
    expect(calculator.locator("[data-field] input[type=text]").first).to_have_value("")


def test_after_an_ended_sign_in_the_next_person_is_warned_and_finds_nothing(page, work):
    make_work(work.assignment, "next")
    calculator = leave_traces(page)
    Session.objects.all().delete()
    calculator.goto("/sign-in/")
    expect(calculator.get_by_text("If anyone else signs in, it is deleted.")).to_be_visible()
    sign_in(calculator, "next")
    page.wait_for_url(lambda url: "work" not in url)
    assert_no_trace(work, page, calculator)
    calculator.go_back()
    calculator.go_back()
    expect(calculator.locator("[data-field] input[type=text]").first).to_have_value("")


def test_an_ended_sign_in_is_not_blamed_on_the_server(page, work):
    Session.objects.all().delete()
    page.click("#calculate")
    expect(page.get_by_text("your sign-in has ended")).to_be_visible()
    expect(page.get_by_text("does not answer")).to_be_hidden()
