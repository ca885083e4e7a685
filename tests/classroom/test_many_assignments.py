"""A course's pages make as many queries for many assignments as for a few."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from gearlab.classroom.assignments.deadlines import set_deadline
from gearlab.classroom.submissions.drafts import start
from tests.support.classroom import client_of, hand_in, instructor_of, make_assignment, make_work, student_of
from tests.support.scores import grade

pytestmark = pytest.mark.django_db


def add_one_of_each(course, student):
    rules = {"deadline": timezone.now() + timedelta(days=1), "defence_points": 10, "team_size": 2}
    graded = course.assignments.create(**rules)
    set_deadline(graded, student, rules["deadline"] + timedelta(days=1))
    grade(hand_in(start(graded, student)))
    hand_in(start(course.assignments.create(**rules, mode="self-calculation"), student))
    start(course.assignments.create(**rules, kind="spur"), student)


def queries_of(user, address):
    client = client_of(user)
    client.get(address)  # The first look at a score stamps it as still true.
    with CaptureQueriesContext(connection) as queries:
        assert client.get(address).status_code == 200
    return len(queries)


def test_more_assignments_make_no_more_queries():
    work = make_work(make_assignment())
    course, student, teacher = work.assignment.course, work.team[0], instructor_of(work)
    tabs = ("submissions:course", "people:list", "assignments:list", "specimens:list", "exports:gradebook")
    pages = [(teacher, reverse(name, args=[course.pk])) for name in (*tabs, "courses:edit")]
    pages += [(teacher, reverse("people:student", args=[student.pk]))]
    pages += [(student_of(work), each.get_absolute_url()) for each in (course, work)]

    add_one_of_each(course, student)
    few = {page: queries_of(*page) for page in pages}
    add_one_of_each(course, student)
    assert {page: queries_of(*page) for page in pages} == few
