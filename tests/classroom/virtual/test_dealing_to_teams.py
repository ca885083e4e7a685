import pytest

from calculations.worm.bench import deal
from gearlab.classroom.assignments.student_view import open_student_view
from gearlab.classroom.courses.copying import copy_course
from gearlab.classroom.merging.changes import merge
from gearlab.classroom.submissions import reducers
from gearlab.classroom.submissions.drafts import start
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.teams import changes
from tests.support.classroom import (
    READINGS,
    client_of,
    draft_form,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    saved,
    student_of,
    type_into,
)
from tests.support.review import teacher_of
from tests.support.virtual import bench_state, readings_of, virtual_work

pytestmark = pytest.mark.django_db


def set_to(assignment, **fields):
    usual = {"kind": "worm-lab", "mode": "assisted", "team_size": "2", "top_score": "100"}
    answer = teacher_of(assignment).post(f"/assignments/{assignment.pk}/edit/", usual | fields)
    assignment.refresh_from_db()
    return answer


def choose(work, action, boxes=None):
    form = draft_form(boxes or {}, action=action, seen=work.revision)
    page = client_of(student_of(work)).post(work.get_absolute_url(), form, follow=True)
    work.refresh_from_db()
    return page.text


def test_a_lab_is_real_unless_set_otherwise_and_a_student_cannot_change_that():
    work = make_work()

    assert 'id="bench"' not in choose(work, "virtual")
    assert (work.virtual, work.seed, work.dealt) == (False, "", {})


def test_a_student_cannot_leave_the_bench_of_a_virtual_lab():
    assert 'id="bench"' in choose(virtual_work(), "real")


def test_a_seed_whose_reducer_is_taken_is_passed_over(monkeypatch):
    seeds = iter(["a", "a", "a", "b"])
    monkeypatch.setattr(reducers.secrets, "token_hex", lambda size: next(seeds))
    first = virtual_work()
    second = virtual_work(first.assignment, "second")

    assert [(each.seed, each.reducer) for each in (first, second)] == [("a", deal("a")), ("b", deal("b"))]


def test_switching_loses_no_typing_and_deals_no_new_reducer():
    work = make_work(make_assignment(reducers="choice"), typed=READINGS | {"ground": "on"})
    reducer = work.reducer

    assert 'id="bench"' in choose(work, "virtual", {"conclusions": "Typed last."})
    type_into(work, state := bench_state(opened=True))
    assert 'id="bench"' not in choose(work, "real")
    assert "opened" in choose(work, "virtual")
    assert saved(work) == READINGS | {"ground": "on", "conclusions": "Typed last."} | state
    assert start(work.assignment, work.team[0]).reducer == reducer


def test_handed_in_work_cannot_be_switched():
    work = make_work(make_assignment(reducers="choice"))
    hand_in(work)
    choose(work, "virtual")

    assert not work.virtual


def test_a_change_of_the_setting_moves_drafts_and_leaves_what_was_handed_in():
    assignment = make_assignment()
    draft, handed = make_work(assignment, typed=READINGS), make_work(assignment, "early")
    hand_in(handed)
    seen = []
    for setting in ("virtual", "choice", "", "real", "virtual"):
        set_to(assignment, reducers=setting)
        draft.refresh_from_db()
        seen.append((assignment.reducers, draft.virtual, draft.seed))

    assert [each[:2] for each in seen] == [
        *(("virtual", True), ("choice", True), ("choice", True), ("real", False), ("virtual", True))
    ]
    assert {each[2] for each in seen} == {draft.seed} != {""}
    assert saved(draft) == READINGS
    assert not Submission.objects.get(pk=handed.pk).virtual


def test_only_the_lab_can_be_virtual():
    work = virtual_work()
    assert set_to(work.assignment, reducers="imaginary").status_code == 200
    set_to(work.assignment, kind="spur", reducers="virtual")
    set_to(work.assignment, kind="spur", reducers="virtual")
    work.refresh_from_db()

    assert (work.assignment.reducers, work.virtual) == ("real", False)


def test_a_newcomer_takes_the_teams_reducer_and_keeps_it_on_leaving():
    team = virtual_work()
    own = virtual_work(team.assignment, "newcomer")
    newcomer, measured = own.team[0], readings_of(own)
    type_into(own, measured | bench_state(opened=True))
    code = changes.invite(team)

    assert 'id="other-reducer"' in client_of(newcomer.student).get(f"/team/{code.code}/").text
    changes.join(code, newcomer)
    assert saved(team) == {"conclusions": measured.pop("conclusions")}
    assert team.set_aside.get().typed == measured

    type_into(team, state := bench_state(closed=True))
    alone = changes.leave(team, newcomer)
    assert (alone.virtual, alone.reducer, saved(alone)["bench"]) == (True, team.reducer, state["bench"])
    version = hand_in(alone, readings_of(alone))
    assert 'id="same-reducer"' in teacher_of(team.assignment).get(version.get_absolute_url()).text


def test_merged_accounts_keep_the_reducer_of_the_work_that_counts():
    kept = virtual_work()
    other = virtual_work(kept.assignment, "again")
    type_into(kept, {"conclusions": "Begun."})
    type_into(other, readings_of(other))
    merge(
        student_of(kept), student_of(other), instructor_of(kept), kept.assignment.course, counting=[other.pk]
    )

    assert Submission.objects.get().reducer == other.reducer


def test_copies_of_the_course_keep_the_setting_and_deal_afresh():
    work = virtual_work()
    course = work.assignment.course
    view = open_student_view(course, instructor_of(work), with_hidden=False)
    tried = start(view.assignments.get(), view.enrolments.get())

    assert copy_course(course, "Next term").assignments.get().reducers == "virtual"
    assert tried.virtual
    assert tried.seed not in ("", work.seed)
    assert 'id="bench"' in client_of(instructor_of(work)).get(tried.get_absolute_url()).text
