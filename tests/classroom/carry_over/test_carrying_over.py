"""From an open calculator to the student's assignment, with what was typed."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from playwright.sync_api import expect

from calculations.catalogue import CATALOGUE
from gearlab.public.calculators.forms import as_typed
from tests.support.browser import assert_usable, fill_in, open_step
from tests.support.classroom import (
    READINGS,
    client_of,
    hand_in,
    make_assignment,
    make_work,
    saved,
    sign_in,
    student_of,
    type_into,
)

LAB = "/calc/worm-lab/"
LEAD = "nothing here reaches your instructor"


@pytest.fixture
def work(db):
    return make_work()


@pytest.fixture
def client(work):
    return client_of(student_of(work))


def compare(client, work, typed):
    return client.post(f"/assignments/{work.assignment_id}/carry-over/", typed)


def offered(response):
    return [offer.field.key for offer in response.context["offers"]]


def carry(client, work, typed, keys, seen):
    return client.post(f"/work/{work.pk}/carry-over/", {**typed, "carry": keys, "seen": seen, "attempt": 1})


def test_the_menu_and_the_home_page_lead_to_the_assignment(client, work):
    home = client.get("/").text
    assert (home.count('href="/lab/"'), home.count(f'href="{LAB}"')) == (2, 0)
    assert client.get("/lab/", follow=True).request["PATH_INFO"] == work.get_absolute_url()
    assert LEAD in client.get(LAB).text
    assert LEAD not in client.get("/calc/spur/").text + client_of(None).get(LAB).text


def test_of_several_assignments_the_unfinished_ones_are_offered(client, work):
    second = work.assignment.course.assignments.create(title="Second reducer")
    assert len(client.get("/lab/").context["assignments"]) == 2
    hand_in(work)
    assert client.get("/lab/").url == f"/assignments/{second.pk}/"


@pytest.mark.parametrize("how", ["hidden", "scheduled", "archived"])
def test_an_assignment_that_cannot_be_done_is_not_mentioned(client, work, how):
    assignment = work.assignment
    assignment.hidden = how == "hidden"
    assignment.opens_at = timezone.now() + timedelta(days=1) if how == "scheduled" else None
    assignment.course.archived = how == "archived"
    assignment.save()
    assignment.course.save()
    assert client.get("/lab/").url == LAB
    assert LEAD not in client.get(LAB).text
    carry(client, work, READINGS, ["z2"], seen=0)
    assert saved(work) == {}


def test_the_number_of_queries_does_not_grow_with_the_assignments(client, work):
    def queries(more):
        for _ in range(more):
            work.assignment.course.assignments.create()
        with CaptureQueriesContext(connection) as made:
            assert [client.get(url).status_code for url in (LAB, "/lab/")] == [200, 200]
        return len(made)

    few = queries(more=1)
    assert queries(more=10) <= few + 1  # the closed calculators are looked up now and then


def test_a_field_goes_whole_and_only_if_it_is_ticked(client, work):
    type_into(work, {"z1": "1", "z2": "40", "da1_1": "38", "da1_2": "38,1"})
    assert offered(compare(client, work, READINGS)) == ["z2", "da1", "da2", "b2"]
    assert saved(work) == {"z1": "1", "z2": "40", "da1_1": "38", "da1_2": "38,1"}
    carry(client, work, READINGS, ["da1", "b2"], seen=work.revision)
    assert saved(work) == {"z1": "1", "z2": "40", "da1_1": "37,8", "b2_1": "28"}


def test_what_is_typed_meanwhile_is_shown_and_not_replaced(client, work):
    seen = work.revision
    type_into(work, {"da1_2": "39"})
    response = carry(client, work, READINGS, ["z2", "da1"], seen)
    assert "changed while you were choosing" in response.text
    assert [offer.in_draft for offer in response.context["offers"] if offer.in_draft] == ["39"]
    assert saved(work) == {"da1_2": "39"}


def test_the_example_the_variant_and_the_courses_names_are_not_offered(client, work):
    lab = CATALOGUE["worm-lab"]
    assert compare(client, work, as_typed(lab, lab.example)).url == work.get_absolute_url()
    work.given = {"z1": 2}
    work.save()
    assert offered(compare(client, work, {"z1": "1", "z2": "32", "student": "Another"})) == ["z2"]


def test_handed_in_work_takes_nothing(client, work):
    hand_in(work)
    response = carry(client, work, {"z2": "40"}, ["z2"], seen=99)
    assert "Nothing was carried over" in client.get(response.url, follow=True).text
    assert saved(work) == READINGS


@pytest.mark.parametrize("scripts", [True, False])
def test_from_the_open_lab_into_the_draft(new_page, scripts):
    work, page = make_work(typed={"z2": "40"}), new_page(java_script_enabled=scripts)
    page.goto("/lab/")
    sign_in(page, "student")
    page.goto(LAB)
    fill_in(page, {**READINGS, "conclusions": "<b>Two</b>\nlines"})
    open_step(page, "measure")
    if not scripts:
        with page.expect_navigation(url="**/#results"):
            page.press("[name=z2]", "Enter")
    page.get_by_role("button", name="Go to my assignment").first.click()
    expect(page.locator(".offers .warning")).to_have_text("Now in the draft: 40")
    if scripts:
        assert_usable(page)
    page.get_by_role("button", name="Carry over").click()
    expect(page.locator("[name=b2_1]")).to_have_value("28")
    assert saved(work) == {**READINGS, "z2": "40", "conclusions": "<b>Two</b>\nlines"}
    expect(page.locator("#carry-over")).to_be_hidden()


@pytest.mark.parametrize("taken", [True, False])
def test_what_was_typed_before_signing_in_is_offered_once(new_page, taken):
    work, page = make_work(make_assignment()), new_page()
    page.goto(LAB)
    fill_in(page, READINGS)
    page.get_by_role("link", name="Sign in").click()
    sign_in(page, "student")
    page.get_by_role("link", name="Worm lab").click()
    expect(page.locator("#carry-over")).to_be_visible()
    assert_usable(page)
    if taken:
        page.get_by_role("button", name="Choose what to carry over").click()
        page.get_by_role("button", name="Carry over").click()
        expect(page.locator("[name=z2]")).to_have_value("32")
    else:
        page.get_by_role("button", name="No, leave them").click()
    page.reload()
    expect(page.locator("#carry-over")).to_be_hidden()
    assert saved(work) == (READINGS if taken else {})
