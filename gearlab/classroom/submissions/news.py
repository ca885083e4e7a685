"""What an open page is told of the changes that others make to its work.

The page asks every few seconds, with the `Position` that it has reached. Nearly always nothing has
changed, and finding that out takes one small query.
"""

import json
from typing import Any, NamedTuple

from django.db.models import BigIntegerField

from gearlab.classroom.submissions.models import Author, Submission
from gearlab.classroom.submissions.snapshots import digest
from gearlab.classroom.submissions.stamps import PHOTOS, TRY, WITHDRAWAL, Stamps, by_teammates, stamp_of
from gearlab.public.bench.bench import STATE_BOX


class Position(NamedTuple):
    """How far a piece of work has come. `setup` is a digest of its team, its variant and its reducer.

    Only the server can make that digest. So a page that has it may hear "no change" without the two
    further queries of a sign-in.
    """

    revision: int
    state: str
    setup: str


def current_position(work: int) -> Position | None:
    if work > BigIntegerField.MAX_BIGINT:  # it comes from an address, and would overflow in SQLite
        return None
    authors = Author.objects.filter(submission=work).order_by("enrolment_id")
    columns = (f"submission__{name}" for name in ("revision", "state", "given", "virtual"))
    rows = authors.values_list("enrolment", *columns)
    if not rows:
        return None
    _, revision, state, given, virtual = rows[0]
    return Position(revision, state, _setup(work, [row[0] for row in rows], given, virtual=virtual))


def news_of(submission: Submission) -> dict[str, Any]:
    """The work's position, and the names of its authors by their accounts."""
    team = submission.team
    setup = _setup(
        submission.pk, sorted(each.pk for each in team), submission.given, virtual=submission.virtual
    )
    return {
        **Position(submission.revision, submission.state, setup)._asdict(),
        "names": {each.student_id: str(each.student) for each in team},
    }


def news_as_json(submission: Submission) -> str:
    return json.dumps(news_of(submission), ensure_ascii=False)


def writers_of(stamps: Stamps, student: int) -> dict[str, Any]:
    """Which teammate last wrote each box, and the revisions of the changes that are in no box."""
    return {
        "writers": by_teammates(stamps, student),
        "photos": stamp_of(stamps, PHOTOS).revision,
        "tried": stamp_of(stamps, TRY).revision,
        "withdrawal": stamp_of(stamps, WITHDRAWAL).revision,
    }


def last_edit(stamps: Stamps) -> int:
    """The revision of the last change that was more than a move on the virtual bench."""
    return max((stamp_of(stamps, name).revision for name in stamps if name != STATE_BOX), default=0)


def _setup(work: int, team: list[int], given: dict[str, Any], *, virtual: bool) -> str:
    return digest([work, team, "virtual" if virtual else given])
