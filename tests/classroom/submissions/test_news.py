"""The route at which an open page asks whether its work has changed."""

import pytest

from gearlab.classroom.photos.changes import attach
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.news import Position
from gearlab.classroom.submissions.tries import check_answers
from gearlab.classroom.submissions.withdrawal import withdraw_version
from tests.support.classroom import (
    READINGS,
    add_teammate,
    client_of,
    hand_in,
    make_assignment,
    make_work,
    student_of,
    type_as,
)
from tests.support.photos import phone_photo

pytestmark = pytest.mark.django_db


@pytest.fixture
def work():
    return make_work(typed=READINGS)


def ask(client, work, known=None):
    return client.get(f"/work/{work.pk}/news", {name: known[name] for name in Position._fields if known})


def test_no_change_costs_one_query(work, django_assert_num_queries):
    add_teammate(work)
    student = client_of(student_of(work))
    known = ask(student, work).json()
    with django_assert_num_queries(1):
        assert ask(student, work, known).status_code == 204


def test_an_edit_comes_with_its_writers_name(work):
    student, mate = client_of(student_of(work)), add_teammate(work)
    known = ask(student, work).json()
    type_as(mate, work, {"z2": "33"})
    news = ask(student, work, known).json()
    assert (news["typed"]["z2"], news["names"][str(news["writers"]["z2"])]) == ("33", "Sample Mate")
    assert ask(client_of(mate), work).json()["writers"] == {}


def test_a_teammates_try_is_news():
    work = make_work(
        make_assignment(mode="self-calculation", most_tries=2), typed={**READINGS, "own_m": "3,15"}
    )
    student = client_of(student_of(work))
    known = ask(student, work).json()
    check_answers(work, attempt=1)
    assert ask(student, work, known).json()["tried"] > known["revision"]


@pytest.mark.parametrize(
    "change",
    [
        lambda work: attach(work, phone_photo()),
        lambda work: hand_in(work, {}),
        lambda work: withdraw_version(hand_in(work, {})),
        add_teammate,
        lambda work: Submission.objects.update(given={"z1": 2}),
    ],
    ids=["photo", "hand-in", "hand-in and withdrawal", "teammate", "variant"],
)
def test_every_change_is_news_and_only_for_the_team(work, change):
    student, classmate = client_of(student_of(work)), student_of(make_work(work.assignment, "classmate"))
    known = ask(student, work).json()
    change(work)
    askers = student, client_of(classmate), client_of(None)
    assert [ask(each, work, known).status_code for each in askers] == [200, 404, 401]


def test_a_key_too_large_for_the_database_is_no_work(work):
    assert client_of(student_of(work)).get(f"/work/{10**30}/news").status_code == 404
