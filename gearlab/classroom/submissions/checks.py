"""What is wrong with a version under today's rules. Its frozen sheet stays as it is."""

import json
from functools import lru_cache
from typing import NamedTuple

from calculations.catalogue import CATALOGUE
from calculations.overrides import Override
from gearlab.classroom.submissions.models import Version
from gearlab.classroom.submissions.overrides import overrides_of
from gearlab.classroom.submissions.required import Part, missing_in_version

SPECIMEN_DISAGREES = "specimen-disagrees"


class Checks(NamedTuple):
    """The faults of a version.

    `disagreeing` has the keys of the readings that differ from the specimen as it is now, and
    `other_errors` counts the sheet's other errors. `overridden` is whether it has `overrides` that the
    assignment does not allow.
    """

    disagreeing: tuple[str, ...]
    other_errors: int
    warnings: int
    missed_steps: int
    missing: list[Part]
    overrides: list[Override]
    overridden: bool

    @property
    def errors(self) -> int:
        return self.other_errors + len(self.disagreeing)

    @property
    def clean(self) -> bool:
        """Whether it has no fault. Notes are allowed."""
        return not (self.errors or self.warnings or self.missed_steps or self.missing or self.overridden)


def checks_of(version: Version) -> Checks:
    assignment, overrides = version.submission.assignment, overrides_of(version)
    return Checks(
        disagreeing=disagreeing(version),
        other_errors=other_errors(version),
        warnings=version.warnings,
        missed_steps=version.steps_marked - version.steps_earned,
        missing=missing_in_version(assignment, version),
        overrides=overrides,
        overridden=bool(overrides) and not assignment.allows_overrides,
    )


def other_errors(version: Version) -> int:
    """The number of the sheet's errors that are not about the specimen."""
    errors: list[str] = version.codes[: version.errors]  # the gravest findings come first
    return version.errors - errors.count(SPECIMEN_DISAGREES)


def disagreeing(version: Version) -> tuple[str, ...]:
    """The keys of the frozen readings that differ from the specimen as it is today."""
    if not version.reference:
        return ()
    both = json.dumps([version.inputs, version.reference])
    return _disagreeing(version.submission.assignment.kind, both)


# The queue asks about the same class after every decision.
@lru_cache(maxsize=2000)
def _disagreeing(kind: str, readings_and_reference: str) -> tuple[str, ...]:
    compare = CATALOGUE[kind].compare
    limits = compare(*json.loads(readings_and_reference)) if compare else []
    return tuple(limit.quantity.key for limit in limits if not limit.holds)
