import pytest

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from tests.support.browser import assert_usable
from tests.support.classroom import make_assignment, sign_in

LIST = """№;ПІБ;Група;Примітка
1;Зразок Ольга Петрівна;ПМ-21;
2;Пробний;ПМ-21;
3;Вигаданко Ірина Олегівна;ПМ-21;відрахована
4;Тестенко Богдан Ілліч;ПМ-21;
;Декан М. І. Прикладенко;;"""


@pytest.fixture
def course(transactional_db):
    course = make_assignment().course
    for login, last_name, first_name in [("olia", "Зразок", "Оля"), ("ivan", "Макет", "Іван")]:
        enrol(course, User(login=login, last_name=last_name, first_name=first_name), "ПМ-21")
    return course


def preview(page, course):
    page.goto(f"/courses/{course.pk}/people/import/")
    sign_in(page, "teacher")
    page.fill("[name=pasted]", LIST)
    page.get_by_role("button", name="Preview the list").click()
    page.wait_for_selector("#preview")
    return page


def test_the_preview_is_usable_on_a_phone(new_page, course):
    assert_usable(preview(new_page(), course))


def test_a_list_is_settled_without_javascript(new_page, course):
    page = preview(new_page(java_script_enabled=False), course)
    page.get_by_label("Same person: Зразок Оля").check()
    page.get_by_label("Remove from the course: Макет Іван").check()
    box = page.locator("[name=first_name-0-3-0]")
    box.fill("Тарас")
    with page.expect_navigation():
        box.press("Enter")
    assert course.enrolments.count() == 2
    page.get_by_role("button", name="Import the list").first.click()
    page.wait_for_url("**/people/")
    assert [(each.student.login, str(each.student)) for each in course.enrolments.order_by("pk")] == [
        ("olia", "Зразок Ольга Петрівна"),
        ("probnyi.t", "Пробний Тарас"),
        ("testenko.b", "Тестенко Богдан Ілліч"),
    ]
