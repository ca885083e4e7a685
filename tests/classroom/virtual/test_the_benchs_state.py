import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from gearlab.classroom.submissions.decisions import send_back
from tests.support.classroom import (
    READINGS,
    add_teammate,
    client_of,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    saved,
    state_of,
    student_of,
    type_into,
)
from tests.support.virtual import bench_state, readings_of, save, virtual_work

pytestmark = pytest.mark.django_db


def test_two_people_at_one_bench_never_clash_and_the_later_move_of_each_part_stays():
    work = virtual_work()
    save(work, bench_state(20, packs={"worm": [0.5]}, off=["plug"]), user=add_teammate(work))
    stale = {"packs": {"worm": [0.2]}, "off": [], "chalk": {"teeth": [3]}, "at": {"packs": 10, "off": 30}}
    answer = save(work, {"bench": json.dumps(stale)}).json()
    merged = json.loads(answer["typed"]["bench"])

    assert answer["clashes"] == []
    assert (merged["packs"], merged["off"], merged["chalk"]) == ({"worm": [0.5]}, [], {"teeth": [3]})


@pytest.mark.parametrize(
    "text",
    [
        *("", "nonsense", "[]", "[" * 4000, "9" * 4900, '{"at": 3, "packs": []}', '{"at": {"packs": "x"}}'),
        *('{"packs": {"left": [NaN], "right": [[]], "worm": 1}}', '{"packs": {"left": [1e999, true, null]}}'),
    ],
    ids=range(9),
)
def test_a_damaged_state_is_the_bench_as_it_was_dealt(text):
    work = virtual_work()
    assert save(work, readings_of(work) | {"bench": text}, have="").json()["live"]["calculated"]
    truth = hand_in(work, {}).true_inputs

    assert truth["shims_left_after"] == pytest.approx(sum(work.reducer.packs.left))


def confirm_after(work, move):
    """The student opens the summary, a teammate makes the move, and the student hands in."""
    type_into(work, readings_of(work) | bench_state(opened=True))
    client, address = client_of(student_of(work)), f"/work/{work.pk}/hand-in/"
    mate = add_teammate(work)
    snapshot = client.get(address).context["summary"].snapshot.as_json()
    save(work, move, user=mate)
    return client.post(address, {"attempt": 1, "snapshot": snapshot})


def test_a_teammates_chalk_mark_does_not_stop_a_hand_in():
    work = virtual_work()
    confirm_after(work, bench_state(2, chalk={"teeth": [1]}))

    assert state_of(work) == "submitted"


def test_moved_shims_stop_a_hand_in_and_the_page_says_so():
    work = virtual_work()
    page = confirm_after(work, bench_state(2, packs={"left": []}))

    assert state_of(work) == "draft"
    assert "The shims on the virtual bench have been moved." in page.text


def test_an_open_summary_is_not_told_that_a_move_on_the_bench_is_an_edit():
    work = virtual_work()
    typed_at = save(work, {"z1": "2"}).json()["revision"]
    save(work, bench_state(opened=True))
    news = client_of(student_of(work)).get(f"/work/{work.pk}/news").json()

    assert (news["edited"], news["revision"]) == (typed_at, typed_at + 1)


def test_returned_work_comes_back_with_its_bench():
    work, state = virtual_work(), bench_state(off=["drain-plug"])
    version = hand_in(work, readings_of(work) | state)
    send_back(version, instructor_of(work), comment="Adjust it.")
    page = client_of(student_of(work)).get(work.get_absolute_url())

    assert page.context["bench"].state == saved(work)["bench"] == state["bench"]


def test_a_save_at_the_bench_takes_fewer_queries_than_a_real_one():
    real, virtual = make_work(make_assignment("other"), "real"), virtual_work()
    counts = []
    for work in (real, virtual):
        edits = {name: {"text": text, "seen": 0, "run": "", "count": 1} for name, text in typed().items()}
        client = client_of(student_of(work))
        with CaptureQueriesContext(connection) as queries:
            answer = client.post(
                f"/work/{work.pk}/save", {"attempt": 1, "edits": json.dumps(edits), "have": ""}
            )
        assert answer.json()["live"]["calculated"]
        counts.append(len(queries))

    assert counts[1] < counts[0]


def typed():
    return READINGS | {"overall_length": "300"} | bench_state(opened=True)
