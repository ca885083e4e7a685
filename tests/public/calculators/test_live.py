"""Live updates: what they send, and how a real browser puts them in place."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import DESKTOP
from tests.support.classroom import READINGS

LIVE = "/calc/worm-lab/live"
IMAGE = ".figure-mesh img"


def sent(update):
    return {part["name"]: part["html"] for part in update["parts"] if "html" in part}


def versions(update):
    return " ".join(part["version"] for part in update["parts"])


def test_only_the_parts_that_changed_are_sent(client):
    first = client.post(LIVE, {**READINGS, "have": ""}).json()
    assert len(sent(first)) == len(first["parts"])
    assert sent(client.post(LIVE, {**READINGS, "have": versions(first)}).json()) == {}
    changed = sent(client.post(LIVE, {**READINGS, "b2_1": "27", "have": versions(first)}).json())
    assert {"table-parameters", "figure-mesh", "share"} <= changed.keys()
    assert "working" not in changed


def test_steps_and_downloads_are_sent_only_when_unfolded(client):
    folded = sent(client.post(LIVE, {**READINGS, "have": ""}).json())
    unfolded = sent(client.post(LIVE, {**READINGS, "have": "", "unfolded": "working drawing-mesh"}).json())
    assert ['class="step"' in each["working"] for each in (folded, unfolded)] == [False, True]
    assert ["mesh.dxf" in each["drawing-mesh"] for each in (folded, unfolded)] == [False, True]


def test_a_page_from_the_first_release_gets_the_results_in_one_piece(client):
    update = client.post(LIVE, {**READINGS, "patient": 1}).json()
    assert update.keys() == {"summary", "notes", "calculated", "alarm", "results"}
    assert all(each in update["results"] for each in ("Table 2.1", "/figure.svg", 'class="step"', "mesh.dxf"))


@pytest.fixture
def page(new_page):
    page = new_page(viewport=DESKTOP)
    page.goto("/calc/worm-lab/")
    for name, text in READINGS.items():
        page.fill(f"#id_{name}", text)
    expect(page.locator(IMAGE)).to_be_visible()
    return page


def test_unfolded_steps_follow_the_typing_and_outlast_a_refusal(page):
    steps, summary = page.locator(".working [data-content]"), page.locator(".working summary")
    summary.press("Enter")
    expect(steps).to_contain_text("86.94")  # df2 = 3.15·(32 − 2.4 − 2)
    expect(summary).to_be_focused()
    page.fill("#id_z2", "x")
    page.keyboard.press("Tab")
    expect(steps).to_have_count(0)
    page.fill("#id_z2", "40")
    page.fill("#id_da2_1", "132,3")
    expect(steps).to_contain_text("118.44")  # df2 = 3.15·(40 − 2.4)
    expect(steps).to_be_visible()


def test_an_unfolded_drawing_gets_its_downloads(page):
    page.click("[data-drawing=mesh] summary")
    link = page.locator("[data-drawing=mesh]").get_by_role("link", name="SVG")
    assert "Ø100.8" in page.request.get(link.get_attribute("href")).text()


def test_a_keystroke_that_changes_no_drawn_value_fetches_no_drawing(page):
    fetched = []
    page.on("request", lambda request: "figure.svg" in request.url and fetched.append(request.url))
    image = page.locator(IMAGE).element_handle()
    page.fill("#id_da1_1", "37,82")
    expect(page.locator("#share")).to_have_attribute("href", re.compile("da1=37.82"))
    assert (fetched, image.is_visible()) == ([], True)


def test_the_old_drawing_stays_until_the_new_one_has_come(page):
    old = page.get_attribute(IMAGE, "src")
    page.route("**/figure.svg?*", lambda route: route.abort(), times=1)
    with page.expect_event("requestfailed"):
        page.fill("#id_b2_1", "27")
    expect(page.locator("[data-part=figure-mesh]")).to_have_attribute("aria-busy", "true")
    assert page.get_attribute(IMAGE, "src") == old
    expect(page.locator(IMAGE)).not_to_have_attribute("src", old, timeout=30_000)
    assert page.locator(IMAGE).evaluate("image => image.naturalWidth") > 0


def test_without_javascript_the_page_has_the_drawing_and_the_steps(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/calc/worm-lab/?example#results")
    assert page.locator(IMAGE).bounding_box()["height"] > 300
    page.click(".working summary")
    expect(page.locator(".working .step").first).to_be_visible()
