"""A team's work: its draft, its handed-in versions and their reviews.

Whatever was handed in is protected from deletion. Big columns have their own tables, which no list reads.
"""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple, Self

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from calculations.archive import thaw
from calculations.inputs import Field, Group
from calculations.marking import self_calculation
from calculations.sheet import Sheet
from calculations.worm.bench import DealtReducer
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.codes import new_code, shown_code
from gearlab.classroom.courses.models import Assignment, Course, Enrolment, Specimen, is_shown
from gearlab.classroom.courses.permissions import VisibleQuerySet
from gearlab.classroom.courses.rubric import Criterion
from gearlab.classroom.submissions.fingerprints import fingerprint
from gearlab.classroom.submissions.means import packed_means
from gearlab.runtime.database.exact_json import ExactJSONField


class State(models.TextChoices):
    """The state of a piece of work: draft → submitted → (returned → submitted)… → accepted.

    Withdrawing a hand-in puts the work back into the state that it had before.
    """

    DRAFT = "draft", pgettext_lazy("state of work", "Draft")
    SUBMITTED = "submitted", pgettext_lazy("state of work", "Handed in")
    RETURNED = "returned", pgettext_lazy("state of work", "Returned")
    ACCEPTED = "accepted", pgettext_lazy("state of work", "Accepted")


EDITABLE = (State.DRAFT, State.RETURNED)


class SubmissionQuerySet(VisibleQuerySet["Submission"]):
    """Work, which is visible to its authors and to the course's instructors."""

    def _of_instructor(self, user: User | int) -> models.Q:
        return models.Q(assignment__course__in=Course.objects.visible_to(user, role="instructor"))

    def _of_student(self, user: User | int) -> models.Q:
        authors = Author.objects.filter(enrolment__student=user, enrolment__removed=False)
        # Hiding an assignment hides its drafts, but takes no receipt or score away.
        shown = ~models.Q(state=State.DRAFT) | is_shown("assignment__")
        return models.Q(pk__in=authors.values("submission")) & shown

    def one_of_student(self, user: User, pk: int) -> "Submission":
        """What `visible_to` gives a student, for one row `with_draft`. Raises `DoesNotExist`.

        Every save asks for it. A join, and a test of hiding afterwards, take half the time of that query.
        """
        work = self.with_draft().get(
            pk=pk, authors__enrolment__student=user.pk, authors__enrolment__removed=False
        )
        if work.state == State.DRAFT and not work.assignment.is_shown:
            raise Submission.DoesNotExist
        return work

    def with_draft(self) -> Self:
        """From the same query, so that the text belongs to the revision."""
        return self.select_related("assignment__course", "draft")

    def with_history(self) -> Self:
        return self.select_related("assignment__course").prefetch_related(
            "versions__reviews__instructor", "assignment__deadlines", "authors"
        )

    def for_marking(self) -> Self:
        """With all that the checks and the proposed points are worked out from."""
        versions = Version.objects.select_related("specimen").defer("values", "means")
        return self.prefetch_related(models.Prefetch("versions", versions)).with_history()


class Submission(models.Model):
    """The work of one team, which may be of one student, on one assignment."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="submissions")
    state = models.CharField(max_length=20, choices=State, default=State.DRAFT)
    # Counts the saves of the draft, so it is 0 until something is typed.
    revision = models.PositiveIntegerField(default=0)
    # The inputs dealt to this team, and their row in the assignment's table if they came from one.
    given = ExactJSONField(default=dict)
    variant = models.PositiveIntegerField(default=0)
    # What the instructor's table calls that row, such as "12a".
    variant_label = models.CharField(max_length=20, blank=True, default="")
    # The checks of self-calculation that the team has used. See `tries.py`.
    tries = models.PositiveIntegerField(default=0)
    # Whether the team works on its virtual reducer. That and its seed are secret. See `reducers.py`.
    virtual = models.BooleanField(default=False)
    seed = models.CharField(max_length=32, blank=True, default="")
    dealt = ExactJSONField(default=dict)

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["assignment", "state"], name="work_in_a_state")]

    def __str__(self) -> str:
        return f"{self.assignment} ({self.state})"

    def get_absolute_url(self) -> str:
        return reverse("submissions:work", args=[self.pk])

    def move_to(self, state: State) -> None:
        self.state = state
        self.save(update_fields=["state"])

    @property
    def editable(self) -> bool:
        return self.state in EDITABLE

    @property
    def reducer(self) -> DealtReducer:
        """The team's virtual reducer, if it was dealt one."""
        return DealtReducer.from_json(self.dealt)

    @property
    def standing_versions(self) -> list["Version"]:
        """The hand-ins that count, oldest first: those that were not withdrawn."""
        return [version for version in self.versions.all() if not version.withdrawn_at]

    @property
    def latest(self) -> "Version | None":
        """The last hand-in that was not withdrawn."""
        return max(self.standing_versions, key=lambda version: version.number, default=None)

    @property
    def late(self) -> bool:
        """Accepted work stays as late as it was when it was scored, until it is regraded."""
        review = self.latest.review if self.state == State.ACCEPTED and self.latest else None
        return bool(self.days_late_today if review is None or review.days_late is None else review.days_late)

    @property
    def days_late_today(self) -> int:
        """By today's deadline and the first hand-in that stands. Mending work does not make it late."""
        times = [version.handed_in_at for version in self.standing_versions]
        return self.assignment.days_late(min(times), self.team) if times else 0

    @property
    def deadline(self) -> datetime | None:
        return self.assignment.deadline_for(self.team)

    @property
    def team(self) -> list[Enrolment]:
        members = (author.enrolment for author in self.authors.all())
        return sorted(members, key=lambda each: (bytes(each.student.name_order), each.student_id))


class AuthorManager(models.Manager["Author"]):
    """Authors with their students and groups, so that a team takes one query."""

    def get_queryset(self) -> models.QuerySet["Author"]:
        return super().get_queryset().select_related("enrolment__student", "enrolment__group")


class Author(models.Model):
    """A student's place in a team. It repeats the assignment so that the database can allow only one."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="authors")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="+")
    enrolment = models.ForeignKey(Enrolment, models.PROTECT, related_name="+")

    objects = AuthorManager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="in_one_team")]

    def __str__(self) -> str:
        return str(self.enrolment)


class FormerAuthor(models.Model):
    """A student whom an instructor's move or a merge of accounts took off work that was handed in.

    The work no longer counts for them, but they still open its versions up to `last_version`.
    After a merge, work may have former authors only. It is then in no queue and no gradebook.
    """

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="former_authors")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="+")
    last_version = models.PositiveIntegerField()

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["submission", "enrolment"], name="former_author_once")]

    def __str__(self) -> str:
        return str(self.enrolment)


class Draft(models.Model):
    """The text that a team has typed so far.

    `typed` is each box's text, and `stamps` the edit that last wrote it (see `stamps.py`).
    `checked` holds the marks of the team's last try (see `tries.py`).
    """

    submission = models.OneToOneField(Submission, models.CASCADE, primary_key=True, related_name="draft")
    typed = ExactJSONField(default=dict)
    stamps = ExactJSONField(default=dict)
    checked = ExactJSONField(default=dict)

    def __str__(self) -> str:
        return str(self.submission)


class VersionQuerySet(VisibleQuerySet["Version"]):
    """Versions, which are visible to whoever may see their work, and to those who were its authors then."""

    def _of_instructor(self, user: User | int) -> models.Q:
        return models.Q(submission__in=Submission.objects.visible_to(user, role="instructor"))

    def _of_student(self, user: User | int) -> models.Q:
        formerly = FormerAuthor.objects.filter(
            enrolment__student=user,
            enrolment__removed=False,
            submission=models.OuterRef("submission"),
            last_version__gte=models.OuterRef("number"),
        )
        own = models.Q(submission__in=Submission.objects.visible_to(user, role="student"))
        return own | models.Q(models.Exists(formerly))

    def standing(self) -> Self:
        """Those that were not withdrawn."""
        return self.filter(withdrawn_at=None)

    def latest_of_each(self) -> Self:
        """Each work's last version that was not withdrawn."""
        work, number = models.OuterRef("submission"), models.OuterRef("number")
        newer = Version.objects.standing().filter(submission=work, number__gt=number)
        return self.standing().filter(~models.Exists(newer))


def new_seal() -> str:
    """Twice a receipt's length, because it is all that guards a public page."""
    return new_code() + new_code()


class Version(models.Model):
    """One hand-in, which never changes. It repeats from its sheet what lists need.

    `errors` and `warnings` count its findings, and `codes` names them all. `inputs` and `values` are the
    sheet's numbers. `steps_earned` of `steps_marked` is the result of self-calculation, if there was any.
    Versions with the same readings have the same `fingerprint`, and `means.py` describes `means`.
    `filled` names the inputs that are not empty, for `required.py`. `heading` is the report's `Heading`.
    A version with `withdrawn_at` was taken back by its authors: it is kept, and counts for nothing.
    One that was done on a `virtual` reducer has no specimen, and secret `true_inputs` in its place.
    """

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    receipt = models.CharField(max_length=20, unique=True, default=new_code)
    seal = models.CharField(max_length=20, unique=True, default=new_seal)
    handed_in_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    handed_in_at = models.DateTimeField(default=timezone.now)
    withdrawn_at = models.DateTimeField(null=True)
    errors = models.PositiveIntegerField()
    warnings = models.PositiveIntegerField()
    codes = ExactJSONField(default=list)
    inputs = ExactJSONField(default=dict)
    values = ExactJSONField(default=dict)
    filled = ExactJSONField(default=list)
    heading = ExactJSONField(default=dict)
    # None until `overrides.py` has looked.
    overrides = ExactJSONField(null=True)
    fingerprint = models.CharField(max_length=64, blank=True, db_index=True)
    means = models.BinaryField(default=b"")
    specimen = models.ForeignKey(Specimen, models.PROTECT, null=True, related_name="versions")
    virtual = models.BooleanField(default=False)
    true_inputs = ExactJSONField(default=dict)
    steps_earned = models.PositiveIntegerField(default=0)
    steps_marked = models.PositiveIntegerField(default=0)

    objects = VersionQuerySet.as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["submission", "number"], name="handed_in_once")]

    def __str__(self) -> str:
        return shown_code(self.receipt)

    def save(self, *args: Any, **kwargs: Any) -> None:
        calculator = self.submission.assignment.calculator
        self.fingerprint = fingerprint(calculator, self.inputs)
        self.means = packed_means(calculator, self.inputs)
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("submissions:version", args=[self.receipt])

    @property
    def review(self) -> "Review | None":
        """The decision that stands."""
        return max(self.reviews.all(), key=lambda review: review.pk, default=None)

    @property
    def reference(self) -> Mapping[str, Any]:
        """What the readings are compared with: the specimen as it is today, or the virtual reducer."""
        reference: Mapping[str, Any] = self.specimen.reference if self.specimen else self.true_inputs
        return reference

    @property
    def asked(self) -> list[tuple[Group, Field]]:
        """What the student had to fill in, their own calculation included."""
        calculator = self.submission.assignment.calculator
        if self.steps_marked:
            calculator = self_calculation(calculator, withheld=True)
        return [(group, field) for group in calculator.groups for field in group.fields]

    @property
    def withheld(self) -> bool:
        """Whether the right values must still be kept from everyone but the course's instructors."""
        return self.steps_marked > 0 and self.submission.assignment.withholds

    def is_withheld_from(self, user: User) -> bool:
        return self.withheld and not self.submission.assignment.course.is_taught_by(user)

    def sheet(self, *, withheld: bool = False) -> Sheet:
        """`withheld` gives the sheet that has the student's own values and none of GearLab's."""
        return thaw(self.frozen.withheld_data if withheld else self.frozen.data)


class FrozenSheet(models.Model):
    """A version's inputs, results and wording, as `calculations.archive` writes them."""

    version = models.OneToOneField(Version, models.CASCADE, primary_key=True, related_name="frozen")
    data = ExactJSONField()
    withheld_data = ExactJSONField(default=dict)

    def __str__(self) -> str:
        return str(self.version)

    @property
    def inputs(self) -> Mapping[str, Any]:
        return thaw(self.data).inputs


class StoredPdf(models.Model):
    """A version's rendered report in one language."""

    version = models.ForeignKey(Version, models.CASCADE, related_name="pdfs")
    language = models.CharField(max_length=10)
    withheld = models.BooleanField(default=False)
    check_link = models.TextField()
    content = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["version", "language", "withheld", "check_link"], name="one_pdf_a_language"
            )
        ]

    def __str__(self) -> str:
        return f"{self.version} ({self.language})"


class Mark(NamedTuple):
    """The points given for a criterion, with the criterion as it was then."""

    criterion: Criterion
    earned: Decimal

    @classmethod
    def from_stored(cls, stored: list[str]) -> Self:
        return cls(Criterion.from_stored(stored[:-1]), Decimal(stored[-1]))

    def stored(self) -> list[str]:
        return [*self.criterion.stored(), f"{self.earned:.2f}"]


class ReviewQuerySet(models.QuerySet["Review"]):
    """Decisions, with those that were replaced."""

    def standing(self) -> Self:
        """The decision that gives each accepted work its score."""
        later = Review.objects.filter(version=models.OuterRef("version"), pk__gt=models.OuterRef("pk"))
        return self.filter(
            ~models.Exists(later), outcome=State.ACCEPTED, version__submission__state=State.ACCEPTED
        )


class Review(models.Model):
    """A decision on the version that the instructor saw. A change of mind is another row.

    `marks` holds each `Mark` as a list, and `field_comments` a text by the key of a calculator's field.

    A `score` is what is left after the `penalty`. It keeps the `top_score`, the `days_late` and the whole
    `proposal` that it was given under, so no later change of rules alters its meaning. A decision that a
    regrade made has its record in `regrade`. `gearlab.classroom.scores` explains that and `regrade_stamp`.
    """

    version = models.ForeignKey(Version, models.PROTECT, related_name="reviews")
    instructor = models.ForeignKey(User, models.PROTECT, related_name="+")
    outcome = models.CharField(max_length=20, choices=State)
    comment = models.TextField(blank=True)
    score = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    marks = ExactJSONField(default=list)
    field_comments = ExactJSONField(default=dict)
    decided_at = models.DateTimeField(default=timezone.now)
    top_score = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    days_late = models.PositiveIntegerField(null=True)
    penalty = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(0))
    proposal = ExactJSONField(default=dict)
    regrade = ExactJSONField(null=True)
    regrade_note = models.TextField(blank=True, default="")
    regrade_stamp = models.CharField(max_length=32, blank=True, default="")

    objects = ReviewQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(outcome=State.ACCEPTED, score__isnull=False)
                | models.Q(outcome=State.RETURNED, score__isnull=True),
                name="scored_when_accepted",
            )
        ]

    def __str__(self) -> str:
        return f"{self.version}: {self.outcome}"

    @property
    def out_of(self) -> Decimal:
        return self.top_score or self.version.submission.assignment.top_score

    @property
    def before_penalty(self) -> Decimal:
        return (self.score or Decimal(0)) + self.penalty

    @property
    def scored(self) -> list[Mark]:
        return [Mark.from_stored(stored) for stored in self.marks]

    @property
    def commented(self) -> list[tuple[Field, str]]:
        """In the order of the form."""
        if not self.field_comments:
            return []
        return [
            (field, text) for _, field in self.version.asked if (text := self.field_comments.get(field.key))
        ]
