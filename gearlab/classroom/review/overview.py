"""The data of the class view: a histogram of each size, and the commonest findings.

It counts each team's latest version.
"""

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import TextField
from django.db.models.functions import Cast

from calculations.calculator import Calculator
from calculations.sheet import Finding
from gearlab.classroom.courses.models import Specimen
from gearlab.classroom.review.histogram import Histogram
from gearlab.classroom.review.queue import latest_versions
from gearlab.classroom.review.selection import Selection
from gearlab.classroom.submissions.fingerprints import measured_fields
from gearlab.classroom.submissions.means import mean_of, means_by_field
from gearlab.classroom.submissions.models import Version

_MOST_FINDINGS = 8


class SpecimenReadings(NamedTuple):
    """The histograms of the teams that measured one specimen, or that named none."""

    specimen: Specimen | None
    teams: int
    histograms: list[Histogram]


class CommonFinding(NamedTuple):
    """A common kind of finding: how many teams have it, and one `example`."""

    teams: int
    finding: Finding
    example: Version


class VersionSummary(NamedTuple):
    """The columns of a version that the class view counts.

    `codes` is left as JSON, since many versions have the same.
    """

    pk: int
    specimen_id: int | None
    virtual: bool
    codes: str
    means: bytes


def version_summaries(selection: Selection) -> list[VersionSummary]:
    works = selection.authors.filter(assignment=selection.assignment).values("submission")
    latest = latest_versions().filter(submission__in=works).order_by()
    rows = latest.values_list("pk", "specimen", "virtual", Cast("codes", TextField()), "means")
    return sorted(map(VersionSummary._make, rows))


def readings_by_specimen(selection: Selection, versions: Sequence[VersionSummary]) -> list[SpecimenReadings]:
    """Work on virtual reducers is left out, since each team has its own."""
    by_specimen = defaultdict(list)
    for version in versions:
        if not version.virtual:
            by_specimen[version.specimen_id].append(version)
    assignment = selection.assignment
    found = (
        SpecimenReadings(specimen, len(own), _histograms(assignment.calculator, specimen, own))
        for specimen in (*assignment.course.specimens.all(), None)
        if (own := by_specimen[specimen.pk if specimen else None])
    )
    return [readings for readings in found if readings.histograms]


def commonest(versions: Sequence[VersionSummary]) -> list[CommonFinding]:
    counts: Counter[str] = Counter()
    for codes, teams in Counter(version.codes for version in versions).items():
        counts.update(dict.fromkeys(json.loads(codes), teams))
    top = counts.most_common(_MOST_FINDINGS)
    keys = {code: next(each.pk for each in versions if json.dumps(code) in each.codes) for code, _ in top}
    examples = Version.objects.select_related("frozen").in_bulk(keys.values())
    return [
        CommonFinding(teams, finding, examples[keys[code]])
        for code, teams in top
        if (finding := _finding(examples[keys[code]], code))
    ]


def _finding(version: Version, code: str) -> Finding | None:
    return next((finding for finding in version.sheet().findings if finding.code == code), None)


def _histograms(
    calculator: Calculator, specimen: Specimen | None, versions: list[VersionSummary]
) -> list[Histogram]:
    reference = specimen.reference if specimen else {}
    means = means_by_field(calculator, (version.means for version in versions))
    return [
        Histogram(field, means[field.key], mean_of(reference[field.key]) if field.key in reference else None)
        for field in measured_fields(calculator)
        if means[field.key].size
    ]
