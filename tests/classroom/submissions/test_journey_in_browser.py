"""From an empty site to an accepted report, on phones. The student reads Ukrainian."""

from playwright.sync_api import expect

from gearlab.classroom.accounts.invitations import invite_first_administrator
from gearlab.classroom.submissions.models import Version
from tests.support.browser import assert_usable, fill_in, open_step
from tests.support.classroom import PASSWORD, READINGS
from tests.support.pdf import pdf_text


def press(page, name):
    """Checks the page that is being left, so that none on the way is missed."""
    page.wait_for_load_state()
    assert_usable(page)
    with page.expect_navigation():
        page.locator("main").locator("a, button").filter(has_text=name).first.click()


def fill(page, **boxes):
    fill_in(page, boxes)


def downloaded_text(page, name):
    with page.expect_download() as download:
        page.get_by_text(name).click()
    return pdf_text(download.value.path().read_bytes())


def set_up_course(teacher):
    teacher.goto(invite_first_administrator())
    fill(teacher, last_name="Sample", first_name="Instructor", login="teacher", password=PASSWORD)
    press(teacher, "Make the account")
    press(teacher, "New course")
    fill(teacher, title="Деталі машин", institution="Зразковий університет", deadline="2099-05-20T23:59")
    teacher.select_option("[name=language]", "uk")
    press(teacher, "Make the course")
    assert_usable(teacher)
    return teacher.inner_text("#join-code")


def test_from_joining_a_course_to_the_accepted_report(new_page):
    teacher, student = new_page(), new_page(locale="uk")
    code = set_up_course(teacher)

    student.goto("/")
    fill(student, code=code.lower().replace("-", " "))
    press(student, "Приєднатися")
    fill(student, last_name="Зразок", first_name="Студент", group="ІМ-21", login="Студент", password=PASSWORD)
    press(student, "Приєднатися до курсу")
    press(student, "Почати роботу")
    fill(student, **{**READINGS, "da2_1": "10,08"})
    open_step(student, "finish")
    assert "Чернетка: не здано" in downloaded_text(student, "Переглянути PDF")
    assert_usable(student)
    press(student, "Перевірити та здати")
    student.dblclick("[value=hand-in]")
    expect(student.locator("#receipt")).to_be_visible()
    assert Version.objects.count() == 1
    assert_usable(student)

    teacher.reload()
    press(teacher, "Зразок Студент")
    expect(teacher.locator(".findings .error").first).to_be_visible()
    expect(teacher.get_by_text("Table 2.1")).to_be_visible()
    fill(teacher, comment="Перевірте кому в da2.")
    press(teacher, "Return for mending")

    student.reload()
    press(student, "Продовжити роботу")
    expect(student.get_by_text("Перевірте кому в da2.")).to_be_visible()
    fill(student, da2_1="100,8", conclusions="Черв'ячна пара стандартна.")
    open_step(student, "finish")
    press(student, "Перевірити та здати")
    student.click("[value=hand-in]")

    teacher.reload()
    press(teacher, "Review the next")
    expect(teacher.locator("[data-key=m]")).to_contain_text("3.15")
    fill(teacher, score="92,5")
    press(teacher, "Accept")
    assert_usable(teacher)

    student.reload()
    expect(student.locator(".review.accepted").first).to_contain_text("Зараховано: 92,5")
    assert_usable(student)
    report = downloaded_text(student, "Завантажити звіт (PDF)")
    for part in ("Зразок Студент", "ІМ-21", "Версія 2", student.inner_text("#receipt"), "пара стандартна."):
        assert part in report
