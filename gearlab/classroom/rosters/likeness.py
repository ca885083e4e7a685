"""Whether two records are one person, by their names, groups and emails."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import cached_property
from typing import Generic, TypeVar

from gearlab.classroom.courses.changes import group_key
from gearlab.classroom.rosters.names import is_initials, tidy, with_given_names
from gearlab.classroom.rosters.spellings import Name, levelled, read_name
from gearlab.classroom.rosters.students import Student

_Item = TypeVar("_Item")

# A list of thousands with one name must not take the square of that time.
_MOST_COMPARED = 40
_CLOSE = 0.8


@dataclass(frozen=True)
class Person:
    """A student in a form for comparing: no case and no apostrophes. An initial is a name of one letter."""

    last: str
    first: str
    patronymic: str
    email: str
    group: str
    written: tuple[str, str, str] = field(compare=False)

    @classmethod
    def of(cls, student: Student) -> Person:
        last, first, patronymic = with_given_names(*map(tidy, student.name))
        if is_initials(first):
            first, second, *_ = [*re.findall(r"\w", first), ""]
            patronymic = patronymic or second
        last, first, patronymic = map(_key, (last, first.partition(" ")[0], patronymic))
        return cls(last, first, patronymic, student.email.lower(), group_key(student.group), student.name)

    @cached_property
    def latin(self) -> tuple[str, str]:
        return levelled(self.last), levelled(self.first)

    @property
    def spellings(self) -> Name:
        return read_name(*self.written)

    @property
    def given_and_group(self) -> tuple[str, str, str]:
        return self.first, self.patronymic, self.group

    def has_name_of(self, other: Person) -> bool:
        """Whether the names are the same, as far as both are given. One initial is too little to tell."""
        if self.last == other.last and self.first == other.first:
            return self._shares_patronymic(other)
        # Students who join by the code often fill in the two names the other way round.
        if self.last == other.first and self.first == other.last:
            return self._shares_patronymic(other)
        has_both = bool(self.patronymic and other.patronymic)
        return (
            has_both
            and self.last == other.last
            and _fits(self.first, other.first)
            and self._shares_patronymic(other)
        )

    def resembles(self, other: Person) -> bool:
        """Whether the names may be one: with a slip, in Latin letters, shortened, or with a new last name."""
        if self.has_name_of(other) or self.spellings.is_like(other.spellings):
            return True
        if not (self._shares_patronymic(other) or _is_slip(self.patronymic, other.patronymic)):
            return False
        # A woman may take a new last name in the middle of a term.
        if self.patronymic.endswith("на") and self.given_and_group == other.given_and_group:
            return True
        last, first = self.latin
        return any(
            _is_close(last, one) and _is_close_given(first, two)
            for one, two in (other.latin, other.latin[::-1])
        )

    def may_be_renamed(self, other: Person) -> bool:
        """Whether the two differ at most as one person does after a change of the last name."""
        return self.resembles(other) or (self.first == other.first and self._shares_patronymic(other))

    def other_email(self, other: Person) -> bool:
        return bool(self.email and other.email and self.email != other.email)

    def other_group(self, other: Person) -> bool:
        return bool(self.group and other.group and self.group != other.group)

    def _shares_patronymic(self, other: Person) -> bool:
        return not (self.patronymic and other.patronymic) or _fits(self.patronymic, other.patronymic)


class Index(Generic[_Item]):
    """People with what belongs to each, kept so that those like a given person are found quickly."""

    def __init__(self) -> None:
        self._under: dict[tuple[str, ...], list[tuple[Person, _Item]]] = defaultdict(list)

    def add(self, person: Person, item: _Item) -> None:
        for key in {*_name_keys(person), *_loose_keys(person)}:
            self._under[key].append((person, item))

    def named_as(self, person: Person) -> list[tuple[Person, _Item]]:
        return [each for each in self._found(_name_keys(person)) if person.has_name_of(each[0])]

    def resembling(self, person: Person) -> list[tuple[Person, _Item]]:
        keys = [*_name_keys(person), *_loose_keys(person)]
        return [each for each in self._found(keys) if person.resembles(each[0])]

    def _found(self, keys: list[tuple[str, ...]]) -> Iterator[tuple[Person, _Item]]:
        found = {id(each[1]): each for key in keys for each in self._under.get(key, [])[:_MOST_COMPARED]}
        return iter(found.values())


def _name_keys(person: Person) -> list[tuple[str, ...]]:
    names = sorted([person.last, person.first])
    return [
        (*names, person.patronymic, person.group),
        tuple(names),
        ("initial", person.last, person.first[:1]),
    ]


def _loose_keys(person: Person) -> list[tuple[str, ...]]:
    """A slip spoils the start or the end of a last name, but seldom both."""
    last, first = person.latin
    starts = sorted([last[:3], first[:3]])
    return [
        *(("spelling", *sorted(pair)) for pair in person.spellings.own),
        ("last", last),
        ("starts", *starts),
        ("start", last[:2], first),
        ("end", last[-3:], first),
        ("given", person.first, person.patronymic or person.last, person.group),
    ]


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def _fits(one: str, other: str) -> bool:
    """Whether the names are equal, or one is the other's initial."""
    return one == other or (1 in (len(one), len(other)) and one[:1] == other[:1])


def _is_close(one: str, other: str) -> bool:
    matcher = SequenceMatcher(None, one, other) if one != other else None
    return matcher is None or (matcher.quick_ratio() >= _CLOSE and matcher.ratio() >= _CLOSE)


def _is_slip(one: str, other: str) -> bool:
    return SequenceMatcher(None, levelled(one), levelled(other)).ratio() >= 0.9


def _is_close_given(one: str, other: str) -> bool:
    """Оля is Ольга, and Настя is Анастасія."""
    short, long = sorted((one, other), key=len)
    is_shortened = short[:2] == long[: len(short[:2])] or (len(short) > 3 and short[:4] in long)
    return is_shortened or _is_close(one, other)
