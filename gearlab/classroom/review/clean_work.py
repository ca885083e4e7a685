"""Accepting many versions at once, if they are clean.

Only the versions that were listed are accepted, at the scores that were listed.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from django.db.models import F

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.review.queue import Queue, latest_versions
from gearlab.classroom.review.selection import Selection
from gearlab.classroom.submissions.checks import checks_of
from gearlab.classroom.submissions.decisions import OutdatedError, accept
from gearlab.classroom.submissions.models import Review, State, SubmissionQuerySet, Version
from gearlab.classroom.submissions.overrides import prefetch_overrides
from gearlab.classroom.submissions.proposals import Award, propose

LONGEST_LIST = 200
_READ_AT_ONCE = 300
# The columns that `checks_of` reads.
_CHECKED = (
    "errors",
    "warnings",
    "codes",
    "inputs",
    "filled",
    "overrides",
    "specimen",
    "true_inputs",
    "steps_earned",
    "steps_marked",
)


class Offer(NamedTuple):
    """A clean version, with the score that GearLab proposes for it."""

    version: Version
    award: Award

    @property
    def token(self) -> str:
        return f"{self.version.receipt}:{self.award.score:.2f}"

    @property
    def ticked(self) -> bool:
        """Whether it starts ticked. Late work and corrected work need the instructor's own judgement."""
        work = self.version.submission
        return len(work.standing_versions) == 1 and not work.late


def clean_waiting(queue: Queue) -> list[int]:
    """The keys of the first clean submissions that wait for a decision, in the queue's order."""
    return list(islice(_clean_waiting(queue), LONGEST_LIST))


def offers(selection: Selection) -> list[Offer]:
    keys, found = _clean_waiting(Queue(selection)), list[Offer]()
    while len(found) < LONGEST_LIST and (batch := list(islice(keys, LONGEST_LIST))):
        by_key = _offers(selection.assignment.submissions.filter(pk__in=batch))
        found += [by_key[key] for key in batch if key in by_key]
    return found[:LONGEST_LIST]


def accept_listed(assignment: Assignment, instructor: User, tokens: Collection[str]) -> list[Review]:
    """Accept the listed versions. Skip any that has since got a newer version, a decision or a new score."""
    receipts = [token.partition(":")[0] for token in islice(tokens, LONGEST_LIST) if token.isprintable()]
    accepted = []
    for offer in _offers(assignment.submissions.filter(versions__receipt__in=receipts)).values():
        if offer.token in tokens:
            with suppress(OutdatedError):
                score, _, marks, penalty = offer.award
                accepted.append(accept(offer.version, instructor, score, marks=marks, penalty=penalty))
    return accepted


def _clean_waiting(queue: Queue) -> Iterator[int]:
    assignment = queue.selection.assignment
    waiting = latest_versions().filter(submission__assignment=assignment, submission__state=State.SUBMITTED)
    # Errors cannot be ruled out here: a correction of the specimen may have cleared them.
    hopeful = waiting.filter(warnings=0, steps_earned=F("steps_marked")).select_related("submission")
    specimens = assignment.course.specimens.in_bulk()
    keys = (entry.work for entry in queue.waiting if entry.work)
    while batch := list(islice(keys, _READ_AT_ONCE)):
        rows = hopeful.filter(submission__in=batch).only(*_CHECKED, "submission__given")
        versions = {version.submission_id: version for version in rows}
        for version in versions.values():
            version.submission.assignment = assignment
            if version.specimen_id in specimens:
                version.specimen = specimens[version.specimen_id]
        prefetch_overrides(versions.values())
        yield from (key for key in batch if key in versions and checks_of(versions[key]).clean)


def _offers(works: SubmissionQuerySet) -> dict[int, Offer]:
    versions = [work.latest for work in works.for_marking() if work.latest]
    prefetch_overrides(versions)
    return {
        version.submission_id: Offer(version, award)
        for version in versions
        if checks_of(version).clean and (award := propose(version).award)
    }
