from dataclasses import replace

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calculations.calculator import Exercise
from calculations.catalogue import CATALOGUE
from calculations.inputs import Choice, Flag
from calculations.text import Text
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.classroom.submissions.withdrawal import withdraw_version
from gearlab.classroom.teams.changes import move
from tests.support.classroom import client_of, hand_in, make_work, type_into
from tests.support.crowd import make_crowd
from tests.support.scores import grade


@pytest.fixture
def other_kind(monkeypatch):
    settings = (
        Choice(key="drive", label=Text("Drive"), options={"open": Text("Open"), "closed": Text("Closed")}),
        Flag(key="strict", label=Text("Strict"), default=True),
    )
    monkeypatch.setitem(
        CATALOGUE,
        "other",
        replace(CATALOGUE["worm-lab"], kind="other", settings=settings, exercise=Exercise()),
    )


def test_every_kind_in_the_catalogue_can_be_set(assignment, teacher, other_kind):
    for kind in CATALOGUE:
        form = {"kind": kind, "mode": "assisted", "team_size": "2"}
        page = teacher.post(f"/courses/{assignment.course.pk}/assignments/new/", form, follow=True)
        assert (page.context["assignment"].kind, page.context["assignment"].team_size) == (kind, 2)


def test_the_page_saves_numbers_as_people_type_them(assignment, edit):
    edit({"title": " Lab\0 2", "team_size": " 3", "top_score": "12,5", "setting-tolerance_scale": "1,5"})
    assert (assignment.title, assignment.team_size, assignment.top_score) == ("Lab 2", 3, 12.5)
    assert assignment.presets == {"tolerance_scale": 1.5}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("kind", "nothing"),
        ("mode", ""),
        ("team_size", "0"),
        ("team_size", "2.5"),
        ("top_score", "1e9999"),
        ("top_score", ""),
        ("setting-tolerance_scale", "6"),
        ("deadline", "tomorrow"),
    ],
)
def test_a_bad_value_is_refused_at_its_field(assignment, edit, name, text):
    assert f'<p class="finding error" id="id_{name}_error"' in edit({"title": "New", name: text}).text
    assert assignment.title == ""


def test_a_new_kind_brings_its_own_settings(assignment, edit, other_kind):
    page = edit({"kind": "other", "setting-tolerance_scale": "2"})
    assert (assignment.kind, assignment.presets) == ("other", {})
    assert '<option value="closed">' in page.text
    edit({"kind": "other", "setting-drive": "closed"})
    assert assignment.presets == {"drive": "closed", "strict": False}


def test_self_calculation_needs_a_kind_with_values_to_work_out(assignment, edit, other_kind):
    assert "only the assisted mode" in edit({"kind": "other", "mode": "self-calculation"}).text
    assert assignment.mode == "assisted"


def test_a_draft_with_only_photos_counts_as_one_draft(assignment, teacher):
    work = make_work(assignment)
    for digest in "ab":
        work.photos.create(first_version=1, digest=digest)
    assert "Drafts: 1" in teacher.get(f"/assignments/{assignment.pk}/delete/").text


def test_the_kind_is_fixed_once_anything_is_typed(assignment, edit, other_kind):
    make_work(assignment, typed={"z1": "2"})
    assert "Make a new assignment" in edit({"kind": "other"}).text
    assert assignment.kind == "worm-lab"


def test_the_team_size_cannot_fall_below_a_team(assignment, edit):
    edit({"team_size": "2"})
    move(assignment, *(make_work(assignment, login).team[0] for login in ("one", "two")))
    assert "already a team of 2" in edit({"team_size": "1"}).text
    assert assignment.team_size == 2


def test_one_button_releases_and_withholds_and_a_second_click_undoes_nothing(assignment, teacher, edit):
    edit({"mode": "self-calculation"})
    address = f"/assignments/{assignment.pk}/release/"
    teacher.post(address, {"released": "1"})
    assert "Withhold the right values" in teacher.post(address, {"released": "1"}, follow=True).text
    edit({"mode": "self-calculation"})
    assert assignment.released
    assert "Release the right values" in teacher.post(address, {"released": "0"}, follow=True).text


@pytest.mark.parametrize(
    ("mode", "is_open", "warned"),
    [("self-calculation", True, True), ("self-calculation", False, False), ("assisted", True, False)],
)
def test_open_calculators_are_pointed_out(assignment, teacher, edit, settings, mode, is_open, warned):
    settings.OPEN_CALCULATORS = is_open
    pages = edit({"mode": mode}), teacher.get(f"/courses/{assignment.course.pk}/assignments/")
    assert ["calculators are open to everyone" in page.text for page in pages] == [warned, warned]


def test_deleting_never_destroys_handed_in_work(assignment, teacher):
    hand_in(make_work(assignment))
    page = teacher.post(f"/assignments/{assignment.pk}/delete/", {"drafts": "0"})
    assert "Reports handed in: 1" in page.text
    assert (Assignment.objects.count(), Version.objects.count()) == (1, 1)


def test_deleting_destroys_only_the_drafts_that_it_warned_of(assignment, teacher):
    address, work = f"/assignments/{assignment.pk}/delete/", make_work(assignment)
    assert "Nobody has typed" in teacher.get(address).text
    type_into(work, {"z1": "2"})
    assert "Drafts: 1" in teacher.post(address, {"drafts": "0"}).text
    assert Submission.objects.count() == 1
    assert "no assignments" in teacher.post(address, {"drafts": "1"}, follow=True).text
    assert Submission.objects.count() == 0
    assert teacher.get(assignment.course.get_absolute_url()).status_code == 200


@pytest.mark.django_db
def test_a_bigger_class_makes_no_more_queries():
    def queries(size):
        assignment = make_crowd(size)
        course, teacher = assignment.course, client_of(assignment.course.instructors.get())
        Assignment.objects.update(team_size=2)
        students = list(course.enrolments.order_by("pk"))
        for host, guest in zip(students[::10], students[9::10], strict=True):
            move(assignment, guest, host)
            assignment.deadlines.create(enrolment=guest, moment="2030-01-01T00:00Z")
        with CaptureQueriesContext(connection) as made:
            teacher.get(f"/courses/{course.pk}/assignments/")
            teacher.get(f"/assignments/{assignment.pk}/edit/")
            teacher.get(f"/assignments/{assignment.pk}/teams/")
        return len(made)

    assert queries(10) == queries(60)


def test_the_list_counts_work_by_its_state_today(assignment, teacher):
    make_work(assignment, "opened")
    make_work(assignment, "typed", {"z1": "1"})
    _, accepted, withdrawn = (hand_in(make_work(assignment, name)) for name in ("ann", "bob", "cid"))
    grade(accepted)
    withdraw_version(withdrawn, writer=withdrawn.handed_in_by_id)
    [(_, works)] = teacher.get(f"/courses/{assignment.course.pk}/assignments/").context["assignments"]
    assert works == {"draft": 2, "submitted": 1, "accepted": 1}
