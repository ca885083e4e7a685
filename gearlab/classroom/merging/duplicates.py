"""Finding students of a course who may be one person.

A claim is such a pair: someone who joined by the code, and a row of the class list that nobody has used.
Claims are worked out and not stored, so it does not matter which of the two came first.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db.models import Q, QuerySet

from gearlab.classroom.accounts.models import Role
from gearlab.classroom.courses.models import BY_NAME, Course, Enrolment
from gearlab.classroom.merging.models import Namesakes
from gearlab.classroom.rosters.spellings import Name, Pair, read_name

_NAME = ("student__last_name", "student__first_name", "student__patronymic")
_UNUSED = Q(student__password__startswith=UNUSABLE_PASSWORD_PREFIX)
# More of one name than any real class has. It bounds the work that a flood of accounts can cause.
_MOST_OF_A_NAME = 20


class Claim(NamedTuple):
    """The keys of an unused row of the class list, and of a student who may be that person."""

    listed: int
    claimant: int


def may_claim() -> Q:
    """Those who joined by the code, and have not been given a row of the class list."""
    return Q(consent__on_list=False, student__role=Role.STUDENT) & ~_UNUSED


def waiting_claims(course: Course) -> list[Claim]:
    """In the order of the list. Most courses have no claimants, and then only one small query is made."""
    claimants = _names(course.enrolments.filter(may_claim()))
    listed = _names(course.enrolments.filter(_UNUSED, student__role=Role.STUDENT)) if claimants else {}
    return [Claim(*pair) for pair in _not_told_apart(course, _alike(listed, claimants))]


def likely_duplicates(course: Course) -> list[tuple[int, int]]:
    """The keys of students with alike names or one email, apart from the claims."""
    students = course.enrolments.filter(student__role=Role.STUDENT)
    names = _names(students)
    pairs = dict.fromkeys([*_alike(names, names), *_sharing_an_email(students)])
    claims = set(map(frozenset, waiting_claims(course)))
    return _not_told_apart(course, ((a, b) for a, b in pairs if a < b and {a, b} not in claims))


def _names(students: QuerySet[Enrolment]) -> dict[int, Name]:
    return {pk: read_name(*name) for pk, *name in students.order_by(*BY_NAME).values_list("pk", *_NAME)}


def _alike(these: dict[int, Name], those: dict[int, Name]) -> Iterator[tuple[int, int]]:
    by_own = _index((key, name.own) for key, name in those.items())
    by_any_two = _index((key, name.any_two) for key, name in those.items())
    for key, name in these.items():
        found = [*(by_own[pair] for pair in name.any_two), *(by_any_two[pair] for pair in name.own)]
        others = sorted({other for keys in found for other in keys[:_MOST_OF_A_NAME]})
        yield from ((key, other) for other in others if name.is_like(those[other]))


def _index(students: Iterable[tuple[int, frozenset[Pair]]]) -> defaultdict[Pair, list[int]]:
    index = defaultdict(list)
    for key, pairs in students:
        for pair in pairs:
            index[pair].append(key)
    return index


def _sharing_an_email(students: QuerySet[Enrolment]) -> Iterator[tuple[int, int]]:
    first_with: dict[str, int] = {}
    for key, email in students.exclude(student__email="").order_by("pk").values_list("pk", "student__email"):
        yield first_with.setdefault(email.lower(), key), key


def _not_told_apart(course: Course, pairs: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    if not (found := list(pairs)):
        return []
    apart = set(map(frozenset, Namesakes.objects.filter(first__course=course).values_list("first", "second")))
    return [pair for pair in found if frozenset(pair) not in apart]
