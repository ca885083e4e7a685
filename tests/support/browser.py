"""Checks that every page must pass in a real browser."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE = {"width": 360, "height": 740}
DESKTOP = {"width": 1280, "height": 800}

expect.set_options(timeout=15_000)


def open_step(page, key):
    """Opens a step of a form as a user does: `measure`, `own`, `results`, `conclusions`, `finish`…"""
    page.click(f".stage-list [href='#{key}']")
    expect(page.locator(f"#{key}")).to_be_visible()


def reach(page, selector):
    """The locator of something in a form, once the step that has it is open."""
    found = page.locator(selector)
    stage = page.locator(".stage").filter(has=found)
    found.first.wait_for(state="attached")
    if stage.count() and not found.first.is_visible():
        open_step(page, stage.get_attribute("id"))
    return found


def fill_in(page, typed):
    """Types into boxes by their names, in whichever steps they are."""
    for name, text in typed.items():
        reach(page, f"[name={name}]").fill(text)


def assert_usable(page):
    """No serious fault of accessibility, and no scrolling sideways."""
    violations = Axe().run(page).response["violations"]
    serious = [
        (violation["id"], [node["target"] for node in violation["nodes"]])
        for violation in violations
        if violation["impact"] in ("serious", "critical")
    ]
    assert serious == []
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
