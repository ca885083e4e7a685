"""The parts of the work that an assignment can require, and which of them are empty.

A part is one of the calculator's optional groups, or the photos. It is empty until one of its inputs is
filled. A version lists its filled inputs, not its parts, so it can be judged by whatever is required later.
"""

from collections.abc import Collection, Mapping
from functools import cache
from typing import Any, NamedTuple

from calculations.catalogue import CATALOGUE
from calculations.inputs import Group
from calculations.text import Text
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.public.calculators.forms import box_names

CONCLUSIONS = "conclusions"
PHOTOS = "photos"


class Part(NamedTuple):
    """A part of the work. Any one of its `inputs` fills it."""

    key: str
    title: Text
    inputs: tuple[str, ...]


@cache
def offered_parts(kind: str) -> tuple[Part, ...]:
    """In the order of the form. A folded group only replaces the tables' values, so it is not offered."""
    groups = (group for group in CATALOGUE[kind].groups if group.optional and not group.folded)
    return *map(_part_of, groups), Part(PHOTOS, Text("Photos"), (PHOTOS,))


def required_parts(assignment: Assignment) -> list[Part]:
    return [part for part in offered_parts(assignment.kind) if part.key in assignment.required_parts]


def empty_in_version(assignment: Assignment, version: Version) -> list[Part]:
    """The empty parts, required or not. It reads only `version.filled`, and makes no query."""
    return _empty(offered_parts(assignment.kind), version.filled)


def missing_in_version(assignment: Assignment, version: Version) -> list[Part]:
    """The required parts that are empty. It reads only `version.filled`, and makes no query."""
    return _empty(required_parts(assignment), version.filled)


def missing_in_draft(submission: Submission, typed: Mapping[str, Any]) -> list[Part]:
    """The required parts that are empty. It makes one query if photos are required, and otherwise none."""
    assignment = submission.assignment
    filled = {
        key
        for key, field in assignment.calculator.fields.items()
        if key in submission.given or any(is_filled(typed.get(name, "")) for name in box_names(field))
    }
    if PHOTOS in assignment.required_parts:
        filled.update(filled_photos(submission))
    return _empty(required_parts(assignment), filled)


def filled_inputs(inputs: Mapping[str, Any]) -> list[str]:
    """The keys of a sheet's inputs that are filled."""
    return [key for key, value in inputs.items() if is_filled(value)]


def filled_photos(submission: Submission) -> list[str]:
    """What the draft's photos add to the filled inputs."""
    return [PHOTOS] if submission.photos.filter(last_version=None).exists() else []


def is_filled(value: object) -> bool:
    """Text needs a letter or a digit: spaces, a dash or dots say nothing."""
    return any(map(str.isalnum, value)) if isinstance(value, str) else value is not None


def _part_of(group: Group) -> Part:
    # An input with a default is in every sheet, whether the student touched it or not.
    return Part(group.key, group.title, tuple(field.key for field in group.fields if field.default is None))


def _empty(parts: Collection[Part], filled: Collection[str]) -> list[Part]:
    return [part for part in parts if not any(key in filled for key in part.inputs)]
