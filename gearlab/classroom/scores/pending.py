"""Finding the scores that wait for a regrade.

Loading a class's work is slow. So a decision that was looked at is stamped with the answer, and with a digest
of all the rules that bear on it. The answer holds until that digest changes.
"""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cache
from hashlib import blake2b
from typing import NamedTuple

from django.db.models import Exists, F, OuterRef, prefetch_related_objects

from gearlab.classroom.courses.models import Assignment, Specimen
from gearlab.classroom.scores.changes import Change, DefenceChange, WorkChange, defence_change, work_change
from gearlab.classroom.scores.deadlines import Member, TeamDeadlines
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.models import Author, Review, Submission
from gearlab.classroom.submissions.overrides import prefetch_overrides

_WORKS_AT_ONCE = 300
# A stamp starts with one of these.
_TRUE, _OUTDATED = "=", "!"


class _Suspect(NamedTuple):
    """Accepted work whose score is not known to be true. It may be known to be `outdated`."""

    work: int
    assignment: int
    outdated: bool


def pending_changes(assignment: Assignment) -> list[Change]:
    """In the order of the students' names."""
    suspects = [each.work for each in _suspects([assignment])]
    changes: list[Change] = list(_defence_changes([assignment]))
    for start in range(0, len(suspects), _WORKS_AT_ONCE):
        changes += _work_changes(suspects[start : start + _WORKS_AT_ONCE])
    return sorted(changes, key=lambda change: (change.students[0].student.sort_key, change.token))


def with_pending_changes(assignments: Sequence[Assignment]) -> list[Assignment]:
    """Those of the assignments that have a score to regrade."""
    found = {change.old.assignment_id for change in _defence_changes(assignments)}
    suspects = list(_suspects(assignments))
    found.update(each.assignment for each in suspects if each.outdated)
    while suspects := [each for each in suspects if each.assignment not in found]:
        changes = _work_changes([each.work for each in suspects[:_WORKS_AT_ONCE]])
        found.update(change.old.version.submission.assignment_id for change in changes)
        del suspects[:_WORKS_AT_ONCE]
    return [each for each in assignments if each.pk in found]


def _defence_changes(assignments: Sequence[Assignment]) -> Iterator[DefenceChange]:
    if not (tops := {each.pk: each.defence_points for each in assignments if each.defence_points}):
        return
    standing = Defence.objects.standing().filter(assignment__in=tops, enrolment__removed=False)
    differing = standing.exclude(top_score=F("assignment__defence_points"))
    for defence in differing.select_related("enrolment__student", "enrolment__group"):
        if change := defence_change(defence, tops[defence.assignment_id]):
            yield change


def _work_changes(keys: list[int]) -> list[WorkChange]:
    """The changes to these works' scores. Each score gets today's stamp."""
    works = list(Submission.objects.filter(pk__in=keys).for_marking())
    prefetch_overrides(work.latest for work in works if work.latest)
    changes, stamped = [], []
    for work in works:
        if change := work_change(work):
            changes.append(change)
        if (version := work.latest) and (review := version.review):
            stamp = (_OUTDATED if change else _TRUE) + _digest(
                work.assignment, work.deadline, version.specimen
            )
            if review.regrade_stamp != stamp:
                review.regrade_stamp = stamp
                stamped.append(review)
    Review.objects.bulk_update(stamped, ["regrade_stamp"])
    return changes


def _suspects(assignments: Sequence[Assignment]) -> Iterator[_Suspect]:
    present = Author.objects.filter(submission=OuterRef("version__submission"), enrolment__removed=False)
    reviews = Review.objects.standing().filter(
        Exists(present), version__submission__assignment__in=assignments
    )
    columns = ("version__submission__assignment", "version__specimen", "regrade_stamp")
    if not (stamps := list(reviews.order_by().values_list(*columns).distinct())):
        return
    prefetch_related_objects(list(assignments), "deadlines")
    by_key, digest = {each.pk: each for each in assignments}, cache(_digest)
    specimens = Specimen.objects.in_bulk({specimen for _, specimen, _ in stamps})
    # Where the class has one deadline, its few different stamps answer for all its work.
    unsure = {
        by_key[key]
        for key, specimen, stamp in stamps
        if by_key[key].deadlines.all()
        or stamp != _TRUE + digest(by_key[key], by_key[key].deadline, specimens.get(specimen))
    }
    teams, deadlines = _teams(list(unsure)), {each.pk: TeamDeadlines(each) for each in unsure}
    rows = reviews.filter(version__submission__assignment__in=unsure).order_by()
    for work, assignment, specimen, stamp in rows.values_list("version__submission", *columns):
        today = digest(by_key[assignment], deadlines[assignment].of(teams[work]), specimens.get(specimen))
        if stamp != _TRUE + today:
            yield _Suspect(work, assignment, outdated=stamp == _OUTDATED + today)


def _teams(assignments: Sequence[Assignment]) -> dict[int, list[Member]]:
    """The members of each work, where an assignment's deadline can depend on them."""
    authors = Author.objects.filter(assignment__in=[each for each in assignments if each.deadlines.all()])
    teams: dict[int, list[Member]] = defaultdict(list)
    for work, enrolment, group in authors.values_list("submission", "enrolment", "enrolment__group"):
        teams[work].append((enrolment, group))
    return teams


def _digest(assignment: Assignment, deadline: datetime | None, specimen: Specimen | None) -> str:
    """It must cover everything that a proposal reads and that can change after a hand-in."""
    rules = (
        *(assignment.rubric, float(assignment.top_score), float(assignment.penalty_per_day)),
        *(assignment.required_parts, assignment.allows_overrides, assignment.course.time_zone),
        *(deadline and deadline.timestamp(), specimen and specimen.reference),
    )
    return blake2b(json.dumps(rules).encode(), digest_size=15).hexdigest()
