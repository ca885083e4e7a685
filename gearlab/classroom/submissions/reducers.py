"""Giving each team of a lab its own virtual reducer, and putting the team at the bench or taking it off.

Once an assignment allows virtual reducers, every submission has one, and keeps it whatever happens later.
The reducer is stored whole beside its seed, so no upgrade changes it.
"""

import secrets
from collections.abc import Sequence

from calculations.worm.bench import DealtReducer
from calculations.worm.bench.distinct import Dealer
from gearlab.classroom.courses.models import Assignment, Reducers
from gearlab.classroom.submissions.models import Submission

# When this many seeds in a row give reducers that are taken, hardly any is left.
_DRAWS = 200


def deal_reducers(assignment: Assignment, works: Sequence[Submission]) -> None:
    """Deal to these works, which have no reducer yet. The assignment must be locked."""
    if assignment.reducers == Reducers.REAL or not works:
        return
    taken = assignment.submissions.exclude(seed="").values_list("dealt", flat=True)
    dealer = Dealer(map(DealtReducer.from_json, taken), assignment.presets.get("tolerance_scale", 1))
    for work in works:
        work.seed, reducer = dealer.deal(secrets.token_hex(16) for _ in range(_DRAWS))
        work.dealt = reducer.as_json()
    Submission.objects.bulk_update(works, ["seed", "dealt"], batch_size=100)


def follow_setting(assignment: Assignment) -> None:
    """Bring the drafts into line with the locked assignment. Work that was handed in stays as it was done."""
    deal_reducers(assignment, list(assignment.submissions.filter(seed="")))
    if assignment.reducers != Reducers.CHOICE:
        drafts = assignment.submissions.filter(versions=None)
        drafts.update(virtual=assignment.reducers == Reducers.VIRTUAL)


def choose_reducer(submission: Submission, *, virtual: bool) -> None:
    """It does nothing unless the choice is the student's. The submission must be locked."""
    if submission.assignment.reducers == Reducers.CHOICE:
        submission.virtual = virtual
        submission.save(update_fields=["virtual"])


def share_a_reducer(first: Submission, second: Submission) -> bool:
    """Whether the readings of one may be good for the other: both are real, or on one virtual reducer."""
    return (first.virtual and first.seed) == (second.virtual and second.seed)
