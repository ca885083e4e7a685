import json

import pytest
from django.core.serializers.json import DjangoJSONEncoder
from django.urls import reverse

from gearlab.classroom.accounts.models import Role
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.privacy.erasure import erase
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.privacy.record import record_of
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.scores.standing import standing_scores
from gearlab.classroom.teams.changes import move
from tests.support.classroom import client_of, make_assignment, make_user
from tests.support.review import colleague_in, decide, hand_in_as, screen, teacher_of
from tests.support.scores import change_rules, exported, grade, preview, settle, words

pytestmark = pytest.mark.django_db


@pytest.fixture
def version():
    assignment = make_assignment(title="Lab", team_size=2, defence_points=10)
    version = hand_in_as(assignment, "Alder")
    move(
        assignment,
        enrol(assignment.course, make_user("birch", last_name="Birch")),
        version.submission.team[0],
    )
    return version


def page_form(version):
    form = {"top": "10.00"}
    for box, standing, shown in screen(version).context["defence_form"].rows():
        form |= {
            box.name: shown,
            f"shown-{box.name}": shown,
            f"seen-{box.name}": standing.pk if standing else "",
        }
    return form


def defend(version, *texts, form=None, client=None):
    """None leaves a box as it is."""
    pairs = zip(version.submission.team, texts, strict=True)
    typed = {f"defence-{each.pk}": text for each, text in pairs if text is not None}
    client = client or teacher_of(version.submission.assignment)
    return client.post(
        reverse("scores:defence", args=[version.receipt]), (form or page_form(version)) | typed
    )


def defences(version):
    return [each.defence and each.defence.score for each in standing_scores(version.submission.assignment)]


def test_each_member_has_their_own_score_and_sees_no_other(version):
    grade(version)
    defend(version, "7,25", "9.75")
    course = version.submission.assignment.course
    for address in (version.get_absolute_url(), course.get_absolute_url()):
        page = words(client_of(version.submission.team[0].student).get(address))
        assert ("Your oral defence: 7.25 / 10" in page, "9.75" in page) == (True, False)
    head, *rows = exported(course)
    assert head[5:10] == [
        *("Lab (out of 100)", "Total (out of 100)", "Lab: state"),
        *("Lab: defence (out of 10)", "Total with defences (out of 110)"),
    ]
    assert [row[5:10] for row in rows] == [
        ["100", "100", "Accepted", "7.25", "107.25"],
        ["100", "100", "Accepted", "9.75", "109.75"],
    ]
    assert "109.75" in teacher_of(version.submission.assignment).get(f"/courses/{course.pk}/gradebook/").text


def test_the_score_follows_the_student_out_of_the_team(version):
    defend(version, "7", "9")
    move(version.submission.assignment, version.submission.team[1], None)
    assert defences(version) == [7, 9]


def test_an_emptied_box_takes_the_score_back(version):
    defend(version, "0", "9")
    defend(version, None, "")
    assert defences(version) == [0, None]


@pytest.mark.parametrize("text", ["11", "-1", "good", "1.234"])
def test_a_bad_score_saves_nothing_and_loses_nothing(version, text):
    page = defend(version, "7", text)
    assert (defences(version), 'value="7"' in page.text, "finding error" in page.text) == (
        [None, None],
        True,
        True,
    )


def test_two_instructors_score_side_by_side_and_neither_overwrites_unseen(version):
    form, colleague = page_form(version), client_of(colleague_in(version.submission.assignment))
    defend(version, "7", None, form=form, client=colleague)
    for _ in range(2):  # a double click
        assert defend(version, None, "9", form=form).status_code == 302
    assert defend(version, "5", "9", form=form).status_code == 409
    assert (defences(version), Defence.objects.count()) == ([7, 9], 2)


def test_a_new_maximum_is_regraded_like_any_change(version):
    assignment = version.submission.assignment
    defend(version, "7", "9")
    change_rules(assignment, defence_points=20)
    assert exported(assignment.course)[1][8:] == ["7", "7", "Lab: scored out of 10"]
    first, second = preview(assignment)
    settle(assignment, [first])
    settle(assignment, [second], action="keep")
    assert ([each.defence for each in standing_scores(assignment)], preview(assignment)) == (
        [(14, 20), (9, 10)],
        [],
    )


def test_export_and_erasure_cover_the_scores(version):
    colleague, head = colleague_in(version.submission.assignment), make_user("head", Role.ADMINISTRATOR)
    defend(version, "7.25", "9.75", client=client_of(colleague))
    alder = version.submission.team[0].student
    held = json.dumps(record_of(Holdings(alder))["enrolments"], cls=DjangoJSONEncoder)
    assert ('"7.25"' in held, '"9.75"' in held) == (True, False)
    erase(alder, head)
    erase(colleague, head)
    assert [(each.score, "Colleague" in str(each.instructor)) for each in Defence.objects.all()] == [
        (9.75, False)
    ]


def test_scores_sent_with_a_decision_are_saved_with_it_or_not_at_all(version):
    form = page_form(version)
    box = next(name for name in form if name.startswith("defence-"))
    refused = decide(version, score="80", **form | {box: "11"})
    assert refused.context["defence_form"].errors.keys() == {box}
    assert decide(version, score="80", rules="earlier", **form | {box: "7"}).status_code == 409
    assert not Defence.objects.exists()
    assert not version.reviews.exists()
    decide(version, score="80", **form | {box: "7"})
    assert (Defence.objects.get().score, version.reviews.get().score) == (7, 80)
