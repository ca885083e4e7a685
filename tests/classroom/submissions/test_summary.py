"""What students see is what they hand in."""

import re
from datetime import timedelta
from html import unescape

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from calculations.catalogue import CATALOGUE
from gearlab.classroom.courses.models import Assignment, Specimen
from gearlab.classroom.photos.changes import attach, detach
from gearlab.classroom.submissions import handing_in
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.classroom.submissions.withdrawal import withdraw_version
from gearlab.runtime.web.arrival import ARRIVED
from tests.support.classroom import (
    READINGS,
    add_teammate,
    client_of,
    draft_form,
    hand_in,
    make_assignment,
    make_work,
    saved,
    state_of,
    student_of,
    type_as,
    type_into,
)
from tests.support.photos import phone_photo
from tests.support.sheets import SHIFTED

pytestmark = pytest.mark.django_db
REFERENCE = CATALOGUE["worm-lab"].check(SHIFTED)
STOPPED = "Not handed in: the draft has changed since you saw it."


@pytest.fixture
def work():
    work = make_work(make_assignment(team_size=3), typed=READINGS)
    work.student, work.mate = student_of(work), add_teammate(work)
    return work


@pytest.fixture
def student(work):
    return client_of(work.student)


def address(work):
    return reverse("submissions:summary", args=[work.pk])


def hidden_fields(page):
    found = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page.text)
    return {name: unescape(value) for name, value in found}


def text_of(page, section):
    inside = re.search(rf'id="{section}".*?>(.*?)</section>', page.text, re.DOTALL)[1]
    return " ".join(unescape(re.sub("<[^>]+>", "", inside)).split())


def choose_specimen(work):
    specimen = Specimen.objects.create(course=work.assignment.course, name="No. 4", reference=REFERENCE)
    type_into(work, {"specimen": specimen.code})


CHANGES = {
    "Was: 32 Now: 33": lambda work: type_as(work.mate, work, {"z2": "33"}),
    "(Sample Mate) Was: — Now: Ours": lambda work: type_as(work.mate, work, {"conclusions": "Ours"}),
    "Was: 28 Now: —": lambda work: type_as(work.mate, work, {"b2_1": ""}),
    "The photos have changed.": lambda work: attach(work, phone_photo(), writer=work.mate.pk),
    "The team has changed.": lambda work: add_teammate(work, "third"),
    "variant have changed.": lambda work: Submission.objects.update(given={"z1": 1}),
    "assignment's settings.": lambda work: Assignment.objects.update(presets={"tolerance_scale": 2}),
}


def test_the_summary_shows_what_is_then_frozen(work, student):
    type_into(work, {"da2_1": "10,08", "conclusions": "Worn <b>teeth</b>\nand shaft"})
    attach(work, phone_photo())
    page = student.get(address(work))
    assert all(each in text_of(page, "typed") for each in ("37,8", "10,08", "Worn <b>teeth</b> and shaft"))
    assert all(each in page.text for each in ("Sample Mate, Sample Student", "Photo 1", "Hand in as it is"))
    assert state_of(work) == "draft"
    assert student.post(address(work), hidden_fields(page)).url == Version.objects.get().get_absolute_url()
    assert page.text.count('class="finding error"') == Version.objects.get().errors > 0


@pytest.mark.parametrize("said", CHANGES)
def test_any_change_since_the_summary_stops_it_and_is_shown(work, student, said):
    form = hidden_fields(student.get(address(work)))
    CHANGES[said](work)
    page = student.post(address(work), form)
    assert (page.status_code, state_of(work)) == (409, "draft")
    assert STOPPED in page.text
    assert said in text_of(page, "changes")
    student.post(address(work), hidden_fields(page))
    assert state_of(work) == ("draft" if "Now: —" in said else "submitted")


@pytest.mark.parametrize("said", CHANGES)
def test_the_drafts_own_form_stops_too(work, student, said):
    form = {**hidden_fields(student.get(work.get_absolute_url())), **READINGS, "action": "hand-in"}
    CHANGES[said](work)
    assert said in text_of(student.post(work.get_absolute_url(), form), "changes")
    assert state_of(work) == "draft"


def test_a_corrected_specimen_stops_it(work, student):
    choose_specimen(work)
    form = hidden_fields(student.get(address(work)))
    Specimen.objects.update(reference={**REFERENCE, "z2": 47})
    page = student.post(address(work), form)
    assert text_of(page, "changes").endswith("The instructor has changed the specimen's readings.")


def test_a_change_that_was_taken_back_does_not_stop_it(work, student):
    form = hidden_fields(student.get(address(work)))
    type_as(work.mate, work, {"z2": "33"})
    type_as(work.mate, work, {"z2": "32"})
    attach(work, phone_photo())
    detach(work, work.photos.get().pk)
    student.post(address(work), form)
    assert state_of(work) == "submitted"


def test_a_change_during_the_calculation_stops_it(work, student, monkeypatch):
    form, freeze = hidden_fields(student.get(address(work))), handing_in._freeze

    def interrupted(submission):
        type_as(work.mate, work, {"z2": "33"})
        return freeze(submission)

    monkeypatch.setattr(handing_in, "_freeze", interrupted)
    assert STOPPED in student.post(address(work), form).text
    assert not Version.objects.exists()


def test_a_page_with_the_earlier_script_stops_at_what_its_last_save_brought(work, student):
    type_as(work.mate, work, {"z2": "33"})
    answer = student.post(f"/work/{work.pk}/save", {"attempt": 1, "edits": "{}"}).json()
    form = draft_form(answer["typed"], shown=answer["typed"], seen=answer["revision"], action="hand-in")
    assert STOPPED in student.post(work.get_absolute_url(), form, follow=True).text
    student.post(work.get_absolute_url(), form)
    assert state_of(work) == "submitted"


def test_a_program_hands_in_what_it_saved_box_by_box(work, student):
    type_as(work.mate, work, {"z2": "33"})
    student.post(work.get_absolute_url(), draft_form({}, action="hand-in"))
    assert Version.objects.get().inputs["z2"] == 33


def test_missing_parts_and_lateness_are_named_and_do_not_stop_it(work, student):
    Assignment.objects.update(
        required_parts=["conclusions", "photos"], deadline=timezone.now() - timedelta(hours=1)
    )
    page = student.get(address(work))
    assert all(
        f"{part}: this part is required" in text_of(page, "missing") for part in ("onclusions", "Photos")
    )
    assert "The deadline has passed." in page.text
    student.post(address(work), hidden_fields(page))
    assert state_of(work) == "submitted"


def test_a_draft_that_cannot_be_calculated_lists_its_faults_and_has_no_button(work, student):
    type_into(work, {"z2": "", "da1_1": "3x"})
    page = student.get(address(work))
    assert all(f"?check#field-{key}" in page.text for key in ("z2", "da1"))
    assert 'value="hand-in"' not in page.text


def test_a_summary_from_before_a_withdrawal_does_not_hand_in_again(work, student):
    form = hidden_fields(student.get(address(work)))
    withdraw_version(hand_in(work))
    assert "withdrawn or returned" in student.post(address(work), form).text
    assert state_of(work) == "draft"


@pytest.mark.parametrize(("seconds", "state"), [(59, "submitted"), (60, "draft")])
def test_the_cut_off_goes_by_the_arrival_and_loses_no_typing(work, student, seconds, state):
    cut_off = timezone.now() - timedelta(hours=1)
    Assignment.objects.update(cut_off=cut_off)
    form = draft_form({"conclusions": "Last words"}, seen=work.revision, action="hand-in")
    page = student.post(work.get_absolute_url(), form, **{ARRIVED: cut_off + timedelta(seconds=seconds)})
    assert (state_of(work), saved(work)["conclusions"]) == (state, "Last words")
    assert ("Work is no longer taken" in page.text) == (state == "draft")


@pytest.mark.parametrize("snapshot", ["", "[]", "{}", '{"typed": {"z1": 1}, "facts": {}}'])
def test_a_damaged_snapshot_is_a_bad_request(work, student, snapshot):
    assert student.post(address(work), {"attempt": 1, "snapshot": snapshot}).status_code == 400


def test_the_number_of_queries_is_constant(work, student):
    def queries():
        with CaptureQueriesContext(connection) as made:
            student.get(address(work))
        return len(made)

    few = queries()
    add_teammate(work, "third")
    attach(work, phone_photo())
    withdraw_version(hand_in(work))
    assert queries() == few
