"""An instructor's decisions. Each is one transaction that first locks the submission's row."""

from decimal import Decimal

from django.db import transaction
from django.utils.translation import gettext

from gearlab.accounts.models import User
from gearlab.submissions.models import Review, State, Submission, Version


class OutdatedError(Exception):
    """The instructor decided without seeing something that has happened since. The message says what."""


def send_back(version: Version, instructor: User, comment: str, *, reviews_seen: int = 0) -> Review:
    """`reviews_seen` is how many decisions on this version the instructor saw. Raises `OutdatedError`."""
    review = Review(version=version, instructor=instructor, outcome=State.RETURNED, comment=comment)
    return _decide(review, reviews_seen)


def accept(
    version: Version, instructor: User, score: Decimal, comment: str = "", *, reviews_seen: int = 0
) -> Review:
    """As `send_back`, with a score."""
    review = Review(
        version=version, instructor=instructor, outcome=State.ACCEPTED, comment=comment, score=score
    )
    return _decide(review, reviews_seen)


@transaction.atomic
def _decide(review: Review, reviews_seen: int) -> Review:
    current = Submission.objects.select_for_update().get(pk=review.version.submission_id)
    if current.latest != review.version:
        raise OutdatedError(gettext("Your decision was not recorded: a newer version has been handed in."))
    unseen = list(Review.objects.filter(version=review.version)[reviews_seen:])
    if unseen and _substance(unseen[-1]) == _substance(review):
        return unseen[-1]  # a double click
    if unseen:
        message = gettext(
            "Your decision was not recorded: %(name)s has just decided on this version. "
            "Read that decision, and send yours again to replace it."
        )
        raise OutdatedError(message % {"name": unseen[-1].instructor})
    review.save()
    current.move_to(State(review.outcome))
    return review


def _substance(review: Review) -> tuple[object, ...]:
    return review.instructor_id, review.outcome, review.score, review.comment
