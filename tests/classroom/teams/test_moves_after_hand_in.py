from decimal import Decimal
from types import SimpleNamespace

import pytest
from django.urls import reverse

from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.exports.gradebook import Gradebook
from gearlab.classroom.people.changes import remove_students
from gearlab.classroom.photos.changes import attach
from gearlab.classroom.photos.models import Photo
from gearlab.classroom.submissions.decisions import accept, send_back
from gearlab.classroom.submissions.drafts import start
from gearlab.classroom.submissions.withdrawal import withdraw_version
from gearlab.classroom.teams.changes import invite, join, leave, move
from tests.support.classroom import client_of, hand_in, make_assignment, make_user, saved, type_into
from tests.support.photos import phone_photo


@pytest.fixture
def team(db):
    lab = make_assignment(team_size=3)
    ann, bob, eve = (enrol(lab.course, make_user(login)) for login in ("ann", "bob", "eve"))
    work = start(lab, ann)
    join(invite(work), bob)
    attach(work, phone_photo())
    return SimpleNamespace(
        lab=lab, work=work, ann=ann, bob=bob, eve=eve, teacher=lab.course.instructors.get()
    )


def scores(team):
    return [line.results[0].score for line in Gradebook(team.lab.course).all_lines()]


def move_on_page(team, student, teammate=None):
    form = {"student": student.pk, "teammate": teammate.pk if teammate else ""}
    return client_of(team.teacher).post(reverse("teams:list", args=[team.lab.pk]), form, follow=True).text


def test_a_move_that_changes_a_score_says_so_and_moving_back_undoes_it(team):
    accept(hand_in(team.work), team.teacher, Decimal(88))
    assert "Sample Bob had 88 and now has no score" in move_on_page(team, team.bob)
    assert scores(team) == [88, None, None]
    assert "Sample Bob had no score and now has 88" in move_on_page(team, team.bob, team.ann)
    assert scores(team) == [88, 88, None]
    assert (team.work.photos.count(), team.work.former_authors.count(), team.work.set_aside.count()) == (
        1,
        0,
        0,
    )


def test_one_who_is_moved_out_keeps_their_receipt_and_sees_nothing_newer(team):
    first = hand_in(team.work)
    send_back(first, team.teacher, "Measure again")
    move(team.lab, team.bob, None)
    second = hand_in(team.work, {"conclusions": "Ann's alone"})
    bob = client_of(team.bob.student)
    page = bob.get(first.get_absolute_url()).text
    assert "Measure again" in page
    assert second.receipt not in page
    assert bob.get(reverse("photos:picture", args=[team.work.photos.get().pk, "small"])).status_code == 200
    withdraw = reverse("submissions:withdraw", args=[first.receipt])
    for closed in (second.get_absolute_url(), team.work.get_absolute_url(), withdraw):
        assert bob.get(closed).status_code == 404
    assert bob.post(withdraw).status_code == 404


def test_one_who_is_moved_out_cannot_withdraw_the_teams_work(team):
    version = hand_in(team.work)
    move(team.lab, team.bob, None)
    assert (
        client_of(team.bob.student).post(reverse("submissions:withdraw", args=[version.receipt])).status_code
        == 404
    )
    version.refresh_from_db()
    assert version.withdrawn_at is None


def test_one_who_leaves_takes_a_copy_of_the_photos(team):
    own = leave(team.work, team.bob)
    assert bytes(Photo.objects.in_draft(own).get().content) == bytes(team.work.photos.get().content)


def test_a_draft_brought_into_a_graded_team_can_still_be_read(team):
    accept(hand_in(team.work), team.teacher, Decimal(88))
    type_into(start(team.lab, team.eve), {"conclusions": "Eve's own words"})
    move(team.lab, team.eve, team.ann)
    assert "own words" in client_of(team.eve.student).get(team.lab.course.get_absolute_url()).text


def test_a_draft_keeps_its_variant_when_its_author_is_paired_with_one_who_has_not_started(team):
    own = start(team.lab, team.eve)
    type_into(own, {"z2": "40"})
    newcomer = enrol(team.lab.course, make_user("zoe"))
    move(team.lab, team.eve, newcomer)
    assert own.team == [team.eve, newcomer]


def test_text_too_long_for_the_teams_draft_is_set_aside(team):
    type_into(team.work, {"conclusions": "a" * 45_000, "z1": "1" * 45_000})
    type_into(start(team.lab, team.eve), {"z2": "2" * 45_000})
    join(invite(team.work), team.eve)
    assert "z2" not in saved(team.work)
    assert team.work.set_aside.get().typed == {"z2": "2" * 45_000}


def test_removal_from_the_course_leaves_the_teams_score_and_is_undone_whole(team):
    version = hand_in(team.work)
    remove_students(team.lab.course.enrolments.filter(pk=team.ann.pk))
    teacher = client_of(team.teacher)
    assert version.get_absolute_url() in teacher.get(team.lab.course.get_absolute_url()).text
    accept(version, team.teacher, Decimal(88))
    assert scores(team) == [88, None]
    teacher.post(reverse("people:bring-back", args=[team.ann.pk]))
    assert scores(team) == [88, 88, None]


@pytest.mark.parametrize("by_instructor", [True, False])
def test_the_only_author_of_withdrawn_work_joins_a_team_and_keeps_the_receipt(db, by_instructor):
    lab = make_assignment(team_size=2)
    ann, bob = (enrol(lab.course, make_user(login)) for login in ("ann", "bob"))
    work, version = start(lab, ann), hand_in(start(lab, bob))
    withdraw_version(version)
    if by_instructor:
        move(lab, bob, ann)
    else:
        join(invite(work), bob)
    assert start(lab, bob) == work
    assert saved(work)["z2"] == "32"
    assert "Withdrawn on" in client_of(bob.student).get(version.get_absolute_url()).text
