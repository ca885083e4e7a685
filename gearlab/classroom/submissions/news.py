"""What an open page is told of the changes that others make to its work.

The page asks every few seconds, with the `Position` that it has reached. Nearly always nothing has
changed, and finding that out takes one small query.
"""

import json
from typing import Any, NamedTuple

from gearlab.classroom.submissions.models import Author, Submission
from gearlab.classroom.submissions.snapshots import digest
from gearlab.classroom.submissions.stamps import PHOTOS, TRY, WITHDRAWAL, Stamps, by_teammates, stamp_of


class Position(NamedTuple):
    """How far a piece of work has come. `setup` is a digest of its team and its variant.

    Only the server can make that digest. So a page that has it may hear "no change" without the two
    further queries of a sign-in.
    """

    revision: int
    state: str
    setup: str


def current_position(work: int) -> Position | None:
    authors = Author.objects.filter(submission=work).order_by("enrolment_id")
    rows = authors.values_list("enrolment", "submission__revision", "submission__state", "submission__given")
    if not rows:
        return None
    _, revision, state, given = rows[0]
    return Position(revision, state, digest([work, [row[0] for row in rows], given]))


def news_of(submission: Submission) -> dict[str, Any]:
    """The work's position, and the names of its authors by their accounts."""
    team = submission.team
    setup = digest([submission.pk, sorted(each.pk for each in team), submission.given])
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
