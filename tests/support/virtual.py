"""Work on virtual reducers, for the tests that may know the truth."""

import json

from calculations.worm.bench import deal
from tests.support.classroom import client_of, make_assignment, make_work, student_of


def virtual_work(assignment=None, login="student", *, seed=None):
    """With a `seed`, the reducer is that one in place of a secret one."""
    work = make_work(assignment or make_assignment(reducers="virtual", team_size=2), login)
    if seed is not None:
        work.seed, work.dealt = seed, deal(seed).as_json()
        work.save()
    return work


def readings_of(work):
    """The five required values and the centre distance, to the caliper's step."""
    shape = work.reducer.shape
    sizes = {f"{key}_1": f"{round(getattr(shape, key) * 20) / 20:g}" for key in ("da1", "da2", "b2", "aw")}
    return {"z1": str(shape.z1), "z2": str(shape.z2), **sizes, "conclusions": "The pair is standard."}


def bench_state(time=1, **parts):
    """The text of the bench's box, after these parts were changed at that time."""
    return {"bench": json.dumps({**parts, "at": dict.fromkeys(parts, time)})}


def save(work, typed, *, seen=0, user=None, **asked):
    """The answer to the page's own save."""
    edits = {name: {"text": text, "seen": seen, "run": "", "count": 1} for name, text in typed.items()}
    form = {"attempt": work.versions.count() + 1, "edits": json.dumps(edits), **asked}
    return client_of(user or student_of(work)).post(f"/work/{work.pk}/save", form)
