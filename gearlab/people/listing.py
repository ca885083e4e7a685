"""A course's students, as the pages list them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.core.paginator import Page, Paginator
from django.db.models import Q

from gearlab.courses.models import Course, Enrolment, Group
from gearlab.review.views.shared import groups_of

_GROUPS_A_PAGE = 12


class Section(NamedTuple):
    group: Group | None
    enrolments: list[Enrolment]


def by_name(enrolments: Iterable[Enrolment]) -> list[Enrolment]:
    return sorted(enrolments, key=lambda each: each.student.sort_key)


def by_group(course: Course, enrolments: Iterable[Enrolment]) -> list[Section]:
    """Every group, empty or not, and then any students who have none."""
    return _sections(groups_of(course), enrolments)


def page_of_groups(course: Course, number: str | None) -> tuple["Page[Group]", list[Section]]:
    """The students who have no group are on the last page."""
    page = Paginator(groups_of(course), _GROUPS_A_PAGE).get_page(number)
    listed = Q(group__in=list(page)) | (Q() if page.has_next() else Q(group=None))
    return page, _sections(page, course.enrolments.filter(listed).select_related("student"))


def _sections(groups: Iterable[Group], enrolments: Iterable[Enrolment]) -> list[Section]:
    members = defaultdict(list)
    for enrolment in by_name(enrolments):
        members[enrolment.group_id].append(enrolment)
    sections = [Section(group, members[group.pk]) for group in groups]
    return [*sections, Section(None, members[None])] if members[None] else sections
