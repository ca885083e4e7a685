from datetime import timedelta

import pytest
from django.utils import timezone

from gearlab.classroom.assignments.deadlines import set_deadline
from tests.support.classroom import client_of, hand_in, make_assignment, make_work, student_of
from tests.support.scores import words

pytestmark = pytest.mark.django_db


def work_with(penalty_per_day=0, **days_from_now):
    dates = {name: timezone.now() + timedelta(days=days) for name, days in days_from_now.items()}
    return make_work(make_assignment(penalty_per_day=penalty_per_day, **dates), typed={"z1": "1"})


def pages(work):
    client = client_of(student_of(work))
    return [words(client.get(each.get_absolute_url())) for each in (work.assignment.course, work)]


def test_the_rules_are_told_before_the_deadline():
    for page in pages(work_with(penalty_per_day=2, deadline=1, cut_off=5)):
        assert all(each in page for each in ("No work is taken after", "Points off for each day late: 2."))
        assert "has passed" not in page


def test_a_passed_deadline_is_shown_with_the_penalty_so_far():
    work = work_with(penalty_per_day=2, deadline=-2.5)
    for page in pages(work):
        assert "The deadline has passed. Days late: 3. Points off if you hand in now: 6." in page
    hand_in(work)
    work.versions.update(handed_in_at=timezone.now() - timedelta(days=2))
    listed = client_of(student_of(work)).get(work.assignment.course.get_absolute_url())
    assert "Days late: 1. Points off for lateness: 2." in words(listed)


def test_a_passed_cut_off_is_shown_until_an_extension_moves_it():
    work = work_with(deadline=-3, cut_off=-1)
    assert all("Work stopped being taken on" in page for page in pages(work))
    set_deadline(work.assignment, work.team[0], timezone.now() + timedelta(days=1))
    assert not any("stopped being taken" in page or "has passed" in page for page in pages(work))
