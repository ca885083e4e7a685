"""The review queue: a class's work in order.

The whole class is read as bare names and keys, and only one page as objects.

The database cannot do the search: SQLite does not know the case of Ukrainian letters.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from django.db.models import QuerySet

from gearlab.classroom.courses.models import BY_NAME
from gearlab.classroom.review.selection import UNSTARTED, Selection
from gearlab.classroom.submissions.models import State, Version
from gearlab.parsing.characters import folded


class QueueEntry(NamedTuple):
    """One entry of the queue: a team's work with its first member, or a student who has no `work` yet."""

    enrolment: int
    work: int | None
    state: str

    @property
    def handed_in(self) -> bool:
        return self.state not in (UNSTARTED, State.DRAFT)


class Neighbours(NamedTuple):
    """The work before and after one in the queue."""

    previous: Version | None
    following: Version | None


class Queue:
    """The review queue of the selected part of a class.

    `entries` are in alphabetical order, and of every state, so that work does not move once it is decided.
    """

    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        authors = selection.authors.filter(assignment=selection.assignment)
        started = {row[0]: row for row in authors.values_list("enrolment", "submission", "submission__state")}
        self.entries: list[QueueEntry] = []
        listed: set[int | None] = set()
        for key in _students(selection):
            entry = QueueEntry._make(started.get(key) or (key, None, UNSTARTED))
            if entry.work is None or entry.work not in listed:
                self.entries.append(entry)
                listed.add(entry.work)

    @property
    def chosen(self) -> list[QueueEntry]:
        return self._of_chosen_state(self.entries)

    @cached_property
    def waiting(self) -> list[QueueEntry]:
        return _in_state(self.entries, State.SUBMITTED)

    def neighbours(self, work: int) -> Neighbours:
        """The nearest chosen work on each side that has a version to read."""
        before, after = self._around(work)
        sides = (self._of_chosen_state(before[::-1]), self._of_chosen_state(after))
        nearest = [next((entry.work for entry in side if entry.handed_in), None) for side in sides]
        found = {each.submission_id: each for each in latest_versions().filter(submission__in=nearest)}
        return Neighbours(*(found.get(work or 0) for work in nearest))

    def after_deciding(self, work: int) -> Version | None:
        """The version to open after a decision: the next that waits, wrapping round to the start.

        In a queue of accepted or returned work, it is simply the next one.
        """
        if self.selection.state in (State.ACCEPTED, State.RETURNED):
            return self.neighbours(work).following
        before, after = self._around(work)
        return first_version(_in_state([*after, *before], State.SUBMITTED))

    def _around(self, work: int) -> tuple[list[QueueEntry], list[QueueEntry]]:
        for index, entry in enumerate(self.entries):
            if entry.work == work:
                return self.entries[:index], self.entries[index + 1 :]
        return [], self.entries

    def _of_chosen_state(self, entries: Sequence[QueueEntry]) -> list[QueueEntry]:
        return _in_state(entries, self.selection.state) if self.selection.state else list(entries)


def latest_versions() -> QuerySet[Version]:
    return Version.objects.latest_of_each()


def first_version(entries: Iterable[QueueEntry]) -> Version | None:
    first = next(iter(entries), None)
    return latest_versions().filter(submission=first.work).first() if first else None


def _in_state(entries: Iterable[QueueEntry], state: str) -> list[QueueEntry]:
    return [entry for entry in entries if entry.state == state]


def _students(selection: Selection) -> list[int]:
    ordered = selection.enrolments.order_by(*BY_NAME)
    if not (words := _searchable(selection.search).split()):
        return list(ordered.values_list("pk", flat=True))
    rows = ordered.values_list("student__last_name", "student__first_name", "student__patronymic", "pk")
    names = ((key, _searchable(" ".join(name))) for *name, key in rows)
    return [key for key, name in names if all(word in name for word in words)]


def _searchable(name: str) -> str:
    """The name without case, apostrophes and hyphens, which are typed in too many ways."""
    return "".join(char for char in folded(name) if char.isspace() or (char.isalnum() and char != "ʼ"))
