"""What the site holds on one person. The export, the confirmation and the erasure all start here."""

from dataclasses import dataclass

from axes.models import AccessAttempt
from django.db.models import Exists, OuterRef, Q, QuerySet

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.merging.models import Merge
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.models import Author, FormerAuthor, Review, Submission, Version
from gearlab.parsing.characters import folded


@dataclass(frozen=True)
class Holdings:
    """The queries for everything that is stored about one person."""

    person: User

    def enrolments(self) -> QuerySet[Enrolment]:
        return Enrolment.with_removed.filter(student=self.person).select_related("course", "group")

    def work(self) -> QuerySet[Submission]:
        places = Author.objects.filter(enrolment__student=self.person)
        return Submission.objects.filter(pk__in=places.values("submission")).order_by("pk")

    def own_work(self) -> QuerySet[Submission]:
        """The work, present or former, that nobody else is or was an author of."""
        return self._authored().exclude(self._has_other_authors())

    def shared_work(self) -> QuerySet[Submission]:
        return self._authored().filter(self._has_other_authors())

    def former_places(self) -> QuerySet[FormerAuthor]:
        return FormerAuthor.objects.filter(enrolment__student=self.person)

    def former_versions(self) -> QuerySet[Version]:
        """The versions that the person may open of work that no longer counts for them."""
        theirs = self.former_places().filter(
            submission=OuterRef("submission"), last_version__gte=OuterRef("number")
        )
        return Version.objects.filter(Exists(theirs)).order_by("submission", "number")

    def merges(self) -> QuerySet[Merge]:
        return Merge.objects.filter(enrolment__student=self.person)

    def own_versions(self) -> QuerySet[Version]:
        return Version.objects.filter(submission__in=self.own_work())

    def hand_ins(self) -> QuerySet[Version]:
        """The versions that the person handed in. Some may belong to a team that they are no longer in."""
        return Version.objects.filter(handed_in_by=self.person)

    def decisions(self) -> QuerySet[Review]:
        return Review.objects.filter(instructor=self.person)

    def defences_scored(self) -> QuerySet[Defence]:
        return Defence.objects.filter(instructor=self.person)

    def work_taken_part_in(self) -> QuerySet[Submission]:
        return Submission.objects.filter(
            Q(pk__in=self._authored())
            | Q(pk__in=self.hand_ins().values("submission"))
            | Q(pk__in=self.decisions().values("version__submission"))
            | Q(assignment__course__in=self.person.courses_taught.all())
        )

    def courses_taught_alone(self) -> QuerySet[Course]:
        return self.person.courses_taught.exclude(instructors__in=User.objects.exclude(pk=self.person.pk))

    def wrong_passwords(self) -> QuerySet[AccessAttempt]:
        """The person's failed sign-ins, including those with their name or email in place of the login."""
        former_logins = (
            self.merges().exclude(login__in=User.objects.values("login")).values_list("login", flat=True)
        )
        tried = (self.person.login, self.person.email, *full_names(self.person), *former_logins)
        attempts: QuerySet[AccessAttempt] = AccessAttempt.objects.all()
        return attempts.filter(username__in=[folded(each) for each in tried if each])

    def _authored(self) -> QuerySet[Submission]:
        formerly = Q(pk__in=self.former_places().values("submission"))
        return Submission.objects.filter(Q(pk__in=self.work()) | formerly).order_by("pk")

    def _has_other_authors(self) -> Q:
        now, formerly = (
            Q(Exists(model.objects.filter(submission=OuterRef("pk")).exclude(enrolment__student=self.person)))
            for model in (Author, FormerAuthor)
        )
        return now | formerly


def full_names(person: User) -> list[str]:
    """The name in either order, with and without the patronymic."""
    return spellings(person.last_name, person.first_name, person.patronymic)


def spellings(last_name: str, first_name: str, patronymic: str) -> list[str]:
    given = [first_name, f"{first_name} {patronymic}"] if patronymic else [first_name]
    return [name for each in given for name in (f"{last_name} {each}", f"{each} {last_name}")]
