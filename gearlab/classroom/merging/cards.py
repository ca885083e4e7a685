"""Claims and likely duplicates, with what an instructor needs to judge them."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.merging.duplicates import likely_duplicates, waiting_claims
from gearlab.classroom.submissions.models import Author

_MOST_SHOWN = 100


class Person(NamedTuple):
    """A student, and the number of pieces of work that they have begun."""

    enrolment: Enrolment
    works: int


class ClaimedRow(NamedTuple):
    """A row of the class list, and all who claim it. `ambiguous` if one of them fits another row too."""

    listed: Person
    claimants: list[Person]
    ambiguous: bool


def claimed_rows(course: Course) -> list[ClaimedRow]:
    claims = waiting_claims(course)
    fits = Counter(claim.claimant for claim in claims)
    rows = defaultdict(list)
    for claim in claims:
        rows[claim.listed].append(claim.claimant)
    shown = list(rows.items())[:_MOST_SHOWN]
    people = _people(key for row, keys in shown for key in (row, *keys))
    return [
        ClaimedRow(people[row], [people[key] for key in keys], any(fits[key] > 1 for key in keys))
        for row, keys in shown
        if people.keys() >= {row, *keys}
    ]


def duplicate_pairs(course: Course) -> list[list[Person]]:
    """In each pair, the account that signed in last comes first: it is the one whose password is known."""
    pairs = likely_duplicates(course)[:_MOST_SHOWN]
    people = _people(key for pair in pairs for key in pair)
    found = ([people[key] for key in pair] for pair in pairs if people.keys() >= set(pair))
    return [sorted(pair, key=_last_seen, reverse=True) for pair in found]


def _last_seen(person: Person) -> float:
    moment = person.enrolment.student.last_login
    return moment.timestamp() if moment else 0


def _people(keys: Iterable[int]) -> dict[int, Person]:
    places = Enrolment.objects.select_related("student", "group").in_bulk(set(keys))
    begun = Author.objects.filter(enrolment__in=places, submission__revision__gt=0)
    works = Counter(begun.values_list("enrolment", flat=True))
    return {key: Person(place, works[key]) for key, place in places.items()}
