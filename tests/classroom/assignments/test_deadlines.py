from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gearlab.classroom.assignments.deadlines import set_deadline
from gearlab.classroom.courses.changes import enrol, group_named
from gearlab.classroom.courses.clock import days_later
from tests.support.classroom import make_user

at = datetime.fromisoformat
WHOSE = ["everyone", "group", "student"]


@pytest.fixture
def student(assignment):
    return enrol(assignment.course, make_user("student"), "ІМ-21")


def boxes(whose, student, text):
    return {
        "everyone": {"deadline": text},
        "group": {f"group-{student.group_id}": text},
        "student": {"student": student.pk, "until": text},
    }[whose]


def change_zone(teacher, course, zone):
    teacher.post(f"/courses/{course.pk}/settings/", {"title": "Gears", "language": "en", "time_zone": zone})


@pytest.mark.parametrize("whose", WHOSE)
@pytest.mark.parametrize(("day", "utc_hour"), [("2030-03-30", 21), ("2030-03-31", 20)])
def test_the_clock_change_shifts_no_deadline(assignment, student, edit, whose, day, utc_hour):
    page = edit(boxes(whose, student, f"{day}T23:59"))
    assert assignment.deadline_for([student]) == at(f"{day}T{utc_hour}:59Z")
    assert f'value="{day}T23:59"' in page.text


@pytest.mark.parametrize("whose", WHOSE)
@pytest.mark.parametrize(
    ("typed", "moment", "shown"),
    [
        ("2090-01-15T23:59", "2090-01-15T22:59Z", "2090-01-15T23:59"),
        ("2020-01-15T23:59", "2020-01-15T21:59Z", "2020-01-15T22:59"),  # passed, so nobody's lateness changes
    ],
)
def test_a_new_time_zone_shifts_no_deadline(assignment, student, teacher, edit, whose, typed, moment, shown):
    edit(boxes(whose, student, typed))
    change_zone(teacher, assignment.course, "Europe/Warsaw")
    assignment.refresh_from_db()
    assert assignment.deadline_for([student]) == at(moment)
    assert f'value="{shown}"' in teacher.get(f"/assignments/{assignment.pk}/edit/").text


@pytest.mark.parametrize("whose", WHOSE)
@pytest.mark.parametrize("text", ["2030-03-31T03:30", "2030-10-27T03:30"])
def test_an_hour_that_the_clocks_skip_or_repeat_is_refused(assignment, student, edit, whose, text):
    page = edit({**boxes(whose, student, text), "title": "Kept"}).text
    assert all(words in page for words in ("The clocks change", f'value="{text}"', 'value="Kept"'))
    assert (assignment.title, assignment.deadline_for([student])) == ("", None)


@given(st.integers(0, 365), st.integers(1, 3660), st.sampled_from(["Europe/Kyiv", "Australia/Lord_Howe"]))
def test_any_shift_keeps_the_time_of_day(start, days, name):
    moment = datetime(2030, 1, 1, 23, 59, tzinfo=ZoneInfo(name)) + timedelta(start)
    later = days_later(moment, days, ZoneInfo(name)).astimezone(ZoneInfo(name))
    assert ((later.date() - moment.date()).days, later.time()) == (days, time(23, 59))


def test_an_extension_comes_before_the_group_s_deadline_until_it_is_taken_back(assignment, student, edit):
    group, extension = f"group-{student.group_id}", f"extension-{student.pk}"
    edit(
        {
            "deadline": "2030-01-10T12:00",
            group: "2030-01-12T12:00",
            **boxes("student", student, "2030-01-14T12:00"),
        }
    )
    assert assignment.deadline_for([student]) == at("2030-01-14T10:00Z")
    edit({extension: "", f"initial-{extension}": "2030-01-14T12:00"})
    assert assignment.deadline_for([student]) == at("2030-01-12T10:00Z")


def test_a_page_left_open_undoes_no_colleague_s_deadline(assignment, student, edit):
    set_deadline(assignment, student.group, at("2030-01-20T10:00Z"))
    set_deadline(assignment, student, at("2030-01-25T10:00Z"))
    group = f"group-{student.group_id}"
    edit({"title": "Renamed", group: "2030-01-12T12:00", f"initial-{group}": "2030-01-12T12:00"})
    assert assignment.title == "Renamed"
    assert sorted(each.moment.day for each in assignment.deadlines.all()) == [20, 25]


def test_an_extension_that_the_deadline_has_overtaken_is_pointed_out(assignment, student, edit):
    set_deadline(assignment, student, at("2030-01-25T10:00Z"))
    assert "has that one" not in edit({"deadline": "2030-01-20T12:00"}).text
    assert "has that one" in edit({"deadline": "2030-01-30T12:00"}).text
    assert assignment.deadline_for([student]) == at("2030-01-30T10:00Z")


def test_half_an_extension_is_refused_at_the_missing_half(assignment, student, edit):
    assert list(edit({"student": student.pk}).context["editor"].deadlines.errors) == ["until"]
    assert list(edit({"until": "2030-01-14T12:00"}).context["editor"].deadlines.errors) == ["student"]
    assert not assignment.deadlines.exists()


@pytest.fixture
def faculty(assignment):
    """A student in each of 14 groups, and one in none."""
    names = [*(f"ІМ-{number}" for number in range(1, 15)), ""]
    return [enrol(assignment.course, make_user(f"student{place}"), name) for place, name in enumerate(names)]


def offered(page):
    form = page.context["editor"].deadlines
    return [box.label for box in form.groups], {pk for pk, _ in form.fields["student"].choices if pk}


def test_a_large_course_is_offered_twelve_groups_at_a_time(assignment, faculty, edit):
    set_deadline(assignment, faculty[13].group, at("2030-01-20T10:00Z"))
    assert offered(edit({})) == ([f"ІМ-{n}" for n in range(1, 13)], {each.pk for each in faculty[:12]})
    second = edit({"groups": 2, "turn": "", "title": "Not saved yet"})
    assert offered(second) == (["ІМ-13", "ІМ-14"], {each.pk for each in faculty[12:]})
    assert second.text.count('value="2030-01-20T12:00"') == 2  # the box, and its record of what it held
    assert (assignment.title, assignment.deadlines.count()) == ("", 1)


def test_turning_the_page_keeps_what_was_changed_and_chosen(assignment, faculty, edit):
    first, second = (f"group-{each.group_id}" for each in faculty[:2])
    typed = {first: "2030-01-12T12:00", second: "", "student": faculty[2].pk, "until": "2030-01-14T12:00"}
    groups, students = offered(edit({**typed, "groups": 2, "turn": ""}))
    assert (groups, faculty[2].pk in students) == (["ІМ-1", "ІМ-13", "ІМ-14"], True)

    edit({**typed, "groups": 2})
    assert [assignment.deadline_for([each]) for each in faculty[:3]] == [
        at("2030-01-12T10:00Z"),
        None,
        at("2030-01-14T10:00Z"),
    ]


@pytest.mark.parametrize("key", ["²", "٣" * 3, "9" * 19, "9" * 5000, "-1"])
def test_an_extension_for_nobody_is_refused(assignment, student, edit, key):
    page = edit({"student": key, "until": "2030-01-14T12:00", "groups": key})
    assert list(page.context["editor"].deadlines.errors) == ["student"]


def test_an_extension_stays_on_a_page_whose_groups_have_no_students(assignment, student, edit):
    for number in range(30, 42):
        group_named(assignment.course, f"ІМ-{number}")
    set_deadline(assignment, student, at("2030-01-25T10:00Z"))
    page = edit({f"extension-{student.pk}": "2030-01-26T12:00", "groups": 2, "turn": ""})
    assert 'value="2030-01-26T12:00"' in page.text
