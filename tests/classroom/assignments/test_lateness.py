from datetime import datetime
from decimal import Decimal

import pytest

from gearlab.classroom.assignments.deadlines import set_deadline
from gearlab.classroom.courses.changes import change_course, enrol
from gearlab.classroom.courses.copying import copy_course
from gearlab.classroom.courses.models import Assignment
from tests.support.classroom import make_user

at = datetime.fromisoformat
DATES = {"deadline": "2090-01-10T12:00", "cut_off": "2090-01-15T12:00"}


@pytest.fixture
def student(assignment):
    return enrol(assignment.course, make_user("student"), "ІМ-21")


def test_an_old_extension_does_not_undercut_a_later_deadline_of_the_group(assignment, student):
    set_deadline(assignment, student, at("2030-01-12T10:00Z"))
    set_deadline(assignment, student.group, at("2030-01-20T10:00Z"))
    assert assignment.deadline_for([student]) == at("2030-01-20T10:00Z")


def test_removing_the_deadline_leaves_nobody_with_one(assignment, student, edit):
    edit({"deadline": "2030-01-10T12:00", "student": student.pk, "until": "2030-01-12T12:00"})
    edit({"deadline": "", "initial-deadline": "2030-01-10T12:00"})
    assert assignment.deadline_for([student]) is None


def test_the_cut_off_lasts_its_minute_and_an_extension_moves_it_for_the_team(assignment, student, edit):
    mate = enrol(assignment.course, make_user("mate"))
    edit({**DATES, "student": student.pk, "until": "2090-01-20T12:00"})
    assert not assignment.is_closed(at("2090-01-15T10:00:59Z"), [mate])
    assert assignment.is_closed(at("2090-01-15T10:01Z"), [mate])
    assert not assignment.is_closed(at("2090-01-20T10:00Z"), [mate, student])
    assert assignment.is_closed(at("2090-01-20T10:01Z"), [mate, student])


def test_a_cut_off_before_the_deadline_is_refused(assignment, edit):
    edit(DATES)
    assert "cannot be before the deadline" in edit({"deadline": "2090-01-16T12:00"}).text
    assert assignment.deadline == at("2090-01-10T10:00Z")


def test_the_cut_off_moves_with_a_copy_and_with_the_time_zone(assignment, edit):
    edit({**DATES, "penalty_per_day": "2.5"})
    copied = copy_course(assignment.course, "Next", 7).assignments.get()
    assert (copied.cut_off, copied.penalty_per_day) == (at("2090-01-22T10:00Z"), Decimal("2.5"))
    assert copy_course(assignment.course, "Undated").assignments.get().cut_off is None
    change_course(assignment.course, time_zone="Europe/Warsaw")
    assert Assignment.objects.get(pk=assignment.pk).cut_off == at("2090-01-15T11:00Z")


@pytest.mark.parametrize(
    ("moment", "days"),
    [
        ("2030-10-26T23:59:59+03:00", 0),
        ("2030-10-27T00:00+03:00", 1),
        ("2030-10-27T23:59+02:00", 1),  # a day of 25 hours
        ("2030-10-28T00:00+02:00", 2),
    ],
)
def test_days_late_are_counted_on_the_course_s_clock(assignment, moment, days):
    assignment.deadline = at("2030-10-26T23:59+03:00")
    assert assignment.days_late(at(moment)) == days


@pytest.mark.parametrize(("days", "penalty"), [(0, 0), (1, 0), (3, 2), (400, 90)])
def test_points_for_being_on_time_count_towards_the_penalty(days, penalty):
    rubric = [["Work", "90", "instructor"], ["On time", "10", "on-time"]]
    assert Assignment(rubric=rubric, penalty_per_day=Decimal(4)).penalty_for(days) == penalty
