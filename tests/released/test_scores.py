from datetime import UTC, datetime
from decimal import Decimal

import pytest

from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.scores.pending import pending_changes
from gearlab.classroom.submissions.models import Review
from tests.released.test_stored_data import BACKUP
from tests.support.backups import call
from tests.support.classroom import instructor_of, make_assignment
from tests.support.review import hand_in_as


def test_released_scores_keep_their_meaning_and_no_regrade_would_move_them(transactional_db):
    call("restore", BACKUP)
    reviews = list(Review.objects.standing())
    assert reviews
    for review in reviews:
        work = review.version.submission
        assert (review.top_score, review.days_late) == (work.assignment.top_score, work.days_late_today)
    # One score was given as a whole, though its assignment has a rubric.
    [change] = [change for each in Assignment.objects.all() for change in pending_changes(each)]
    assert (change.stays_whole, change.new.score) == (True, change.old.score)


@pytest.mark.parametrize(
    ("deadline", "on_time", "days_late", "regraded"),
    [
        (None, "0", 0, [80]),  # an extension came after the score
        (datetime(2001, 1, 1, tzinfo=UTC), "10", 9000, []),  # the instructor forgave it
    ],
)
def test_a_decision_with_no_stored_proposal_keeps_its_points_by_hand(
    db, deadline, on_time, days_late, regraded
):
    rubric = [["Checks", "90", "checks"], ["On time", "10", "on-time"]]
    assignment = make_assignment(rubric=rubric, deadline=deadline)
    version = hand_in_as(assignment, "A")
    version.reviews.create(
        instructor=instructor_of(version.submission),
        outcome="accepted",
        score=70 + Decimal(on_time),
        marks=[[*rubric[0], "70"], [*rubric[1], on_time]],
        top_score=100,
        days_late=days_late,
    )
    version.submission.move_to("accepted")
    assert [each.new.score for each in pending_changes(assignment)] == regraded
