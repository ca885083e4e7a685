"""Finding other teams that handed in exactly the same readings. No score depends on it."""

from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import Count, Exists, OuterRef, QuerySet

from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.fingerprints import measured_fields, readings_of
from gearlab.classroom.submissions.models import Author, Version

_MOST_NAMED = 5


class DuplicateCount(NamedTuple):
    """The number of a version's `readings`, and of the other `teams` that handed in the same ones."""

    readings: int
    teams: int


def coincidences(assignment: Assignment, versions: Sequence[Version]) -> dict[int, DuplicateCount]:
    """The counts of the versions that have duplicates, by the key of each one's submission."""
    rows = _alike(assignment, versions).order_by().values_list("fingerprint")
    teams = dict(rows.annotate(Count("submission", distinct=True)))
    return {
        version.submission_id: DuplicateCount(_reading_count(assignment, version), others)
        for version in versions
        if (others := teams.get(version.fingerprint, 1) - 1)
    }


def earliest_duplicates(version: Version) -> list[Version]:
    others = _alike(version.submission.assignment, [version]).exclude(submission=version.submission)
    others = others.select_related("submission").prefetch_related("submission__authors__enrolment__student")
    return list(others.order_by("handed_in_at")[:_MOST_NAMED])


def _alike(assignment: Assignment, versions: Sequence[Version]) -> QuerySet[Version]:
    fingerprints = {version.fingerprint for version in versions} - {""}
    alike = Version.objects.standing().filter(submission__assignment=assignment, fingerprint__in=fingerprints)
    # Work that a merge of accounts left with no author is the same student's.
    return alike.filter(Exists(Author.objects.filter(submission=OuterRef("submission"))))


def _reading_count(assignment: Assignment, version: Version) -> int:
    return sum(map(len, readings_of(measured_fields(assignment.calculator), version.inputs).values()))
