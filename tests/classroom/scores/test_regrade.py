from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calculations import calculate
from gearlab.classroom.assignments.deadlines import set_deadline
from gearlab.classroom.courses.changes import enrol, group_named
from gearlab.classroom.courses.models import Enrolment
from gearlab.classroom.merging.changes import merge
from gearlab.classroom.scores.pending import pending_changes
from gearlab.classroom.scores.regrading import regrade
from gearlab.classroom.scores.signals import scores_changed
from gearlab.classroom.submissions.decisions import withdraw
from gearlab.classroom.submissions.models import FrozenSheet, Review
from gearlab.classroom.teams.changes import move
from tests.support.classroom import READINGS, client_of, instructor_of, make_assignment, make_user, student_of
from tests.support.crowd import make_crowd
from tests.support.review import WRITTEN, colleague_in, decide, hand_in_as, screen, teacher_of
from tests.support.scores import (
    change_rules,
    form_of,
    grade,
    preview,
    regrade_url,
    settle,
    shown_score,
    words,
)
from tests.support.together import at_once

pytestmark = pytest.mark.django_db

RUBRIC = [["Checks", "50", "checks"], ["Conclusions", "40", "conclusions"], ["On time", "10", "on-time"]]


def days_ago(days):
    return timezone.now() - timedelta(days=days)


def graded(by_hand=None, typed=WRITTEN, **rules):
    assignment = make_assignment(**rules)
    version = hand_in_as(assignment, "Alder", typed)
    grade(version, by_hand)
    return assignment, version


def late_work(by_hand=None, **rules):
    """In its third day."""
    return graded(by_hand, deadline=days_ago(2.5), **rules)


def extend(assignment, version):
    set_deadline(assignment, version.submission.team[0], days_ago(-1))


def move_the_deadline(assignment, version):
    change_rules(assignment, deadline=days_ago(-1))


def move_to_a_later_group(assignment, version):
    set_deadline(assignment, group := group_named(assignment.course, "ІМ-22"), days_ago(-1))
    assert not preview(assignment)
    Enrolment.objects.update(group=group)


def add_a_teammate_with_more_time(assignment, version):
    set_deadline(assignment, mate := enrol(assignment.course, make_user("mate")), days_ago(-1))
    assert not preview(assignment)
    move(assignment, mate, version.submission.team[0])


@pytest.mark.parametrize(
    "change", [extend, move_the_deadline, move_to_a_later_group, add_a_teammate_with_more_time]
)
def test_more_time_changes_nothing_until_it_is_applied(change):
    assignment, version = late_work(penalty_per_day=4, team_size=2)
    assert not preview(assignment)
    change(assignment, version)
    assert shown_score(version) == "88 / 100, late"
    for page in ("", "gradebook/"):
        assert (
            regrade_url(assignment) + '"'
            in teacher_of(assignment).get(f"/courses/{assignment.course_id}/{page}").text
        )
    settle(assignment, note="Ill <b>that</b> week")
    assert (shown_score(version), preview(assignment)) == ("100 / 100", [])
    record = "Regraded: 88 / 100 → 100 / 100. The work is no longer late. Ill <b>that</b> week"
    assert record in words(client_of(student_of(version.submission)).get(version.get_absolute_url()))
    assert f"{record} Sample Teacher" in words(teacher_of(assignment).get(regrade_url(assignment)))


@pytest.mark.parametrize(
    ("rules", "score"),
    [
        ({"penalty_per_day": 4}, 88),
        ({"penalty_per_day": 4, "rubric": RUBRIC}, 88),
        ({"penalty_per_day": 2, "rubric": RUBRIC}, 90),
        ({"penalty_per_day": 60}, 0),
    ],
)
def test_lateness_is_charged_once_and_never_below_zero(rules, score):
    assignment, version = late_work(**rules)
    assert (shown_score(version), preview(assignment)) == (f"{score} / 100, late", [])
    extend(assignment, version)
    settle(assignment)
    assert shown_score(version) == "100 / 100"


def test_the_penalty_has_a_line_of_its_own_and_follows_its_rate():
    assignment, version = late_work({"Score": 80}, penalty_per_day=4)
    receipt = client_of(student_of(version.submission)).get(version.get_absolute_url())
    assert "Penalty for lateness: −12. Days late: 3." in words(receipt)
    change_rules(assignment, penalty_per_day=1)
    settle(assignment)
    assert shown_score(version) == "77 / 100, late"


def test_a_waived_penalty_stays_waived():
    assignment, version = late_work({"Penalty for lateness": ""}, penalty_per_day=4)
    change_rules(assignment, penalty_per_day=5)
    assert preview(assignment)[0].needs_a_look
    settle(assignment, action="all")
    assert shown_score(version) == "100 / 100, late"


def test_points_taken_by_hand_for_lateness_are_pointed_out_and_kept():
    assignment, version = late_work({"Score": 70})
    extend(assignment, version)
    [change] = preview(assignment)
    assert (change.needs_a_look, change.new.score) == (True, 70)


def test_a_perfect_score_stays_perfect_under_a_changed_rubric():
    old = [["Checks", "7.5", "checks"], ["Conclusions", "5", "instructor"]]
    assignment, version = graded(rubric=old, top_score=Decimal("12.5"))
    change_rules(
        assignment, rubric=[["Data", "10", "checks"], ["Conclusions", "10", "instructor"]], top_score=20
    )
    assert shown_score(version) == "12.5 / 12.5"
    settle(assignment)
    assert shown_score(version) == "20 / 20"


@pytest.mark.parametrize(
    ("rubric", "top", "score", "needs_a_look"),
    [
        ([["Checks", "12", "checks"], ["Conclusions", "8", "conclusions"]], 20, "18 / 20", False),
        ([["Checks", "50", "checks"], ["Conclusions", "50", "instructor"]], 100, "87.5 / 100", False),
        ([["Checks", "90", "checks"], ["On time", "10", "on-time"]], 100, "100 / 100", True),
        ([], 9, "8 / 9", False),
    ],
)
def test_points_given_by_hand_keep_their_share(rubric, top, score, needs_a_look):
    assignment, version = graded({"Conclusions": 30}, rubric=RUBRIC)
    change_rules(assignment, rubric=rubric, top_score=top)
    assert preview(assignment)[0].needs_a_look is needs_a_look
    settle(assignment)
    assert (shown_score(version), preview(assignment)) == (score, [])


def test_a_renamed_criterion_keeps_its_points():
    assignment, version = graded({"Sketh": 60}, rubric=[["Sketh", "100", "instructor"]])
    change_rules(assignment, rubric=[["Sketch", "100", "instructor"]])
    settle(assignment, action="all")
    assert shown_score(version) == "60 / 100"


def test_a_whole_score_given_by_hand_is_not_split_by_a_new_rubric():
    assignment, version = graded({"Score": 7}, top_score=10)
    change_rules(assignment, rubric=RUBRIC, top_score=100)
    assert preview(assignment)[0].needs_a_look
    settle(assignment)
    assert (shown_score(version), preview(assignment)) == ("70 / 100", [])


def test_a_new_criterion_that_needs_judging_is_settled_on_the_review_screen():
    assignment, version = graded({"Checks": 45}, READINGS, rubric=RUBRIC)
    change_rules(
        assignment,
        rubric=[["Checks", "100", "checks"], *RUBRIC[1:], ["Drawing", "50", "instructor"]],
        top_score=200,
    )
    assert "Left alone" in settle(assignment).text
    grade(version, {"Drawing": 25})
    assert (shown_score(version), preview(assignment)) == ("125 / 200", [])


def test_a_newly_required_part_is_pointed_out():
    assignment, version = graded(rubric=[["Checks", "80", "checks"], ["Whole", "20", "parts"]])
    change_rules(assignment, required_parts=["conclusions"])
    assert not preview(assignment)
    change_rules(assignment, required_parts=["conclusions", "photos"])
    settle(assignment)
    assert shown_score(version) == "80 / 100"


def test_a_kept_score_is_recorded_and_not_offered_until_the_next_change():
    assignment, version = late_work(penalty_per_day=4)
    extend(assignment, version)
    assert "The score is kept as it was." in settle(assignment, action="keep").text
    assert (shown_score(version), preview(assignment)) == ("88 / 100, late", [])
    change_rules(assignment, top_score=10)
    assert preview(assignment)[0].new.score == 10


def test_a_change_that_is_taken_back_leaves_nothing_to_regrade():
    assignment, _ = graded(rubric=RUBRIC)
    for rubric, count in ((RUBRIC, 0), (RUBRIC[:2], 1), (RUBRIC[::-1], 0)):
        change_rules(assignment, rubric=rubric)
        assert len(preview(assignment)) == count


def with_a_miscounted_specimen():
    assignment = make_assignment(rubric=[["Checks", "80", "checks"], ["Specimen", "20", "specimen"]])
    right = dict(calculate("worm-lab", {"z1": 1, "z2": 32, "da1": 37.8, "da2": 100.8, "b2": 28}).inputs)
    specimen = assignment.course.specimens.create(name="Sample", reference={**right, "z2": 31})
    version = hand_in_as(assignment, "Alder", {**WRITTEN, "specimen": specimen.code})
    return assignment, version, lambda: assignment.course.specimens.update(reference=right)


def test_a_corrected_specimen_regrades_and_leaves_the_sheet_frozen():
    assignment, version, correct = with_a_miscounted_specimen()
    frozen = FrozenSheet.objects.get().data
    grade(version)
    assert "specimen was corrected" not in screen(version).text
    assert not preview(assignment)
    correct()
    assert shown_score(version) == "80 / 100"
    settle(assignment)
    assert (shown_score(version), FrozenSheet.objects.get().data) == ("100 / 100", frozen)
    for page in (screen(version), client_of(student_of(version.submission)).get(version.get_absolute_url())):
        assert "The readings agree with it now." in page.text


def test_a_corrected_specimen_clears_work_that_is_not_graded_yet():
    assignment, version, correct = with_a_miscounted_specimen()
    queue = assignment.course.get_absolute_url()
    assert "Errors: 1" in teacher_of(assignment).get(queue).text
    correct()
    page = teacher_of(assignment).get(queue)
    assert ("Errors:" in page.text, page.context["clean"]) == (False, 1)
    grade(version)
    assert shown_score(version) == "100 / 100"


@pytest.mark.parametrize("meanwhile", ["rules", "decision", "regrade"])
def test_a_stale_preview_applies_nothing(meanwhile):
    assignment, version = graded()
    change_rules(assignment, top_score=20)
    shown = preview(assignment)
    {
        "rules": lambda: change_rules(assignment, top_score=30),
        "decision": lambda: grade(version, {"Score": 5}),
        "regrade": lambda: settle(assignment, action="keep", client=client_of(colleague_in(assignment))),
    }[meanwhile]()
    before = Review.objects.count()
    assert "Left alone" in settle(assignment, shown).text
    assert Review.objects.count() == before


@pytest.mark.django_db(transaction=True)
def test_two_instructors_at_once_regrade_once():
    assignment, version = graded()
    change_rules(assignment, top_score=20)
    tokens = [each.token for each in pending_changes(assignment)]
    people = (instructor_of(version.submission), colleague_in(assignment))
    results = at_once(*(lambda each=each: regrade(assignment, each, tokens) for each in people))
    assert (sorted(results), Review.objects.count()) == ([0, 1], 2)


def test_a_review_screen_left_open_does_not_charge_for_an_extended_deadline():
    assignment = make_assignment(deadline=days_ago(2.5), penalty_per_day=4)
    version = hand_in_as(assignment, "Alder")
    typed = form_of(version)
    extend(assignment, version)
    assert (decide(version, **typed).status_code, Review.objects.count()) == (409, 0)


def test_the_record_of_a_regrade_cannot_be_undone():
    assignment, _ = graded()
    change_rules(assignment, top_score=20)
    settle(assignment)
    assert not withdraw(Review.objects.last())


def test_the_signal_follows_each_change_of_a_score(django_capture_on_commit_callbacks):
    assignment, version = graded(team_size=2)
    alder, mate, heard = version.submission.team[0], enrol(assignment.course, make_user("mate")), []

    def listen(assignment, enrolments, **details):
        heard.append((assignment, sorted(enrolments)))

    def signals_of(action):
        heard.clear()
        with django_capture_on_commit_callbacks(execute=True):
            action()
            assert not heard
        return heard

    scores_changed.connect(listen)
    both = (assignment.pk, [alder.pk, mate.pk])
    assert signals_of(lambda: move(assignment, mate, alder)) == [(assignment.pk, [mate.pk])]
    assert signals_of(lambda: change_rules(assignment, top_score=20)) == []
    assert signals_of(lambda: settle(assignment)) == [both]
    assert signals_of(lambda: grade(version, {"Score": 5})) == [both]
    assert signals_of(lambda: withdraw(Review.objects.last())) == [both]
    assert (assignment.pk, [mate.pk]) in signals_of(lambda: move(assignment, mate, None))
    twin = enrol(assignment.course, make_user("twin", last_name="Alder"))
    teacher = instructor_of(version.submission)
    merged = signals_of(lambda: merge(twin.student, alder.student, teacher, assignment.course))
    assert (assignment.pk, [twin.pk]) in merged


def test_30_students_and_300_take_the_same_queries():
    def queries(students):
        assignment = make_crowd(students)
        Review.objects.update(top_score=90)
        client = teacher_of(assignment)
        with CaptureQueriesContext(connection) as made:
            assert len(client.get(regrade_url(assignment)).context["changes"]) == students / 5
        count = len(made)
        settle(assignment)
        with CaptureQueriesContext(connection) as made:
            client.get(regrade_url(assignment))
        return count, len(made)

    assert queries(30) == queries(300)
