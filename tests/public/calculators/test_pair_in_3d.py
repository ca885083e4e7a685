"""The worm pair in 3D among the results."""

import re
from html import unescape

import pytest
from playwright.sync_api import expect

from calculations.catalogue import CATALOGUE
from gearlab.classroom.courses.models import Mode
from tests.support.browser import assert_usable, fill_in, open_step
from tests.support.classroom import READINGS, client_of, make_assignment, make_work, student_of
from tests.support.viewer import bronze, picture, wait_until_drawn


def addresses(html):
    return [unescape(each) for each in re.findall('data-model="([^"]+)"', html)]


@pytest.mark.parametrize("kind", CATALOGUE)
def test_every_calculator_of_a_worm_pair_offers_its_model(client, kind):
    found = addresses(client.get(f"/calc/{kind}/?example").text)
    assert len(found) == (kind in ("worm-lab", "worm", "worm-design"))
    for address in found:
        assert b'"wheel-rim"' in client.get(address).content
        assert client.get(address + "x").status_code == 404


@pytest.mark.django_db
@pytest.mark.parametrize(("mode", "count"), [(Mode.ASSISTED, 1), (Mode.SELF_CALCULATION, 0)])
def test_a_draft_has_the_model_unless_its_values_are_withheld(mode, count):
    work = make_work(make_assignment(mode=mode), typed=READINGS)
    page = client_of(student_of(work)).get(f"/work/{work.pk}/")
    assert page.status_code == 200
    assert len(addresses(page.text)) == count


def test_a_live_update_carries_the_address_only_when_the_pair_changes(client):
    def update(have="", **typed):
        parts = client.post("/calc/worm-lab/live", {**READINGS, **typed, "have": have}).json()["parts"]
        return next(part for part in parts if part["name"] == "pair-3d")

    first = update()
    assert len(first["html"]) < 1000
    assert "right-hand thread is assumed" in first["html"]
    assert "html" not in update(first["version"], layout="above")
    assert "assumed" not in update(first["version"], hand="left")["html"]


def test_the_model_loads_when_asked_for_and_follows_the_readings(new_page):
    page, asked = new_page(reduced_motion="reduce"), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto("/calc/worm-lab/")
    fill_in(page, READINGS)
    open_step(page, "results")
    button = page.get_by_role("button", name="The pair in 3D")
    expect(button).to_be_visible()
    assert [url for url in asked if "viewer" in url or ".model" in url] == []

    button.click()
    before = picture(page)
    assert bronze(before).mean() > 0.02
    expect(page.get_by_role("button", name="Turn the worm")).to_have_attribute("aria-pressed", "false")
    assert_usable(page)
    page.get_by_role("button", name="Cut open").click()
    cut = picture(page)
    assert (cut != before).any(axis=-1).mean() > 0.05

    fill_in(page, {"z2": "x"})
    open_step(page, "results")
    expect(button).to_have_count(0)
    fill_in(page, {"z2": "50", "da2_1": "163.8"})
    with page.expect_response("**/pair.model?*"):
        open_step(page, "results")
        page.locator(".viewer").scroll_into_view_if_needed()
    wait_until_drawn(page)
    expect(page.get_by_role("button", name="Cut open")).to_have_attribute("aria-pressed", "true")
    assert (picture(page) != cut).any(axis=-1).mean() > 0.05
    button.click()
    expect(page.locator(".viewer")).to_be_hidden()


def test_the_pair_turns_by_itself(new_page):
    page = new_page()
    page.goto("/calc/worm/?example#results")
    page.get_by_role("button", name="The pair in 3D").click()
    turn = page.get_by_role("button", name="Turn the worm")
    expect(turn).to_have_attribute("aria-pressed", "true", timeout=90_000)
    page.locator(".viewer").scroll_into_view_if_needed()
    expect(page.locator(".viewer")).to_have_attribute("data-drawing", "")
    turn.click()
    wait_until_drawn(page)


def test_without_webgl_the_page_says_so_and_asks_for_no_model(page_without_webgl):
    page, asked = page_without_webgl, []
    page.on("request", lambda request: asked.append(request.url))
    page.goto("/calc/worm-lab/?example#results")
    page.get_by_role("button", name="The pair in 3D").click()
    expect(page.locator(".viewer")).to_contain_text("This browser cannot show 3D", timeout=90_000)
    expect(page.get_by_role("button", name="Cut open")).to_be_hidden()
    assert [url for url in asked if ".model" in url] == []
