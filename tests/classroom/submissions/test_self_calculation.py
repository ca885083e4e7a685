import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from gearlab.classroom.courses.models import Mode
from tests.support.answers import READINGS, answers, by_hand
from tests.support.browser import assert_usable, fill_in
from tests.support.classroom import (
    client_of,
    draft_form,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    saved,
    sign_in,
    student_of,
    type_into,
)
from tests.support.pdf import pdf_text

BOXES = {f"{key}_1" if key[0] != "z" else key: str(value) for key, value in READINGS.items()}
# The right values as any page could print them. Round ones, which the lab's own words may have, are left out.
SECRETS = re.compile(
    r"(?<![\d.,])(6[.,]3|12[.,]5|18[.,]5|0[.,]646\d*|78[.,]75|91[.,]35|63[.,]63|233[.,]10?|253[.,]85|9[.,]09\d*|19[.,]79\d*)(?!\d)"
)


@pytest.fixture
def work(db):
    return make_work(make_assignment(mode=Mode.SELF_CALCULATION))


def leaks(response):
    content = pdf_text(response.content) if response["Content-Type"] == "application/pdf" else response.text
    return SECRETS.findall(content)


def draft_responses(work, typed):
    type_into(work, typed)
    client = client_of(student_of(work))
    return [
        client.get(work.get_absolute_url()),
        client.get(work.get_absolute_url() + "?check&lang=uk"),
        client.post(reverse("submissions:live", args=[work.pk]), typed),
        client.post(
            reverse("submissions:save", args=[work.pk]),
            draft_form({"edits": "{}", "have": "", "unfolded": "working"}),
        ),
        client.get(reverse("submissions:preview", args=[work.pk])),
    ]


def version_responses(version, user):
    client = client_of(user)
    return [
        client.get(version.get_absolute_url(), follow=True),
        client.get(reverse("submissions:pdf", args=[version.receipt, "uk"])),
        client.get(reverse("submissions:drawing", args=[version.receipt, "mesh", "svg"])),
    ]


@pytest.mark.parametrize("blunder", [{}, {"da2_1": "262", "turns": "25", "aw_1": "160.2", "p_1": "19.7"}])
def test_no_right_value_is_in_any_response_to_a_draft(work, blunder):
    responses = draft_responses(work, {**BOXES, **blunder, "own_d1": "39.37", "own_m": "7"})
    assert [response.status_code for response in responses] == [200] * 5
    assert [leaks(response) for response in responses] == [[]] * 5
    assert "Wrong." in responses[0].text
    assert ("do not agree with one another" in responses[0].text) == bool(blunder)
    assert not any(re.search("/drawings/|/figure", response.text) for response in responses[:4])


@pytest.mark.one_database
def test_a_version_gives_the_right_values_to_the_instructor_and_after_release_to_the_student(work):
    version = hand_in(work, {**BOXES, "own_m": "7"})
    assert all(leaks(response) for response in version_responses(version, instructor_of(work)))
    before = version_responses(version, student_of(work))
    before.append(client_of(student_of(work)).get(work.assignment.course.get_absolute_url()))
    assert [(response.status_code, leaks(response)) for response in before] == [
        (200, []),
        (200, []),
        (404, []),
        (200, []),
    ]
    work.assignment.released = True
    work.assignment.save()
    assert all(leaks(response) for response in version_responses(version, student_of(work)))


def test_one_early_slip_costs_one_mark(work):
    own = {name: f"{value:.4f}" for name, value in answers(by_hand(m_raw=3.9)).items()}
    version = hand_in(work, {**BOXES, **own})
    assert (version.steps_earned, version.steps_marked, version.warnings) == (19, 20, 1)


def test_a_change_of_mode_loses_no_answer(work):
    type_into(work, {**BOXES, "own_m": "7"})
    work.assignment.mode = Mode.ASSISTED
    work.assignment.save()
    client = client_of(student_of(work))
    shown = client.get(work.get_absolute_url()).context["shown"]
    client.post(work.get_absolute_url(), {**draft_form(BOXES, seen=work.revision), "shown": shown})
    assert saved(work)["own_m"] == "7"


def test_marks_appear_beside_the_boxes_as_the_student_types(transactional_db, new_page):
    work = make_work(make_assignment(mode=Mode.SELF_CALCULATION), typed=BOXES)
    page = new_page()
    page.goto(work.get_absolute_url())
    sign_in(page, "student")
    fill_in(page, {"own_u": "18,5", "own_d1": "39,37", "own_da1": "51,97"})
    page.keyboard.press("Tab")
    expect(page.locator("#field-own_u .grade")).to_have_text("Right.")
    expect(page.locator("#field-own_d1 .grade")).to_have_text(
        "Wrong. That is the radius, and not the diameter."
    )
    expect(page.locator("#field-own_da1 .grade")).to_have_text("Right, given your earlier slip.")
    expect(page.locator("#live-summary")).to_contain_text("Marks earned: 2 of 20")
    assert_usable(page)


def test_the_instructor_is_warned_of_an_assisted_assignment_that_gives_the_answers(work):
    course, client = work.assignment.course, client_of(instructor_of(work))
    url = reverse("assignments:list", args=[course.pk])
    assert "type the same data" not in client.get(url).text
    course.assignments.create(title="Practice")
    assert "type the same data into “Practice”" in client.get(url).text
