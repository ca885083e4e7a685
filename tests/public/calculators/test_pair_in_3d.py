"""The worm pair in 3D among the results."""

import re
from html import unescape

import pytest
from playwright.sync_api import expect

from calculations.catalogue import CATALOGUE, calculate
from calculations.marking.withholding import withhold
from gearlab.public.calculators.pair_model import shown_pair
from tests.support.browser import assert_usable, fill_in, open_step
from tests.support.classroom import READINGS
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


def test_a_sheet_that_withholds_its_values_has_no_model():
    sheet = calculate("worm-lab", {"z1": 2, "z2": 40, "da1": 48, "da2": 168, "b2": 36})
    assert shown_pair(sheet).m == 4
    withhold(sheet, CATALOGUE["worm-lab"].exercise)
    assert shown_pair(sheet) is None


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
