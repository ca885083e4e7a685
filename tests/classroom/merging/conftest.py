import pytest
from django.test import Client
from django.urls import reverse

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from tests.support.classroom import PASSWORD, client_of, make_assignment


@pytest.fixture
def lab(db):
    return make_assignment(team_size=2)


@pytest.fixture
def course(lab):
    return lab.course


@pytest.fixture
def instructor(course):
    return course.instructors.get()


@pytest.fixture
def teacher(instructor):
    return client_of(instructor)


@pytest.fixture
def listed(course):
    """Enrols a student as a class list does, with no password."""

    def add(name="Лук'яненко Марія Іванівна", login="lukianenko.m", group="ІМ-21"):
        parts = dict(zip(("last_name", "first_name", "patronymic"), name.split(), strict=False))
        student = User(login=login, email=f"{login}@example.org", **parts)
        student.set_unusable_password()
        return enrol(course, student, group)

    return add


@pytest.fixture
def joined(course):
    """Joins by the code as a newcomer does. The enrolment has the browser as `client`."""

    def add(name="Лук'яненко Марія", login="masha"):
        form = dict(zip(("last_name", "first_name", "patronymic"), name.split(), strict=False))
        client = Client()
        client.post(
            reverse("courses:join", args=[course.code]), {**form, "login": login, "password": PASSWORD}
        )
        enrolment = course.enrolments.get(student__login=login)
        enrolment.client = client
        return enrolment

    return add
