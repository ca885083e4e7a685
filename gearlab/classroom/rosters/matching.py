"""Matching students against a course's accounts, to show what an import would do. Nothing is stored.

It knows nothing of files, so the students may come from anywhere.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from django.db import models
from django.utils.translation import gettext, gettext_lazy

from gearlab.classroom.accounts.models import Role, User
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.rosters.likeness import Index, Person
from gearlab.classroom.rosters.members import Change, Member, members_of, student_of
from gearlab.classroom.rosters.students import Student

# The answer that a student is none of the members. Any other answer is an enrolment's primary key.
ANOTHER = 0

_MOST_CANDIDATES = 5


class Outcome(models.TextChoices):
    """What an import does with one student."""

    DOUBTFUL = "doubtful", gettext_lazy("Needs your answer")
    CHANGED = "changed", gettext_lazy("Details change")
    NEW = "new", gettext_lazy("New account")
    RETURNING = "returning", gettext_lazy("Has an account")
    PRESENT = "present", gettext_lazy("Already enrolled")
    REMOVED = "removed", gettext_lazy("Stays removed")
    TEACHES = "teaches", gettext_lazy("Teaches this course")


@dataclass(eq=False)
class Match:
    """A student of the list, with their `member` of the course or their `account` from another course.

    `candidates` are the members whom the instructor may say that the student is. With a `doubt`, nothing is
    done until they say. `has_namesake` marks a new account whose name somebody else has.
    """

    student: Student
    member: Member | None = None
    account: User | None = None
    candidates: list[Member] = field(default_factory=list)
    doubt: str = ""
    teaches: bool = False
    has_namesake: bool = False

    @cached_property
    def person(self) -> Person:
        return Person.of(self.student)

    @cached_property
    def changes(self) -> list[Change]:
        return self.member.changes_to(self.student) if self.member else []

    @property
    def outcome(self) -> Outcome:
        if self.teaches:
            return Outcome.TEACHES
        if self.doubt:
            return Outcome.DOUBTFUL
        if self.member is None:
            return Outcome.RETURNING if self.account else Outcome.NEW
        if self.member.enrolment.removed:
            return Outcome.REMOVED
        return Outcome.CHANGED if self.changes else Outcome.PRESENT


def match_roster(course: Course, students: Sequence[Student]) -> list[Match]:
    return Matcher(course).match(students)


class Matcher:
    """Matches students to the members of a course, each member once.

    A match is made only if neither side has another that fits as well. Anything less is a doubt.
    """

    def __init__(self, course: Course) -> None:
        self.members = members_of(course)
        self._free = {member.pk: member for member in self.members}
        self._index: Index[Member] = Index()
        self._by_email = defaultdict(list)
        for member in self.members:
            self._index.add(member.person, member)
            self._by_email[member.person.email].append(member)
        self._by_email.pop("", None)
        instructors = list(course.instructors.all())
        self._staff = {each.email.lower() for each in instructors if each.email}
        self._elsewhere = _known_elsewhere(course, instructors)
        self._names = Counter((each.person.last, each.person.first) for each in self.members)

    def match(self, students: Sequence[Student], answers: Mapping[int, int] | None = None) -> list[Match]:
        """Match students to the members still free. The instructor's `answers` are by place in the list."""
        matches = [Match(student, teaches=student.email in self._staff) for student in students]
        answers = answers or {}
        for place, answer in answers.items():
            self._obey(matches[place], answer)
        unsettled = [match for place, match in enumerate(matches) if not (place in answers or match.teaches)]
        for match in unsettled:
            self._pair_by_email(match)
        self._pair_by_name([match for match in unsettled if not (match.member or match.doubt)])
        for match in unsettled:
            if not (match.member or match.doubt):
                self._look_further(match)
        self._mark_namesakes([match for match in matches if match.outcome is Outcome.NEW])
        return matches

    def _pair(self, match: Match, member: Member) -> None:
        match.member = self._free.pop(member.pk)

    def _obey(self, match: Match, answer: int) -> None:
        match.candidates = self._candidates(match.person)
        if answer in self._free and not match.teaches:
            match.candidates = list(dict.fromkeys([self._free[answer], *match.candidates]))
            self._pair(match, self._free[answer])
        elif answer != ANOTHER:
            match.doubt = gettext(
                "The student whom you chose is matched to another row, or has left the course."
            )

    def _with_email(self, person: Person) -> list[Member]:
        return [each for each in self._by_email.get(person.email, []) if each.pk in self._free]

    def _named_as(self, person: Person) -> list[Member]:
        return [each for _, each in self._index.named_as(person) if each.pk in self._free]

    def _candidates(self, person: Person) -> list[Member]:
        alike = (each for _, each in self._index.resembling(person) if each.pk in self._free)
        found = [
            *self._with_email(person),
            *(each for each in alike if _is_worth_asking(person, each.person)),
        ]
        return list(dict.fromkeys(found))[:_MOST_CANDIDATES]

    def _pair_by_email(self, match: Match) -> None:
        """An email decides, unless the name says that it is somebody else's."""
        person = match.person
        if not (owners := self._with_email(person)):
            return
        fitting = [each for each in owners if person.has_name_of(each.person)]
        if not (fitting or self._named_as(person)):
            fitting = [each for each in owners if person.may_be_renamed(each.person)]
        if len(fitting := _present_first(fitting)) == 1:
            self._pair(match, fitting[0])
        else:
            match.candidates = self._candidates(person)
            match.doubt = gettext(
                "This email is on the course already, but the name does not settle whose it is."
            )

    def _pair_by_name(self, matches: list[Match]) -> None:
        """The most reliable evidence is tried first, so that a namesake cannot take a student's place."""
        alike = {match: self._named_as(match.person) for match in matches}
        for agree in _EVIDENCE:
            fitting = {
                match: _present_first([each for each in members if self._fits(match, each, agree)])
                for match, members in alike.items()
                if not match.member
            }
            claims = Counter(member for members in fitting.values() for member in members)
            for match, members in fitting.items():
                if len(members) == 1 and claims[members[0]] == 1:
                    match.candidates = members
                    self._pair(match, members[0])
        self._pair_twins([match for match in matches if not match.member], alike)

    def _fits(self, match: Match, member: Member, agree: Callable[[Person, Person], object]) -> bool:
        listed, enrolled = match.person, member.person
        differ = listed.other_email(enrolled) or listed.other_group(enrolled)
        return member.pk in self._free and not differ and bool(agree(listed, enrolled))

    def _pair_twins(self, matches: list[Match], alike: Mapping[Match, list[Member]]) -> None:
        """Pair namesakes whom nothing tells apart, if it changes nothing whichever is which."""
        for match in matches:
            free = [each for each in alike[match] if self._fits(match, each, _EVIDENCE[-1])]
            if free and not any(each.changes_to(match.student) for each in free):
                match.candidates = free[:_MOST_CANDIDATES]
                self._pair(match, free[0])

    def _look_further(self, match: Match) -> None:
        match.candidates = self._candidates(match.person)
        if match.candidates:
            match.doubt = _doubt(match.person, match.candidates)
        elif known := self._elsewhere.get((match.person.email, match.person.first)):
            match.account = known

    def _mark_namesakes(self, new: Collection[Match]) -> None:
        self._names.update((match.person.last, match.person.first) for match in new)
        for match in new:
            match.has_namesake = self._names[match.person.last, match.person.first] > 1


_EVIDENCE: tuple[Callable[[Person, Person], object], ...] = (
    lambda one, other: one.patronymic and one.given_and_group == other.given_and_group,
    lambda one, other: one.patronymic and other.patronymic,
    lambda one, other: one.group and one.group == other.group,
    lambda _one, _other: True,
)


def _present_first(members: list[Member]) -> list[Member]:
    """A second account that the instructor has removed casts no doubt on the one that they kept."""
    return [each for each in members if not each.enrolment.removed] or members


def _is_worth_asking(listed: Person, enrolled: Person) -> bool:
    if listed.has_name_of(enrolled):
        return not (listed.other_email(enrolled) and listed.other_group(enrolled))
    return not (listed.other_email(enrolled) or listed.other_group(enrolled))


def _doubt(person: Person, candidates: list[Member]) -> str:
    same = [each.person for each in candidates if person.has_name_of(each.person)]
    if not same:
        return gettext("A student with a similar name is on the course.")
    if all(map(person.other_group, same)):
        return gettext("A student of this name is in another group.")
    if all(map(person.other_email, same)):
        return gettext("A student of this name has another email.")
    return gettext("There are namesakes, and nothing shows which is which.")


def _known_elsewhere(course: Course, instructors: list[User]) -> dict[tuple[str, str], User]:
    """The students whom all of these instructors already teach, by email and first name.

    Nobody verifies an email. Matching any other account by it could give that account to these instructors,
    or a place in this course to whoever made the account.
    """
    accounts = User.objects.filter(role=Role.STUDENT).exclude(email="")
    for instructor in instructors:
        accounts = accounts.filter(
            pk__in=Enrolment.objects.filter(course__instructors=instructor).values("student")
        )
    outside = accounts.exclude(pk__in=Enrolment.with_removed.filter(course=course).values("student"))
    found = outside.order_by("-pk") if instructors else []
    return {(each.email.lower(), Person.of(student_of(each)).first): each for each in found}
