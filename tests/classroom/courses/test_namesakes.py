import pytest
from django.urls import reverse

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from tests.support.classroom import client_of, make_assignment
from tests.support.scores import exported


@pytest.fixture
def lab(db):
    lab = make_assignment(team_size=2)
    for login, patronymic in (("one", "Петрович"), ("two", "Олегович"), ("three", "Олегович")):
        enrol(lab.course, User(login=login, last_name="Зразок", first_name="Іван", patronymic=patronymic))
    return lab


@pytest.mark.parametrize(
    "page", ["submissions:course", "exports:gradebook", "teams:list", "assignments:edit"]
)
def test_the_patronymic_and_then_the_login_tell_namesakes_apart(lab, page):
    key = lab.pk if page in ("teams:list", "assignments:edit") else lab.course_id
    text = client_of(lab.course.instructors.get()).get(reverse(page, args=[key])).text
    for name in ("Зразок Іван Петрович", "Зразок Іван Олегович · two", "Зразок Іван Олегович · three"):
        assert name in text
    assert "· one" not in text


def test_the_queue_finds_a_patronymic(lab):
    page = client_of(lab.course.instructors.get()).get(lab.course.get_absolute_url(), {"search": "петрович"})
    assert [row.team[0].student.login for row in page.context["rows"]] == ["one"]


def test_the_export_has_the_patronymic_after_its_other_columns(lab):
    head, *rows = exported(lab.course)
    assert head[:5] + head[-1:] == [
        "Last name",
        "First name",
        "Email address",
        "Login",
        "Group",
        "Patronymic",
    ]
    assert [(row[1], row[-1]) for row in rows] == [("Іван", "Олегович")] * 2 + [("Іван", "Петрович")]
