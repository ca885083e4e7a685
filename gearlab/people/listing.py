"""A course's students, as the pages list them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from gearlab.accounts.alphabet import alphabetical
from gearlab.courses.models import Course, Enrolment, Group


class Section(NamedTuple):
    group: Group | None
    enrolments: list[Enrolment]


def groups_of(course: Course) -> list[Group]:
    return sorted(course.groups.all(), key=lambda group: alphabetical(group.name))


def by_name(enrolments: Iterable[Enrolment]) -> list[Enrolment]:
    return sorted(enrolments, key=lambda each: each.student.sort_key)


def by_group(course: Course, enrolments: Iterable[Enrolment]) -> list[Section]:
    """Every group, empty or not, and then any students who have none."""
    members = defaultdict(list)
    for enrolment in by_name(enrolments):
        members[enrolment.group_id].append(enrolment)
    sections = [Section(group, members[group.pk]) for group in groups_of(course)]
    return [*sections, Section(None, members[None])] if members[None] else sections
