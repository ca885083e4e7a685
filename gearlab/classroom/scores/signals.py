"""The signal that some students' scores may have changed."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from django.db import transaction
from django.db.models.signals import post_delete, post_save
from django.dispatch import Signal, receiver

from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.models import Author, Review

# Sent after the commit, with the key of an `assignment` and a list of the keys of `enrolments`. Their scores
# are then in `standing.standing_scores`. An error in a receiver is logged, and does not reach the user.
scores_changed = Signal()


def announce(assignment: int, enrolments: Iterable[int]) -> None:
    """Send the signal after the commit. Only a change that bypasses `save` and `delete` has to call this."""
    if keys := list(enrolments):
        transaction.on_commit(
            partial(scores_changed.send_robust, None, assignment=assignment, enrolments=keys)
        )


@receiver([post_save, post_delete], sender=Review)
def _decided(instance: Review, **details: Any) -> None:
    authors = Author.objects.filter(submission__versions=instance.version_id)
    if rows := list(authors.values_list("assignment", "enrolment")):
        announce(rows[0][0], (enrolment for _, enrolment in rows))


@receiver([post_save, post_delete], sender=Author)
@receiver([post_save, post_delete], sender=Defence)
def _moved_or_defended(instance: Author | Defence, **details: Any) -> None:
    announce(instance.assignment_id, [instance.enrolment_id])
