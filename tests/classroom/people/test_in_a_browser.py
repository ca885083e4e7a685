import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_usable
from tests.support.classroom import PASSWORD, sign_in
from tests.support.pdf import pdf_pages

pytestmark = pytest.mark.django_db(transaction=True)


def test_from_a_printed_slip_to_the_course_and_out_without_a_trace(new_page, course, listed):
    for number in range(11):
        listed(f"student{number:02}")
    listed("last", "ІМ-22")
    desk = new_page()
    desk.goto(f"/courses/{course.pk}/people/")
    sign_in(desk, "teacher")
    desk.get_by_label("Tick the whole group: ІМ-21").check()
    expect(desk.locator("[name=students]:checked")).to_have_count(11)
    assert_usable(desk)
    desk.get_by_text("Print one-time logins").click()
    desk.get_by_text("Make the slips").click()
    link = desk.locator(".slip .qr title").first.text_content()
    sheets = pdf_pages(desk.pdf(format="A4"))
    assert [sheet.count("One-time code") for sheet in sheets] == [10, 1, 1]
    assert link.split("/")[-2] in sheets[0]

    phone = new_page()
    phone.goto(link)
    assert_usable(phone)
    phone.fill("[name=password]", PASSWORD)
    phone.keyboard.press("Enter")
    expect(phone.get_by_text("sign in with the login student00")).to_be_visible()
    expect(phone.locator("main")).to_contain_text("Sample course")

    session = next(each["value"] for each in phone.context.cookies() if each["name"] == "sessionid")
    phone.evaluate("localStorage.setItem('gearlab:/unsent/:z1', '{}')")
    phone.once("dialog", lambda question: question.dismiss())
    phone.get_by_text("Sign out").click()
    assert phone.evaluate("localStorage.getItem('gearlab:/unsent/:z1')") == "{}"
    phone.once("dialog", lambda question: question.accept())
    phone.get_by_text("Sign out").click()
    expect(phone.locator(".masthead")).to_contain_text("Sign in")
    assert phone.evaluate("localStorage.length") == 0
    assert session not in str(phone.context.cookies())
    phone.go_back()
    expect(phone.locator("h1")).to_have_text("Sign in")
