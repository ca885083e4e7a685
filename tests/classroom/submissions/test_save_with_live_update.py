"""One request that saves a draft and brings its results."""

import json
import re
from contextlib import contextmanager
from html import unescape

import pytest
from playwright.sync_api import expect

from gearlab.classroom.submissions.views import typing
from gearlab.runtime.load import capacity
from tests.support.classroom import READINGS, client_of, make_work, saved, sign_in, student_of, type_into


def save(work, texts, seen=None, **question):
    edits = {
        name: {"text": text, "seen": work.revision if seen is None else seen, "run": "a", "count": 1}
        for name, text in texts.items()
    }
    form = {"attempt": 1, "edits": json.dumps(edits), **question}
    return client_of(student_of(work)).post(f"/work/{work.pk}/save", form).json()


def test_the_results_are_those_of_the_whole_draft_with_the_edits(db):
    work = make_work(typed={**READINGS, "z2": ""})
    answer = save(work, {"z2": "32"}, have="")
    assert "3.15\xa0mm" in answer["live"]["summary"]
    assert saved(work) == READINGS


def test_a_page_that_asks_for_no_results_gets_none(db):
    assert save(make_work(), READINGS).keys() == {"revision", "typed", "clashes"}


def test_after_a_clash_the_results_are_for_the_text_that_the_page_shows(db):
    work = make_work(typed={**READINGS, "z2": "many"})
    answer = save(work, {"z2": "32"}, seen=0, have="")
    assert (answer["clashes"], answer["live"]["calculated"]) == (["z2"], True)


def test_a_failing_calculation_does_not_fail_the_save(db, monkeypatch, caplog):
    work = make_work()
    monkeypatch.setattr(typing, "live_update", lambda *_: 1 / 0)
    answer = save(work, READINGS, have="")
    assert (answer["typed"], answer["live"], saved(work)) == (READINGS, None, READINGS)
    assert "ZeroDivisionError" in caplog.text


@pytest.mark.one_database
def test_a_downloaded_drawing_names_the_student(db, client):
    answer = save(make_work(last_name="Zrazok"), READINGS, have="", unfolded="drawing-mesh")
    part = next(each for each in answer["live"]["parts"] if each["name"] == "drawing-mesh")
    link = unescape(re.search(r'href="([^"]+mesh\.svg\?of=[^"]+)"', part["html"])[1])
    assert "Zrazok" in client.get(link).text


@pytest.fixture
def work(transactional_db):
    return make_work(typed={**READINGS, "z2": ""})


@pytest.fixture
def page(new_page, work):
    page = new_page()
    page.goto(work.get_absolute_url())
    sign_in(page, "student")
    page.wait_for_load_state()
    return page


def test_a_keystroke_makes_one_request(page, work):
    posts = []
    page.on("request", lambda request: request.method == "POST" and posts.append(request.url))
    page.fill("#id_z2", "32")
    expect(page.locator(".headline b").first).to_have_text("3.15 mm")
    expect(page.locator("[data-when=saved]")).to_be_visible()
    assert [url.rpartition("/")[2] for url in posts] == ["save"]


def test_the_results_include_what_was_typed_elsewhere(page, work):
    type_into(work, {"z2": "32"})
    page.fill("#id_b2_1", "27")
    expect(page.locator("#id_z2")).to_have_value("32")
    expect(page.locator(".headline b").first).to_have_text("3.15 mm")


def test_the_results_come_though_the_save_does_not(page, work):
    page.route("**/save", lambda route: route.abort())
    page.fill("#id_z2", "32")
    expect(page.locator(".headline b").first).to_have_text("3.15 mm")
    expect(page.locator("[data-when=offline]")).to_be_visible()


def test_the_draft_and_its_results_catch_up_after_a_dropped_connection(page, work):
    page.context.set_offline(True)
    page.fill("#id_z2", "32")
    expect(page.locator("[data-when=offline]")).to_be_visible()
    page.context.set_offline(False)
    expect(page.locator(".figure-mesh img")).to_be_attached(timeout=30_000)
    assert saved(work) == READINGS


@contextmanager
def falling_behind():
    """Any wait in the queue is too long."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(capacity, "SECONDS_BEHIND", -1)
        yield


def test_a_server_that_is_behind_saves_and_leaves_the_results_for_later(db):
    work = make_work()
    with falling_behind():
        assert save(work, READINGS, have="")["live"] == {"later": True}
        assert saved(work) == READINGS
        assert save(work, {}, have="", final="1")["live"]["calculated"]
    assert save(work, {}, have="")["live"]["calculated"]


def test_results_that_were_left_for_later_come_by_themselves(page, work):
    with falling_behind():
        page.fill("#id_z2", "32")
        expect(page.locator("#live-summary")).to_have_class(re.compile("stale"))
        expect(page.locator("[data-when=saved]")).to_be_visible()
    expect(page.locator(".headline b").first).to_have_text("3.15 mm", timeout=30_000)
    expect(page.locator("#live-summary")).not_to_have_class(re.compile("stale"))
