"""A course's switch that closes the open calculators."""

import json
from datetime import timedelta

import pytest
from django import db
from django.utils import timezone

from gearlab.classroom.courses import closing
from gearlab.classroom.courses.copying import copy_course
from gearlab.classroom.courses.models import Course, Mode
from gearlab.public.calculators import access
from tests.support.classroom import READINGS, client_of, instructor_of, make_assignment, make_work, student_of


@pytest.fixture
def work(db, monkeypatch):
    monkeypatch.setattr(access, "_FRESH_SECONDS", 0)
    work = make_work(make_assignment(mode=Mode.SELF_CALCULATION))
    client_of(instructor_of(work)).post(f"/courses/{work.assignment.course_id}/calculators/", {"closes": "1"})
    return work


def status(user, kind="worm-lab"):
    return client_of(user).get(f"/calc/{kind}/?example").status_code


@pytest.mark.parametrize("signed_in", [True, False])
def test_every_way_to_a_result_is_closed_to_the_student_in_any_tab(work, signed_in):
    client, document = client_of(student_of(work) if signed_in else None), json.dumps(READINGS)
    responses = [
        client.get("/calc/worm-lab/", READINGS),
        client.post("/calc/worm-lab/", READINGS),
        client.post("/calc/worm-lab/", {**READINGS, "action": "report"}),
        client.post("/calc/worm-lab/live", READINGS),
        client.post("/api/v1/calc/worm-lab", document, content_type="application/json"),
        client.post("/api/v1/calc/worm-lab", f"[{document}]", content_type="application/json"),
        client.post("/api/v1/report/worm-lab", document, content_type="application/json"),
        client.get("/calc/worm/?example"),
    ]
    assert [response.status_code for response in responses] == [403] * 8
    for response in responses:
        assert "same calculation by hand" in response.text
        assert not any(word in response.text for word in ("/drawings/", "/figure", "Sample course"))


def test_instructors_other_courses_and_other_calculators_are_left_alone(work):
    other = make_work(make_assignment("colleague"), "other")
    assert [status(instructor_of(work)), status(student_of(other)), status(None, "spur")] == [200] * 3


@pytest.mark.parametrize(
    ("of_assignment", "of_course"),
    [
        ({"released": True}, {}),
        ({"mode": Mode.ASSISTED}, {}),
        ({"hidden": True}, {}),
        ({"opens_at": timezone.now() + timedelta(days=30)}, {}),
        ({}, {"archived": True}),
        ({}, {"closes_calculators": False}),
    ],
)
def test_it_opens_again_when_nothing_is_withheld(work, of_assignment, of_course):
    assert status(None) == 403
    work.assignment.course.assignments.update(**of_assignment)
    Course.objects.update(**of_course)
    assert status(None) == status(student_of(work)) == 200


def test_a_copy_for_next_term_closes_nothing(work):
    copy_course(Course.objects.get(), "Next term")
    work.assignment.course.assignments.update(released=True)
    assert status(None) == 200


def test_typing_in_an_open_calculator_makes_no_query_each_time(
    work, monkeypatch, client, django_assert_num_queries
):
    monkeypatch.setattr(access, "_FRESH_SECONDS", 3600)
    with django_assert_num_queries(1):
        for _ in range(3):
            assert client.post("/calc/spur/live", {"z1": "20"}).status_code == 200


def test_the_last_answer_stands_while_the_database_is_away(work, monkeypatch):
    tries = []

    def away():
        tries.append("may hang for seconds")
        raise db.OperationalError

    assert status(None) == 403
    monkeypatch.setattr(closing, "closed_to_visitors", away)
    assert (status(None), status(None, "spur")) == (403, 200)
    assert len(tries) == 1


def test_the_settings_say_what_is_closed_and_what_it_cannot_stop(work):
    page = client_of(instructor_of(work)).get(f"/courses/{work.assignment.course_id}/settings/").text
    assert "Closed now: Rating of a worm drive; Study of worm reducer designs." in page
    assert "This cannot stop" in page
