"""The guide's reducer in 3D."""

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_usable
from tests.support.viewer import bronze, highlighted, paint, picture


@pytest.mark.parametrize("layout", ["below", "above", "side", "vertical"])
def test_each_layout_has_its_model_within_the_budget(client, layout):
    assert f'data-model="/guide/{layout}.model"' in client.get(f"/guide/?layout={layout}").text
    model = client.get(f"/guide/{layout}.model", headers={"Accept-Encoding": "gzip"})
    assert 20_000 < len(model.content) <= 450_000


def test_an_unknown_layout_has_no_model(client):
    assert client.get("/guide/sideways.model").status_code == 404


def test_the_model_loads_when_asked_for_and_is_linked_with_the_list(new_page):
    page, asked = new_page(has_touch=True, is_mobile=True, reduced_motion="reduce"), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto("/guide/")
    assert [url for url in asked if "viewer" in url or ".model" in url] == []
    page.get_by_role("button", name="Show in 3D").tap()
    cut = picture(page)
    expect(page.locator(".general-view")).to_be_hidden()
    assert_usable(page)
    assert highlighted(cut).mean() < 0.005

    x, y = np.argwhere(eroded(bronze(cut), 3).T)[0]  # the left of the rim
    page.locator("canvas").tap(position={"x": int(x), "y": int(y)})
    expect(page.locator("li:has(> [aria-current=true])")).to_have_attribute("data-number", "2")
    expect(page.locator(".explanation p")).to_contain_text("Turns the output shaft")
    wheel = highlighted(picture(page))
    assert wheel[y, x]

    page.get_by_role("button", name="Eye bolt").tap()
    eyes = highlighted(picture(page)) & ~highlighted(cut)
    assert 30 < eyes.sum() < wheel.sum() / 5
    assert np.nonzero(eyes)[0].max() < len(cut) / 3  # they are on top

    page.get_by_role("button", name="Cut open").tap()
    assert paint(picture(page)).sum() > 1.5 * paint(cut).sum()

    page.get_by_role("link", name="Vertical worm").first.tap()
    page.wait_for_url("**/?layout=vertical&3d=1#parts")
    assert bronze(picture(page)).mean() > 0.01
    page.get_by_role("button", name="Show the drawing").tap()
    expect(page.locator(".general-view")).to_be_visible()


def eroded(mask, reach):
    """True where all the pixels within `reach` are."""
    steps = range(-reach, reach + 1)
    return np.all([np.roll(mask, (down, right), (0, 1)) for down in steps for right in steps], axis=0)


def test_without_webgl_the_guide_says_so_and_keeps_its_drawing(page_without_webgl):
    page = page_without_webgl
    page.goto("/guide/?3d=1")
    expect(page.locator(".viewer")).to_contain_text("This browser cannot show 3D", timeout=90_000)
    page.get_by_role("button", name="Show the drawing").click()
    page.get_by_role("button", name="Next part").click()
    expect(page.locator(".general-view .picked").first).to_be_visible()
