"""An assignment's rules on its edit page."""

from datetime import UTC, datetime

import pytest

from gearlab.classroom.courses.models import Assignment
from tests.support.classroom import client_of, make_work, student_of

RULES = {
    "rules": "1",
    "lab_number": "№ 3",
    "instructions": "Measure twice.\r\n\r\nSee https://example.org/manual.",
    "required_parts": ["adjustment", "photos"],
    "opens_at": "2090-01-10T10:00",
    "hidden": "on",
    "most_tries": "3",
}


def test_the_rules_are_saved_and_a_post_without_them_leaves_them(assignment, edit):
    for fields in (RULES, {"title": "Renamed"}):
        edit(fields)
        assert (assignment.lab_number, assignment.required_parts) == ("3", ["adjustment", "photos"])
        assert assignment.instructions == "Measure twice.\n\nSee https://example.org/manual."
        assert assignment.opens_at == datetime(2090, 1, 10, 8, tzinfo=UTC)
        assert (assignment.hidden, assignment.most_tries) == (True, 3)
    edit({"rules": "1"})
    assert (assignment.required_parts, assignment.hidden, assignment.most_tries) == ([], False, None)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"deadline": "2090-01-10T09:00"}, "must open before its deadline"),
        ({"most_tries": "2.5"}, "Must be a whole number"),
        ({"most_tries": "-1"}, "Must be at least 0"),
        ({"lab_number": "1" * 21}, "at most 20 characters"),
        ({"instructions": "Measure twice." * 1000}, "at most 10000 characters"),
        ({"required_parts": ["cooling"]}, "not one of the available choices"),
    ],
)
def test_a_bad_rule_is_named_and_nothing_is_lost(assignment, edit, fields, cause):
    page = edit(RULES | fields).text
    assert cause in page
    assert "Measure twice." in page
    assert assignment.instructions == ""


def test_hiding_work_that_is_begun_says_what_becomes_of_it(assignment, edit):
    make_work(assignment, typed={"z1": "2"})
    assert "Their drafts are kept" in edit(RULES).text


@pytest.mark.parametrize(("kind", "parts"), [("worm-lab", ["conclusions"]), ("spur", [])])
def test_a_new_lab_requires_conclusions_and_can_start_hidden(assignment, teacher, kind, parts):
    details = {"kind": kind, "mode": "assisted", "team_size": "1", "hidden": "on"}
    teacher.post(f"/courses/{assignment.course_id}/assignments/new/", details)
    new = Assignment.objects.latest("pk")
    assert (new.required_parts, new.hidden) == (parts, True)


def test_a_new_courses_lab_requires_conclusions(teacher):
    teacher.post("/courses/new/", {"title": "Second", "language": "uk", "time_zone": "UTC"})
    assert Assignment.objects.get(course__title="Second").required_parts == ["conclusions"]


def test_the_list_of_work_has_the_number_and_the_instructions(assignment, edit):
    edit(RULES | {"hidden": "", "opens_at": ""})
    page = client_of(student_of(make_work(assignment))).get(assignment.course.get_absolute_url()).text
    assert "Laboratory work No. 3" in page
    assert 'href="https://example.org/manual"' in page
