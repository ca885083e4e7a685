"""The points that GearLab proposes for a version under today's rules. The instructor can change them."""

import json
import re
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, NamedTuple, Self
from zlib import crc32

from gearlab.classroom.courses.rubric import Criterion, Source
from gearlab.classroom.submissions.checks import Checks, checks_of
from gearlab.classroom.submissions.models import Mark, Version
from gearlab.classroom.submissions.required import CONCLUSIONS, PHOTOS, Part, empty_in_version
from gearlab.runtime.languages import languages

# Enough letters to know a word in any of its forms: "Photos" and "photograph".
_STEM = 4


class Award(NamedTuple):
    """A `score` with the `marks` of the rubric, and the `penalty` for lateness that was taken from it."""

    score: Decimal
    top_score: Decimal
    marks: list[Mark]
    penalty: Decimal


class Proposal(NamedTuple):
    """The proposed points, with the rules and the facts that they follow from. A decision stores a copy.

    `points` has an entry for each of the `criteria`, or one for the whole score if there are none. It is None
    where only the instructor can judge. `overridden` is None in a decision that was made without looking.
    """

    top_score: Decimal
    criteria: list[Criterion]
    points: list[Decimal | None]
    days_late: int
    penalty: Decimal
    disagrees: bool
    missing: list[str]
    overridden: bool | None

    @property
    def award(self) -> Award | None:
        """The proposed score, if every part of it can be proposed."""
        return self.add_up(self.points, self.penalty)

    @property
    def token(self) -> str:
        """A short text that changes with the proposal, by which a page shows that it is out of date."""
        return f"{crc32(json.dumps(self.stored()).encode()):x}"

    def add_up(self, points: Sequence[Decimal | None], penalty: Decimal) -> Award | None:
        """The score for these points, or None if some are missing. It is never below zero."""
        given = [each for each in points if each is not None]
        if len(given) < len(points):
            return None
        marks = [Mark(*pair) for pair in zip(self.criteria, given, strict=False)]
        most = sum((each.points for each in self.criteria), Decimal(0)) or self.top_score
        earned = scaled(sum(given, Decimal(0)), most, self.top_score)
        taken = min(penalty, earned)
        return Award(earned - taken, self.top_score, marks, taken)

    def stored(self) -> dict[str, Any]:
        return self._asdict() | {
            "top_score": f"{self.top_score:.2f}",
            "criteria": [each.stored() for each in self.criteria],
            "points": [None if each is None else f"{each:.2f}" for each in self.points],
            "penalty": f"{self.penalty:.2f}",
        }

    @classmethod
    def from_stored(cls, stored: dict[str, Any]) -> Self:
        return cls(**stored)._replace(
            top_score=Decimal(stored["top_score"]),
            criteria=[Criterion.from_stored(each) for each in stored["criteria"]],
            points=[None if each is None else Decimal(each) for each in stored["points"]],
            penalty=Decimal(stored["penalty"]),
        )


def propose(version: Version) -> Proposal:
    assignment, checks = version.submission.assignment, checks_of(version)
    criteria, days_late = assignment.criteria, version.submission.days_late_today
    points = [_points(each, version, checks, days_late) for each in criteria]
    return Proposal(
        top_score=assignment.top_score,
        criteria=criteria,
        points=points or [assignment.top_score if checks.clean else None],
        days_late=days_late,
        penalty=assignment.penalty_for(days_late),
        disagrees=bool(checks.disagreeing),
        missing=[part.key for part in checks.missing],
        overridden=checks.overridden,
    )


def scaled(points: Decimal, out_of: Decimal | int, new_most: Decimal) -> Decimal:
    """The same share of another maximum."""
    return (new_most * points / out_of).quantize(Decimal("0.01"), ROUND_HALF_UP)


def _points(criterion: Criterion, version: Version, checks: Checks, days_late: int) -> Decimal | None:
    if criterion.source is Source.ARITHMETIC and version.steps_marked:
        return scaled(Decimal(version.steps_earned), version.steps_marked, criterion.points)
    # A limit of one's own passes anything, so a pass with one is for the instructor to judge.
    passes = None if checks.overridden else True
    looks_done = True if checks.clean else None
    met: bool | None = {
        Source.CHECKS: not _fails_checks(version, checks) and passes,
        Source.SPECIMEN: not checks.disagreeing if version.specimen_id or version.virtual else None,
        Source.ON_TIME: not days_late,
        Source.PARTS: not checks.missing,
        Source.PHOTOS: PHOTOS in version.filled,
        Source.CONCLUSIONS: CONCLUSIONS in version.filled and looks_done,
        Source.INSTRUCTOR: looks_done,
    }.get(criterion.source)
    if met is None or (criterion.source is Source.INSTRUCTOR and _may_be_empty(criterion, version)):
        return None
    return criterion.points * met


def _fails_checks(version: Version, checks: Checks) -> bool:
    """A disagreement with the specimen costs once: here only if it has no criterion of its own."""
    has_its_own = any(each.source is Source.SPECIMEN for each in version.submission.assignment.criteria)
    return bool(checks.other_errors if has_its_own else checks.errors)


def _may_be_empty(criterion: Criterion, version: Version) -> bool:
    """Whether the criterion may be about an empty part: the conclusions, or one that it names."""
    empty = empty_in_version(version.submission.assignment, version)
    return any(part.key == CONCLUSIONS or _stems(criterion.title) & _stems(_names(part)) for part in empty)


def _names(part: Part) -> str:
    """The first word of the part's title, in each language."""
    return " ".join(part.title.template_in(language).split()[0] for language in languages())


def _stems(text: str) -> set[str]:
    return {word[:_STEM] for word in re.findall(r"\w+", text.casefold())}
