"""Deciding which words name one person. That depends on the work: a namesake's report keeps its name."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

from django.db.models import Model, Q

from gearlab.classroom.accounts.models import User
from gearlab.classroom.accounts.names import split_patronymic
from gearlab.classroom.courses.models import Course
from gearlab.classroom.privacy.holdings import Holdings, full_names, spellings
from gearlab.classroom.privacy.redaction import BLANK, Redactor
from gearlab.classroom.submissions.models import Submission, Version

_BETWEEN_NAMES = ", "


class WorkRedactors(NamedTuple):
    """The redactors for one submission.

    A surname alone is removed only from prose, because on a title page it may be the university's.
    """

    title_page: Redactor
    prose: Redactor


class Names:
    """One person's current and former names, and the redactor for each place where they may appear."""

    def __init__(self, holdings: Holdings) -> None:
        self._person = person = holdings.person
        self._taken_part_in = set(holdings.work_taken_part_in().values_list("pk", flat=True))
        merged, former = {each.name for each in holdings.merges()}, _former_names(holdings)
        self._merged, self._former = _all_spellings(merged), _all_spellings(former)
        self._surnames = {person.last_name, *(name.partition(" ")[0] for name in merged | former)}
        # The polite form of address, which names a person as surely as their surname does.
        self._address = {f"{person.first_name} {person.patronymic}"} if person.patronymic else set()
        others = User.objects.exclude(pk=person.pk)
        self._alike = {each.pk: each for each in others.iterator() if self._is_alike(each)}
        self._writers = self._alike_by(Submission, "authors__enrolment__student")
        self._instructors = self._alike_by(Course, "instructors")
        self._students = self._alike_by(Course, "enrolments__student")
        self._beside = cache(self._redactors_beside)
        self._in_course = cache(self._redactors_in_course)

    def anywhere(self) -> Redactor:
        return self._redactor(self._alike.values())

    def in_work(self, work: int, course: int) -> WorkRedactors:
        if work in self._taken_part_in:
            return self._beside(*self._writers[work], *self._instructors[course])
        return self._in_course(course)

    def _redactors_beside(self, *others: User) -> WorkRedactors:
        surnames = () if others else self._surnames | self._address
        return WorkRedactors(
            self._redactor(others, self._former), self._redactor(others, self._former, surnames)
        )

    def _redactors_in_course(self, course: int) -> WorkRedactors:
        redactor = self._redactor(self._students[course] + self._instructors[course])
        return WorkRedactors(redactor, redactor)

    def _redactor(
        self, others: Iterable[User], former: Collection[str] = (), words: Collection[str] = ()
    ) -> Redactor:
        phrases = [*full_names(self._person), self._person.email, *self._merged, *former]
        blunt = Redactor(phrases, words)
        at_risk = [name for each in others for name in full_names(each) if blunt(name) != name]
        return Redactor(phrases, words, spared=at_risk)

    def _alike_by(self, model: type[Model], relation: str) -> defaultdict[int, list[User]]:
        """The people who share the surname, by the key of each row that `relation` links them to."""
        people = defaultdict(list)
        for pk, person in model._base_manager.filter(**{f"{relation}__in": self._alike}).values_list(
            "pk", relation
        ):
            people[pk].append(self._alike[person])
        return people

    def _is_alike(self, other: User) -> bool:
        return any(f" {surname} ".casefold() in f" {other} ".casefold() for surname in self._surnames)


def _all_spellings(whole_names: Iterable[str]) -> set[str]:
    parts = (name.partition(" ") for name in whole_names)
    return {name for last, _, given in parts for name in spellings(last, *split_patronymic(given))}


def _former_names(holdings: Holdings) -> set[str]:
    """The person's names from before a correction: those on old title pages that are nobody's now."""
    classmates = User.objects.filter(enrolments__course__in=holdings.enrolments().values("course"))
    # A classmate's patronymic may have been added since.
    names = (name for each in classmates for name in full_names(each))
    known = {part for name in names for part in name.split(_BETWEEN_NAMES)} | {BLANK, ""}
    current = set(str(holdings.person).split(_BETWEEN_NAMES))
    own = Q(submission__in=holdings.work()) | Q(pk__in=holdings.former_versions())
    versions = holdings.hand_ins() | Version.objects.filter(own)
    former: set[str] = set()
    for version in versions.select_related("frozen").iterator(10):
        on_title = set(version.sheet().inputs.get("student", "").split(_BETWEEN_NAMES))
        if not current <= on_title:
            former |= on_title - known
    return former
