import pytest
from playwright.sync_api import expect

from gearlab.classroom.photos.models import Photo
from tests.support.browser import assert_usable, open_step, reach
from tests.support.classroom import READINGS, make_work, sign_in
from tests.support.photos import phone_photo

pytestmark = pytest.mark.django_db(transaction=True)

HEIC = {"name": "IMG_1.HEIC", "mimeType": "image/heic", "buffer": phone_photo("HEIF").read()}
JPEG = {"name": "IMG_2.jpg", "mimeType": "image/jpeg", "buffer": phone_photo(orientation=1).read()}
NOTES = {"name": "<b>notes.jpg", "mimeType": "image/jpeg", "buffer": b"only text"}


def open_draft(page, work):
    page.goto(work.get_absolute_url())
    sign_in(page, "student")
    page.fill("[name=da1_2]", "37,8")
    open_step(page, "conclusions")
    return page


def test_photos_are_added_and_removed_and_the_typing_stays(new_page):
    work = make_work(typed=READINGS)
    page = open_draft(new_page(), work)
    page.set_input_files("#photo", [HEIC, NOTES, JPEG])
    expect(page.locator("#photos img")).to_have_count(2)
    expect(page.locator("#photo-problems")).to_contain_text("<b>notes.jpg: This is not a JPEG")
    first = page.get_by_alt_text("Photo 1")
    first.scroll_into_view_if_needed()
    expect(first).to_have_js_property("naturalHeight", 120)
    assert_usable(page)
    page.get_by_role("button", name="Remove photo 2").click()
    expect(page.locator("#photo-state")).to_have_text("The photo is removed.")
    expect(page.locator("#photos img")).to_have_count(1)
    expect(page.locator("[name=da1_2]")).to_have_value("37,8")


def test_handing_in_waits_for_a_photo_on_its_way(new_page):
    work, held = make_work(typed=READINGS), []
    page = open_draft(new_page(), work)
    page.route("**/photos/", lambda route: held.append(route))
    page.set_input_files("#photo", JPEG)
    reach(page, "[value=summary]").click()
    expect(page.locator("#photo-state")).to_be_in_viewport()
    held[0].continue_()
    expect(page.locator("#typed img")).to_have_count(1)
    page.click("[value=hand-in]")
    page.wait_for_url("**/versions/**")
    assert Photo.objects.in_version(work.versions.get()).count() == 1


def test_without_javascript_the_draft_stays_open(new_page):
    page = open_draft(new_page(java_script_enabled=False), make_work())
    page.set_input_files("#photo", HEIC)
    with page.context.expect_page() as opened:
        page.get_by_role("button", name="Send the photo").click()
    expect(opened.value.locator("#photos img")).to_have_count(1)
    expect(page.locator("[name=da1_2]")).to_have_value("37,8")
