"""Which words mean one person. That depends on the work: a namesake's report keeps its name."""

from collections.abc import Collection
from typing import NamedTuple

from gearlab.accounts.models import User
from gearlab.courses.models import Course
from gearlab.privacy.blanking import BLANK, Blanker
from gearlab.privacy.holdings import Holdings, full_names
from gearlab.submissions.models import Author, Version

_BETWEEN_NAMES = ", "


class WorkBlankers(NamedTuple):
    """A surname alone goes only from prose: on a title page it may be the university's."""

    title_page: Blanker
    prose: Blanker


class Names:
    def __init__(self, holdings: Holdings) -> None:
        self._person = person = holdings.person
        self._taken_part_in = set(holdings.work_taken_part_in().values_list("pk", flat=True))
        former = [name.partition(" ") for name in _former_names(holdings)]
        self._former = {name for last, _, first in former for name in (f"{last} {first}", f"{first} {last}")}
        self._surnames = {person.last_name, *(last for last, _, _ in former)}
        others = User.objects.exclude(pk=person.pk)
        self._alike = [each for each in others.iterator() if self._is_alike(each)]
        self._wrote = set(
            Author.objects.filter(enrolment__student__in=self._alike).values_list(
                "enrolment__student", "submission"
            )
        )
        self._teach = _memberships(self._alike, "instructors")
        self._belong = self._teach | _memberships(self._alike, "enrolments__student")
        self._by_course: dict[int, Blanker] = {}

    def anywhere(self) -> Blanker:
        return self._blanker(self._alike)

    def in_work(self, work: int, course: int) -> WorkBlankers:
        if work in self._taken_part_in:
            beside = [
                each
                for each in self._alike
                if (each.pk, work) in self._wrote or (each.pk, course) in self._teach
            ]
            surnames = () if beside else self._surnames
            return WorkBlankers(
                self._blanker(beside, self._former), self._blanker(beside, self._former, surnames)
            )
        if course not in self._by_course:
            self._by_course[course] = self._blanker(
                [each for each in self._alike if (each.pk, course) in self._belong]
            )
        return WorkBlankers(self._by_course[course], self._by_course[course])

    def _blanker(
        self, others: list[User], former: Collection[str] = (), words: Collection[str] = ()
    ) -> Blanker:
        phrases = [*full_names(self._person), self._person.email, *former]
        return Blanker(phrases, words, spared=[name for each in others for name in full_names(each)])

    def _is_alike(self, other: User) -> bool:
        return any(f" {surname} ".casefold() in f" {other} ".casefold() for surname in self._surnames)


def _memberships(people: list[User], relation: str) -> set[tuple[int, int]]:
    return set(Course.objects.filter(**{f"{relation}__in": people}).values_list(relation, "pk"))


def _former_names(holdings: Holdings) -> set[str]:
    """A name from before a correction is the one on an old title page that is nobody's now."""
    classmates = User.objects.filter(enrolments__course__in=holdings.enrolments().values("course"))
    known = {part for each in classmates for part in str(each).split(_BETWEEN_NAMES)} | {BLANK, ""}
    current = set(str(holdings.person).split(_BETWEEN_NAMES))
    versions = holdings.hand_ins() | Version.objects.filter(submission__in=holdings.work())
    former: set[str] = set()
    for version in versions.select_related("frozen").iterator(10):
        on_title = set(version.sheet().inputs.get("student", "").split(_BETWEEN_NAMES))
        if not current <= on_title:
            former |= on_title - known
    return former
