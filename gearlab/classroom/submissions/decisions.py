"""An instructor's decisions: `accept`, `send_back`, and `withdraw` to undo either.

Each is one transaction that first locks the submission's row.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from django.db import transaction
from django.utils.translation import gettext

from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.models import Mark, Review, State, Submission, Version
from gearlab.classroom.submissions.proposals import propose


class OutdatedError(Exception):
    """A newer version or decision has come since the instructor's page was shown. The message says which."""


def send_back(
    version: Version,
    instructor: User,
    comment: str,
    *,
    field_comments: Mapping[str, str] | None = None,
    seen: int = 0,
) -> Review:
    """Return the work to its authors. For `seen` and the error, see `record`."""
    review = Review(version=version, instructor=instructor, outcome=State.RETURNED)
    review.comment, review.field_comments = comment, dict(field_comments or {})
    return record(review, seen)


def accept(
    version: Version,
    instructor: User,
    score: Decimal,
    comment: str = "",
    *,
    marks: Sequence[Mark] = (),
    penalty: Decimal = Decimal(0),
    field_comments: Mapping[str, str] | None = None,
    seen: int = 0,
) -> Review:
    """Accept the work with a score, from which the `penalty` is already taken. `marks` are the rubric's.

    For `seen` and the error, see `record`.
    """
    review = Review(version=version, instructor=instructor, outcome=State.ACCEPTED)
    review.comment, review.field_comments = comment, dict(field_comments or {})
    review.score, review.marks = score, [mark.stored() for mark in marks]
    proposal = propose(version)
    review.penalty, review.proposal = penalty, proposal.stored()
    review.top_score, review.days_late = proposal.top_score, proposal.days_late
    return record(review, seen)


@transaction.atomic
def record(review: Review, seen: int) -> Review:
    """Store a decision. `seen` is the key of the one that stood on the page. Raises `OutdatedError`."""
    current = Submission.objects.select_for_update().get(pk=review.version.submission_id)
    if not current.versions.standing().filter(pk=review.version_id).exists():
        raise OutdatedError(gettext("Your decision was not recorded: this version has been withdrawn."))
    if current.latest != review.version:
        raise OutdatedError(gettext("Your decision was not recorded: a newer version has been handed in."))
    standing = _standing(review.version)
    if standing and _substance(standing) == _substance(review):
        return standing  # a double click
    if standing and standing.pk != seen:
        message = gettext(
            "Your decision was not recorded: %(name)s has just decided on this version. "
            "Read that decision, and send yours again to replace it."
        )
        raise OutdatedError(message % {"name": standing.instructor})
    review.save()
    current.move_to(State(review.outcome))
    return review


@transaction.atomic
def withdraw(review: Review) -> bool:
    """Put the work back as it was before this decision, unless a version or a decision has followed it.

    A regrade is never undone, because its record must stay.
    """
    if review.regrade:
        return False
    current = Submission.objects.select_for_update().get(pk=review.version.submission_id)
    if current.latest != review.version or _standing(review.version) != review:
        return False
    review.delete()
    earlier = _standing(review.version)
    current.move_to(State(earlier.outcome) if earlier else State.SUBMITTED)
    return True


def _standing(version: Version) -> Review | None:
    """From the database, whatever the version has prefetched."""
    return Review.objects.filter(version=version).last()


def _substance(review: Review) -> tuple[object, ...]:
    said = review.comment, review.field_comments
    points = review.score, review.marks, review.penalty, review.proposal, review.regrade
    return review.instructor_id, review.outcome, points, said
