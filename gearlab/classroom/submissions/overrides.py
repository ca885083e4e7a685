"""The values that a student gave in place of the tables'.

Finding them takes a second calculation. So it is done when an instructor first needs it, and then stored.
"""

from collections.abc import Iterable
from functools import cache

from calculations.catalogue import CATALOGUE
from calculations.overrides import Override, find_overrides, overridable
from gearlab.classroom.submissions.models import FrozenSheet, Version


def overrides_of(version: Version) -> list[Override]:
    prefetch_overrides([version])
    return [Override(*stored) for stored in version.overrides or ()]


def prefetch_overrides(versions: Iterable[Version]) -> None:
    """Find and store the overrides of many versions, in two queries at most."""
    unknown = {each.pk: each for each in versions if each.overrides is None and _may_have_some(each)}
    if not unknown:
        return
    for frozen in FrozenSheet.objects.filter(pk__in=unknown).defer("withheld_data").iterator(20):
        version = unknown[frozen.pk]
        inputs, calculator = frozen.inputs, version.submission.assignment.calculator
        version.overrides = [list(each) for each in find_overrides(calculator, inputs, _prescribed(version))]
    Version.objects.bulk_update(unknown.values(), ["overrides"])


def _may_have_some(version: Version) -> bool:
    keys = _overridable(version.submission.assignment.kind)
    return any(key in version.inputs and key not in _prescribed(version) for key in keys)


@cache
def _overridable(kind: str) -> list[str]:
    return overridable(CATALOGUE[kind])


def _prescribed(version: Version) -> set[str]:
    """The inputs whose values the instructor set or dealt."""
    work = version.submission
    given = {**work.assignment.presets, **work.given}
    return {key for key, value in given.items() if version.inputs.get(key) == value}
