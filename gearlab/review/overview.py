"""The class as a whole, by each team's latest version: each size's spread, and the commonest findings."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from calculations.calculator import Calculator
from calculations.sheet import Finding
from gearlab.courses.models import Specimen
from gearlab.review.queue import latest_versions
from gearlab.review.selection import Selection
from gearlab.review.spread import Spread
from gearlab.submissions.fingerprints import measured_fields, readings_of
from gearlab.submissions.models import Version

_MOST_FINDINGS = 8


class Bench(NamedTuple):
    """The teams that measured one specimen, or that named none."""

    specimen: Specimen | None
    teams: int
    spreads: list[Spread]


class Common(NamedTuple):
    """A kind of finding, in the words of one `example` of it."""

    teams: int
    finding: Finding
    example: Version


def handed_in(selection: Selection) -> list[Version]:
    works = selection.authors.filter(assignment=selection.assignment).values("submission")
    return list(latest_versions().filter(submission__in=works).defer("values").order_by("pk"))


def benches(selection: Selection, versions: Sequence[Version]) -> list[Bench]:
    by_specimen = defaultdict(list)
    for version in versions:
        by_specimen[version.specimen_id].append(version)
    assignment = selection.assignment
    found = (
        Bench(specimen, len(own), _spreads(assignment.calculator, specimen, own))
        for specimen in (*assignment.course.specimens.all(), None)
        if (own := by_specimen[specimen.pk if specimen else None])
    )
    return [bench for bench in found if bench.spreads]


def commonest(versions: Sequence[Version]) -> list[Common]:
    counts = Counter(code for version in versions for code in dict.fromkeys(version.codes))
    top = counts.most_common(_MOST_FINDINGS)
    keys = {code: next(each.pk for each in versions if code in each.codes) for code, _ in top}
    examples = Version.objects.select_related("frozen").in_bulk(keys.values())
    return [
        Common(teams, finding, examples[keys[code]])
        for code, teams in top
        if (finding := _finding(examples[keys[code]], code))
    ]


def _finding(version: Version, code: str) -> Finding | None:
    return next((finding for finding in version.sheet().findings if finding.code == code), None)


def _spreads(calculator: Calculator, specimen: Specimen | None, versions: list[Version]) -> list[Spread]:
    fields = measured_fields(calculator)
    reference = readings_of(fields, specimen.reference if specimen else {})
    readings = [readings_of(fields, version.inputs) for version in versions]
    return [
        Spread(field, means, fmean(reference[field.key]) if field.key in reference else None)
        for field in fields
        if (means := [fmean(each[field.key]) for each in readings if field.key in each])
    ]
