from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from gearlab.accounts.models import Role
from gearlab.submissions.decisions import accept, send_back
from gearlab.submissions.models import Review
from tests.support.classroom import client_of, hand_in, instructor_of, make_user, make_work, state_of

pytestmark = pytest.mark.django_db


@pytest.fixture
def work():
    return make_work()


def decide(version, instructor=None, **form):
    client = client_of(instructor or instructor_of(version.submission))
    return client.post(version.get_absolute_url(), {"outcome": "accepted", "reviews_seen": 0, **form})


@pytest.mark.parametrize(
    ("typed", "score"), [("87,5", "87.5"), (" 87.25 ", "87.25"), ("0", "0"), ("100", "100")]
)
def test_a_score_is_read_as_people_type_it(work, typed, score):
    decide(hand_in(work), score=typed)
    assert (Review.objects.get().score, state_of(work)) == (Decimal(score), "accepted")


@pytest.mark.parametrize("typed", ["", "101", "-1", "1_0", "nan", "1e9999", "9.999", "good", "\0"])
def test_a_bad_score_is_refused_and_the_comment_is_kept(work, typed):
    page = decide(hand_in(work), score=typed, comment="Careful work.")
    assert list(page.context["form"].errors) == ["score"]
    assert "Careful work." in page.text
    assert state_of(work) == "submitted"


def test_returning_needs_a_comment(work):
    assert list(decide(hand_in(work), outcome="returned", comment=" ").context["form"].errors) == ["comment"]


def test_a_decision_never_lands_on_a_version_that_was_not_seen(work):
    first = hand_in(work)
    send_back(first, instructor_of(work), "Again.")
    hand_in(work)
    page = decide(first, score="90", reviews_seen=1)
    assert "a newer version has been handed in" in page.text
    assert (Review.objects.count(), state_of(work)) == (1, "submitted")


def test_a_colleagues_decision_is_replaced_only_after_it_was_shown(work):
    version, colleague = hand_in(work), make_user("colleague", Role.INSTRUCTOR)
    work.assignment.course.instructors.add(colleague)
    decide(version, score="90", comment="The first opinion.")
    page = decide(version, colleague, score="60")
    assert (page.status_code, version.review.score) == (409, 90)
    assert "The first opinion." in page.text

    decide(version, colleague, score="60", reviews_seen=page.context["reviews_seen"])
    assert [review.score for review in version.reviews.all()] == [90, 60]


def test_a_double_click_decides_once(work):
    version = hand_in(work)
    assert [decide(version, score="90,1").status_code for _ in range(2)] == [302, 302]
    assert Review.objects.count() == 1


def class_page(work):
    client = client_of(instructor_of(work))
    with CaptureQueriesContext(connection) as queries:
        page = client.get(work.assignment.course.get_absolute_url())
    return page, [query["sql"] for query in queries]


def test_the_list_is_alphabetical_and_has_those_who_have_not_started(work):
    for name in ("Яр", "Іва", "Ґава", "Дуб", "Євшан"):
        make_work(work.assignment, name, last_name=name)
    page = class_page(work)[0].text
    assert sorted(("Яр", "Іва", "Ґава", "Дуб", "Євшан"), key=page.index) == [
        "Ґава",
        "Дуб",
        "Євшан",
        "Іва",
        "Яр",
    ]
    assert page.count("Not started") == 6


def test_the_list_makes_no_more_queries_for_more_students_and_reads_no_big_table(work):
    accept(hand_in(work), instructor_of(work), Decimal(90))
    few = class_page(work)[1]
    for number in range(12):
        version = hand_in(make_work(work.assignment, f"student{number}"))
        if number % 2:
            accept(version, instructor_of(work), Decimal(80))
    many = class_page(work)[1]
    assert len(many) == len(few)
    assert not [sql for sql in many for table in ("_draft", "_frozensheet", "_storedpdf") if table in sql]
