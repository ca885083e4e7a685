from decimal import Decimal

from gearlab.classroom.submissions.decisions import accept
from gearlab.classroom.submissions.drafts import start
from tests.support.browser import assert_usable
from tests.support.classroom import hand_in, sign_in


def test_an_instructor_settles_rival_claims_and_merges_on_a_phone(new_page, lab, instructor, listed, joined):
    listed()
    first, second = joined("Марія Лукяненко"), joined(login="masha2")
    versions = [hand_in(start(lab, each)) for each in (first, second)]
    for version, score in zip(versions, (70, 90), strict=True):
        accept(version, instructor, Decimal(score))
    page = new_page()
    page.goto(lab.course.get_absolute_url())
    sign_in(page, "teacher")
    page.click("#waiting-claims a")
    assert_usable(page)
    page.click("button:has-text('The same person masha2')")
    page.click(".pair a")
    assert_usable(page)
    page.check(".rivals label:has-text('70') input")
    page.click("text=Merge the accounts")
    page.wait_for_selector("text=Nobody in this course seems to have two accounts")
    page.goto(f"/courses/{lab.course_id}/gradebook/")
    assert page.locator("tbody a.points").all_inner_texts() == ["70"]

    student = new_page()
    student.goto(lab.course.get_absolute_url())
    sign_in(student, "masha2")
    assert_usable(student)
    student.click("#kept-work a")
    assert student.inner_text("#receipt") == str(versions[1])
    assert_usable(student)
