"""A limit on the tries of self-calculation."""

import re

import pytest
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st

from calculations.marking import self_calculation
from calculations.marking.checks import record_check
from calculations.worm.lab import WORM_LAB
from gearlab.classroom.courses.models import Mode
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.tries import NotCheckedError, check_answers
from gearlab.classroom.submissions.withdrawal import withdraw_version
from gearlab.classroom.teams import changes
from tests.support.answers import READINGS, answers, by_hand
from tests.support.classroom import (
    client_of,
    draft_form,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    student_of,
    type_into,
)
from tests.support.pdf import pdf_text
from tests.support.together import at_once

BOXES = {f"{key}_1" if key[0] != "z" else key: str(value) for key, value in READINGS.items()}
# u = 37/2, and m = 6.3.
ONE_RIGHT_ONE_WRONG = {**BOXES, "own_u": "18.5", "own_m": "7"}
A_MARK = re.compile(
    r"Right[.,]|Wrong\.|>(right|wrong)\b[^<]*</td>|Marks earned: [1-9]|\d (mm )?\s*(right|wrong)\b"
)


@pytest.fixture
def work(db):
    assignment = make_assignment(mode=Mode.SELF_CALCULATION, most_tries=2, team_size=3)
    return make_work(assignment, typed=ONE_RIGHT_ONE_WRONG)


def fresh(work):
    return Submission.objects.with_draft().get(pk=work.pk)


def press_check(work):
    return client_of(student_of(work)).post(
        work.get_absolute_url(), draft_form({}, action="check"), follow=True
    )


def shown(work):
    work = fresh(work)
    marks = form_of(work, work.draft.typed).sheet.marks
    return {mark.quantity.key: mark.grade for mark in marks if mark.value is not None}


def draft_texts(work):
    client, saving = (
        client_of(student_of(work)),
        draft_form({"edits": "{}", "have": "", "unfolded": "working"}),
    )
    return [
        client.get(work.get_absolute_url()).text,
        client.post(work.get_absolute_url(), draft_form({}), follow=True).text,
        client.post(reverse("submissions:live", args=[work.pk]), ONE_RIGHT_ONE_WRONG).text,
        client.post(reverse("submissions:live", args=[work.pk]), {**ONE_RIGHT_ONE_WRONG, "have": ""}).text,
        client.post(reverse("submissions:save", args=[work.pk]), saving).text,
        pdf_text(client.get(reverse("submissions:preview", args=[work.pk])).content),
    ]


@pytest.mark.one_database
def test_no_route_of_a_draft_has_a_mark_until_a_try_is_used(work):
    assert not any(map(A_MARK.search, draft_texts(work)))
    assert "Tries left: 1 of 2" in press_check(work).text
    assert all(map(A_MARK.search, draft_texts(work)))
    assert fresh(work).tries == 1


@pytest.mark.one_database
def test_handing_in_and_withdrawing_shows_no_mark_though_the_instructor_has_them(work):
    summary = client_of(student_of(work)).get(reverse("submissions:summary", args=[work.pk])).text
    assert "Values not checked yet: 2" in summary
    version, client = hand_in(work, {}), client_of(student_of(work))
    pdf = client.get(reverse("submissions:pdf", args=[version.receipt, "en"]))
    receipt = client.get(version.get_absolute_url()).text
    assert version.steps_earned == 1
    assert A_MARK.search(client_of(instructor_of(work)).get(version.get_absolute_url()).text)
    withdraw_version(version)
    later = [client.get(each.get_absolute_url()).text for each in (version, work, work.assignment.course)]
    assert "not checked" in receipt
    assert not any(map(A_MARK.search, [summary, pdf_text(pdf.content), receipt, *later]))


def test_a_changed_value_loses_its_mark_and_the_others_keep_theirs(work):
    press_check(work)
    assert shown(work) == {"u": "right", "m": "wrong"}
    type_into(work, {"own_m": "6.3", "conclusions": "Done.", "overall_length": "300"})
    assert shown(work) == {"u": "right", "m": "unchecked"}
    type_into(work, {"z1": "4"})
    assert shown(work) == {"u": "unchecked", "m": "unchecked"}


def test_a_value_that_followed_from_a_slip_is_not_called_right_once_the_slip_is_mended(work):
    type_into(work, {"own_m": "6.3", "own_d1": "80", "own_da1": "92.6"})  # 80 + 2·6.3
    press_check(work)
    assert shown(work)["da1"] == "carried"
    type_into(work, {"own_d1": "78.75"})
    assert shown(work)["da1"] == "unchecked"


def test_the_limit_holds_until_the_instructor_raises_it_or_releases_the_values(work):
    for module in ("7", "8", "6.3"):
        type_into(work, {"own_m": module})
        page = press_check(work).text
    assert "You have no tries left" in page
    assert (fresh(work).tries, shown(work)["m"]) == (2, "unchecked")
    assignments = work.assignment.course.assignments
    assignments.update(most_tries=3)
    press_check(work)
    assert (fresh(work).tries, shown(work)["m"]) == (3, "right")
    type_into(work, {"own_m": "5"})
    assignments.update(released=True)
    assert shown(work)["m"] == "wrong"


@pytest.mark.parametrize("typed", [{}, {"z2": ""}, {"own_m": ""}, {"conclusions": "More words."}])
def test_a_check_that_can_say_nothing_new_is_free(work, typed):
    press_check(work)
    type_into(work, typed)
    assert "No try was used" in press_check(work).text
    assert fresh(work).tries == 1


@pytest.mark.django_db(transaction=True)
def test_teammates_who_press_together_use_one_try(work):
    def press():
        try:
            check_answers(work, attempt=1)
        except NotCheckedError:
            return "free"
        return "used"

    assert sorted(at_once(press, press)) == ["free", "used"]
    assert fresh(work).tries == 1


def test_changing_teams_gives_no_try_back(work):
    press_check(work)
    team = make_work(work.assignment, "friend")
    student = work.team[0]
    changes.join(changes.invite(team), student)
    assert fresh(team).tries == 1
    press_check(team)
    alone = changes.leave(team, student)
    assert (alone.tries, shown(alone)) == (2, {"u": "right", "m": "wrong"})


def test_the_instructor_sees_the_tries_used(work):
    press_check(work)
    version, client = hand_in(work, {}), client_of(instructor_of(work))
    for page in (version, work.assignment.course):
        assert "tries used:&nbsp;1" in client.get(page.get_absolute_url()).text


@given(st.sets(st.sampled_from(sorted(by_hand())), min_size=1))
def test_between_checks_right_and_wrong_values_look_alike(changed):
    def grades(own):
        calculator = self_calculation(WORM_LAB, withheld=True, last_check=check)
        sheet = calculator.calculate(READINGS | answers(checked | {key: own[key] for key in changed}))
        return [mark.grade for mark in sheet.marks], sheet.verdict.level, len(sheet.findings)

    right = by_hand()
    checked, wrong = ({key: value * factor for key, value in right.items()} for factor in (1.5, 3))
    check = record_check(
        self_calculation(WORM_LAB, withheld=False).calculate(READINGS | answers(checked)), []
    )
    assert grades(right) == grades(wrong)
