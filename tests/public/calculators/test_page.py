"""The open lab page in a real browser."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser import DESKTOP, PHONE, assert_usable, fill_in, open_step
from tests.support.pdf import pdf_text

LAB = "/calc/worm-lab/"
TYPED = {"z1": "1", "z2": "32", "da1_1": "37,8", "da2_1": "100,8", "b2_1": "28"}


def box(page, name):
    return page.locator(f"[name={name}]")


def headline(page):
    return page.locator(".headline b")


def download_report(page):
    with page.expect_download(timeout=90_000) as download:
        page.locator(".dock [value=report]").click()
    return pdf_text(Path(download.value.path()).read_bytes())


@pytest.fixture
def page(new_page):
    page = new_page()
    page.goto(LAB)
    return page


def test_from_the_home_page_to_the_report_by_keyboard(new_page):
    page = new_page(locale="uk-UA")
    page.goto("/")
    page.get_by_role("link", name="Почати роботу").click()
    box(page, "z1").focus()
    page.keyboard.type("1\n32\n37,8\n\n\n100,8\n\n\n28")
    expect(headline(page)).to_have_text(["3,15 мм", "10", "−1", "63 мм"])
    expect(box(page, "b2_1")).to_be_focused()
    expect(page.locator(".table-parameters")).to_contain_text("86,94")
    assert "86,94" in page.request.get(page.get_attribute(".figure-mesh img", "src")).text()
    assert "Пара відповідає стандарту" in download_report(page)


def test_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto(LAB)
    fill_in(page, {**TYPED, "z2": "3O"})
    box(page, "z2").press("Enter")
    expect(page.locator("#z2-notes")).to_contain_text("letter O")
    expect(box(page, "da1_1")).to_have_value("37,8")
    page.click("#results [href='#field-z2']")
    box(page, "z2").fill("32")
    page.get_by_role("button", name="Show the results").click()
    expect(headline(page)).to_have_text(["3.15 mm", "10", "−1", "63 mm"])
    assert "The pair conforms to the standard" in download_report(page)


def test_a_half_typed_number_is_not_scolded_but_a_finished_one_is(page):
    page.clock.install()
    fill_in(page, TYPED)
    expect(headline(page).first).to_have_text("3.15 mm")
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))

    box(page, "da2_1").fill("10")
    page.clock.run_for(300)
    expect(page.locator("#results")).to_contain_class("stale")
    expect(page.locator("#da2-notes")).to_be_empty()
    expect(page.locator(".verdict")).to_contain_text("conforms")

    box(page, "da2_1").blur()
    page.clock.run_for(300)
    expect(page.locator("#da2-notes")).to_contain_text("centimetres")
    expect(box(page, "da2_1")).to_have_attribute("aria-invalid", "true")


def test_a_finding_comes_after_a_pause_and_goes_when_mended(page):
    fill_in(page, {**TYPED, "b2_1": "33"})
    expect(page.locator("#b2-notes")).to_contain_text("Measure across the toothed rim alone")
    expect(box(page, "b2_1")).to_be_focused()
    box(page, "b2_1").fill("28")
    expect(page.locator("#b2-notes")).to_be_empty()


def test_asking_for_results_too_early_leads_to_the_first_empty_field(page):
    box(page, "z1").fill("1")
    page.get_by_role("button", name="Show the results").click()
    expect(box(page, "z2")).to_be_focused()
    expect(page.locator("#z2-notes")).to_contain_text("required")


def test_typing_survives_a_reload_and_a_change_of_language(page):
    fill_in(page, {**TYPED, "conclusions": "Two\nlines"})
    open_step(page, "housing")
    page.get_by_label("Worm above the wheel").check()
    open_step(page, "further")
    page.get_by_label("The thread is ground").check()
    page.reload()
    page.get_by_role("link", name="Українська").click()
    expect(headline(page).first).to_have_text("3,15 мм")
    expect(box(page, "conclusions")).to_have_value("Two\nlines")
    expect(page.get_by_label("Черв'як над колесом")).to_be_checked()
    expect(box(page, "ground")).to_be_checked()


def test_the_example_and_clear_can_be_undone(page):
    fill_in(page, TYPED)
    page.get_by_role("link", name="Fill in an example").click()
    expect(headline(page).first).to_have_text("5 mm")
    page.get_by_role("link", name="Clear").click()
    expect(box(page, "z1")).to_have_value("")
    page.get_by_role("button", name="Bring back my values").click()
    expect(headline(page).first).to_have_text("3.15 mm")


def test_an_edited_example_survives_a_reload(new_page):
    page = new_page()
    page.goto(LAB + "?example")
    box(page, "z2").fill("33")
    page.reload()
    expect(box(page, "z2")).to_have_value("33")


def test_results_catch_up_after_a_dropped_connection(page):
    page.context.set_offline(True)
    fill_in(page, TYPED)
    expect(page.locator("#offline")).to_be_visible()
    page.context.set_offline(False)
    expect(headline(page).first).to_have_text("3.15 mm")
    expect(page.locator("#offline")).to_be_hidden()


def test_markup_in_a_link_stays_text(new_page):
    page = new_page()
    page.goto(LAB + "?z1=<i>2</i>&da1=57,95;58&conclusions=</textarea><i>x</i>")
    expect(page.locator("#z1-notes")).to_contain_text("“<i>2</i>” is not a number")
    assert [box(page, name).input_value() for name in ("da1_1", "da1_2")] == ["57,95", "58"]
    expect(page.locator("i")).to_have_count(0)


@pytest.mark.parametrize(("language", "viewport"), [("uk", PHONE), ("en", DESKTOP)])
def test_every_state_is_usable(new_page, language, viewport):
    page = new_page(viewport=viewport, locale=language)
    broken = []
    page.on("response", lambda response: response.ok or broken.append(response.url))
    for url in ("/", LAB, LAB + "?z1=x", LAB + "?z1=3&z2=50&da1=5.8&da2=208&b2=50", LAB + "?example"):
        page.goto(url)
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        page.evaluate(
            "Promise.all([...document.images].map(each => (each.loading = 'eager', each.decode())))"
        )
        assert_usable(page)
    assert broken == []
