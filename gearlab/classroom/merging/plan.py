"""What merging two accounts would do. Nothing is stored.

A merge moves places in courses, and only in the courses of whoever decides on it. So it opens no other
instructor's course to anybody: there the absorbed account stays as it was.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Count, QuerySet
from django.utils.translation import gettext

from gearlab.classroom.accounts.hashing import digest
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Course, Deadline, Enrolment
from gearlab.classroom.people.permissions import editable_students
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.models import Author, State, Submission

_PROGRESS = [State.DRAFT, State.RETURNED, State.SUBMITTED, State.ACCEPTED]


class Works(NamedTuple):
    """The two accounts' work on one assignment. It is the same work if they are in one team."""

    assignment: Assignment
    kept: Submission | None
    absorbed: Submission

    @property
    def rivals(self) -> list[Submission]:
        """The two pieces of work of which only one can count, the further advanced first. Or none."""
        if self.kept is None or self.kept == self.absorbed:
            return []
        return sorted([self.kept, self.absorbed], key=_progress, reverse=True)


class Part(NamedTuple):
    """What moves in one course. `kept` is None if the account that stays is not in it yet.

    `defences` has both accounts' standing scores on each assignment, the one that will count first.
    """

    kept: Enrolment | None
    absorbed: Enrolment
    works: list[Works]
    extensions: list[Deadline]
    defences: list[list[Defence]]


@dataclass(frozen=True)
class Plan:
    """A merge of the `absorbed` account into the one that is `kept`.

    With `stays_elsewhere` the absorbed account lives on, for the courses that the merge does not reach.
    """

    kept: User
    absorbed: User
    parts: list[Part]
    stays_elsewhere: bool

    @property
    def from_list(self) -> bool:
        """Whether a class list's unused row meets its student. The list's name and group then stand."""
        return self.kept.has_usable_password() and not self.absorbed.has_usable_password()

    @property
    def name(self) -> User:
        """An unsaved account with the name and the email that the student will have."""
        first, second = (self.absorbed, self.kept) if self.from_list else (self.kept, self.absorbed)
        # A name that was typed into the wrong boxes has no patronymic to give.
        fits = second.patronymic.casefold() not in (first.last_name.casefold(), first.first_name.casefold())
        return User(
            last_name=first.last_name,
            first_name=first.first_name,
            patronymic=first.patronymic or (second.patronymic if fits else ""),
            email=self.kept.email or self.absorbed.email,
        )

    @property
    def token(self) -> str:
        """Changes when the places, the work or a decision on it does, but not with every keystroke."""
        works = (work for part in self.parts for each in part.works for work in (each.kept, each.absorbed))
        states = [work and (work.pk, work.latest and work.latest.pk, _progress(work)[:2]) for work in works]
        places = [(part.absorbed.pk, [scores[0].pk for scores in part.defences]) for part in self.parts]
        return digest(repr([self.kept.pk, self.from_list, places, states]))


def courses_of(decider: User) -> QuerySet[Course]:
    """The courses that this person's merges reach."""
    return (
        Course.objects.all() if decider.administers else Course.objects.visible_to(decider, role="instructor")
    )


def why_not_merge(kept: User, absorbed: User, decider: User, course: Course | None) -> str:
    """The reason against a merge, or "". `course` is where an instructor found the two."""
    if kept == absorbed:
        return gettext("Choose two different accounts.")
    if kept.teaches or absorbed.teaches:
        return gettext("An instructor's account cannot be merged.")
    if decider.administers or (course and editable_students(course).filter(student=kept).exists()):
        return ""
    # Work that it received here would give this instructor rights over it: see `editable_students`.
    if Enrolment.with_removed.filter(student=kept).exclude(course__in=courses_of(decider)).exists():
        message = gettext(
            "The account %(login)s comes from a course that you do not teach. "
            "Keep the other account, or ask the administrator."
        )
        return message % {"login": kept.login}
    return ""


def plan_merge(kept: User, absorbed: User, courses: QuerySet[Course]) -> Plan:
    places = Enrolment.with_removed.select_related("course", "group", "student").order_by("course")
    moving = list(places.filter(student=absorbed, course__in=courses))
    staying = {each.course_id: each for each in places.filter(student=kept, course__in=courses)}
    works = _works_by_enrolment([*moving, *staying.values()])
    extensions = list(Deadline.objects.filter(enrolment__in=moving).select_related("assignment"))
    defences = _defences([*moving, *staying.values()])
    parts = []
    for place in moving:
        own = staying.get(place.course_id)
        theirs = works[own.pk] if own else {}
        paired = [Works(key, theirs.get(key), work) for key, work in works[place.pk].items()]
        extended = [each for each in extensions if each.enrolment_id == place.pk]
        defended = [scores for key, scores in defences.items() if key.course_id == place.course_id]
        parts.append(Part(own, place, paired, extended, defended))
    return Plan(kept, absorbed, parts, places.filter(student=absorbed).count() > len(moving))


def _works_by_enrolment(enrolments: Iterable[Enrolment]) -> defaultdict[int, dict[Assignment, Submission]]:
    places = list(Author.objects.filter(enrolment__in=enrolments).order_by("assignment"))
    counted = Submission.objects.with_history().annotate(photo_count=Count("photos"))
    found = counted.in_bulk([each.submission_id for each in places])
    works: defaultdict[int, dict[Assignment, Submission]] = defaultdict(dict)
    for place in places:
        work = found[place.submission_id]
        works[place.enrolment_id][work.assignment] = work
    return works


def _defences(enrolments: Iterable[Enrolment]) -> dict[Assignment, list[Defence]]:
    standing = Defence.objects.standing().filter(enrolment__in=enrolments).select_related("assignment")
    scores = defaultdict(list)
    for each in sorted(standing, key=lambda each: (each.score or 0) / (each.top_score or 1), reverse=True):
        scores[each.assignment].append(each)
    return scores


def _progress(work: Submission) -> tuple[int, Decimal, int, int]:
    review = work.latest.review if work.latest else None
    score = (review.score if review else None) or Decimal(0)
    return _PROGRESS.index(State(work.state)), score, len(work.team), work.revision
