"""A course and what belongs to it: groups, enrolments, assignments, deadlines and specimens."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy

from calculations.calculator import Calculator
from calculations.catalogue import CATALOGUE
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.clock import days_past, has_passed
from gearlab.classroom.courses.codes import SAMPLE_CODE, new_code, shown_code
from gearlab.classroom.courses.permissions import VisibleQuerySet
from gearlab.classroom.courses.rubric import Criterion, Source
from gearlab.runtime.database.exact_json import ExactJSONField
from gearlab.runtime.languages import plain

DEFAULT_TIME_ZONE = "Europe/Kyiv"
BY_NAME = ("student__name_order", "pk")
DEFAULT_TOP_SCORE = Decimal(100)


class CourseQuerySet(VisibleQuerySet["Course"]):
    """Courses, as their instructors and students may see them."""

    def _of_instructor(self, user: User | int) -> models.Q:
        return models.Q(pk__in=Course.instructors.through.objects.filter(user=user).values("course"))

    def _of_student(self, user: User | int) -> models.Q:
        return models.Q(pk__in=Enrolment.objects.filter(student=user).values("course"))


class Course(models.Model):
    """A course, with its instructors and its join code.

    `language` is that of the reports, and `institution` holds the lines that head their title page.
    `closes_calculators` is explained in `closing.py`.

    A course with an `original` is a student view: a throwaway copy of that course, in which one of its
    instructors is the only student. See gearlab/classroom/assignments/student_view.py.
    """

    title = models.CharField(max_length=200)
    code = models.CharField(max_length=20, unique=True, default=new_code)
    instructors = models.ManyToManyField(User, related_name="courses_taught")
    language = models.CharField(max_length=10, default=settings.LANGUAGE_CODE)
    time_zone = models.CharField(max_length=64, default=DEFAULT_TIME_ZONE)
    institution = models.TextField(blank=True)
    archived = models.BooleanField(default=False)
    closes_calculators = models.BooleanField(default=False)
    original = models.ForeignKey("self", models.CASCADE, null=True, related_name="student_views")

    objects = CourseQuerySet.as_manager()

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("submissions:course", args=[self.pk])

    @property
    def shown_code(self) -> str:
        return shown_code(self.code)

    @property
    def has_sample_code(self) -> bool:
        return self.code == SAMPLE_CODE

    @property
    def open_to_join(self) -> bool:
        """Whether the course's code lets a new student in."""
        return not (self.archived or self.has_sample_code or self.original_id)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def instructor_names(self) -> str:
        instructors = (self.original or self).instructors.all()
        return ", ".join(map(str, sorted(instructors, key=lambda each: each.sort_key)))

    def is_taught_by(self, user: User) -> bool:
        return self.instructors.contains(user)


class Group(models.Model):
    """An academic group of a course's students, such as IM-21."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(max_length=50)
    # The name less its case, gaps and keyboard layout, so that a group is not split by how it is typed.
    key = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "key"], name="one_group_of_a_name")]

    def __str__(self) -> str:
        return self.name


class PresentEnrolments(models.Manager["Enrolment"]):
    """The enrolments of students who have not been removed."""

    def get_queryset(self) -> models.QuerySet["Enrolment"]:
        return super().get_queryset().filter(removed=False)


class Enrolment(models.Model):
    """A student's place in a course.

    A student who is `removed` keeps their work, and is left out of `objects` and of every relation.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    student = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="enrolments")
    removed = models.BooleanField(default=False)

    objects = PresentEnrolments()
    with_removed = models.Manager["Enrolment"]()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="enrolled_once")]

    def __str__(self) -> str:
        return str(self.student)

    @property
    def name_and_group(self) -> str:
        return f"{self.student} ({self.group})" if self.group else str(self.student)


class Mode(models.TextChoices):
    """Who does an assignment's arithmetic: GearLab or the student."""

    ASSISTED = "assisted", gettext_lazy("Assisted: GearLab calculates")
    SELF_CALCULATION = "self-calculation", gettext_lazy("Self-calculation: GearLab marks")


class Reducers(models.TextChoices):
    """What the students of a lab measure."""

    REAL = "real", gettext_lazy("Real: in the lab")
    VIRTUAL = "virtual", gettext_lazy("Virtual: each team has its own")
    CHOICE = "choice", gettext_lazy("Real or virtual: the student chooses")


def usual_parts(kind: str) -> list[str]:
    """The parts that a new assignment requires."""
    return ["conclusions"] if CATALOGUE[kind].measures else []


def is_shown(path: str = "") -> models.Q:
    """The condition that students can see an assignment now. `path` leads to it from another model."""
    has_opened = models.Q((f"{path}opens_at", None)) | models.Q((f"{path}opens_at__lte", timezone.now()))
    return models.Q((f"{path}hidden", False)) & has_opened


class AssignmentQuerySet(VisibleQuerySet["Assignment"]):
    """Assignments. A course's instructors see them all, and its students those that are shown."""

    def _of_instructor(self, user: User | int) -> models.Q:
        return models.Q(course__in=Course.objects.visible_to(user, role="instructor"))

    def _of_student(self, user: User | int) -> models.Q:
        return models.Q(course__in=Course.objects.visible_to(user, role="student")) & is_shown()


class Assignment(models.Model):
    """A piece of work that a course's students do with one calculator.

    `presets` are the calculator's inputs that the instructor sets for everyone. `required_parts` has the
    keys of the parts that must not be left empty. Students do not see an assignment while it is `hidden`,
    nor before `opens_at`. `most_tries` limits how often a team can have its self-calculation marked.

    `released` shows self-calculating students the right values. `rubric` holds each `Criterion` as a list.

    Work after the `deadline` loses `penalty_per_day` points a day, and none is taken after the `cut_off`.
    `defence_points` is the most for a student's oral defence, on top of `top_score`. Unless it
    `allows_overrides`, work with a student's own value in place of a table's is not clean.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    kind = models.CharField(max_length=40, default="worm-lab")
    title = models.CharField(max_length=200, blank=True)
    lab_number = models.CharField(max_length=20, blank=True, default="")
    instructions = models.TextField(blank=True, default="")
    required_parts = ExactJSONField(default=list)
    hidden = models.BooleanField(default=False)
    opens_at = models.DateTimeField(null=True)
    mode = models.CharField(max_length=20, choices=Mode, default=Mode.ASSISTED)
    reducers = models.CharField(max_length=20, choices=Reducers, default=Reducers.REAL)
    released = models.BooleanField(default=False)
    most_tries = models.PositiveSmallIntegerField(null=True)
    allows_overrides = models.BooleanField(default=False)
    team_size = models.PositiveSmallIntegerField(default=1)
    deadline = models.DateTimeField(null=True)
    cut_off = models.DateTimeField(null=True)
    penalty_per_day = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(0))
    defence_points = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(0))
    rubric = ExactJSONField(default=list)
    top_score = models.DecimalField(max_digits=6, decimal_places=2, default=DEFAULT_TOP_SCORE)
    presets = ExactJSONField(default=dict)
    # At most one of these is filled. See gearlab/classroom/submissions/variants.py.
    variants = ExactJSONField(default=list)
    ranges = ExactJSONField(default=dict)
    # What the table calls each of the `variants`. With none they are numbered from 1.
    variant_labels = ExactJSONField(default=list)

    objects = AssignmentQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title or plain(self.calculator.title)

    @property
    def calculator(self) -> Calculator:
        return CATALOGUE[self.kind]

    @property
    def is_scheduled(self) -> bool:
        return self.opens_at is not None and self.opens_at > timezone.now()

    @property
    def is_shown(self) -> bool:
        return not (self.hidden or self.is_scheduled)

    @property
    def labels(self) -> list[str]:
        """The label of each of the `variants`."""
        return self.variant_labels or [str(number) for number in range(1, len(self.variants) + 1)]

    @property
    def limits_tries(self) -> bool:
        return self.most_tries is not None and self.withholds

    @property
    def withholds(self) -> bool:
        return self.mode == Mode.SELF_CALCULATION and not self.released

    @property
    def assisted_twin(self) -> "Assignment | None":
        """Another assignment of the course that would work this one out for its students."""
        alike = (each for each in self.course.assignments.all() if each.kind == self.kind and each != self)
        shown = (each for each in alike if not each.hidden)
        return next((each for each in shown if not (each.withholds or each.variants or each.ranges)), None)

    @property
    def criteria(self) -> list[Criterion]:
        return [Criterion.from_stored(stored) for stored in self.rubric]

    def deadline_for(self, team: Sequence[Enrolment]) -> datetime | None:
        """The latest that any member has. It makes no query once `deadlines` is prefetched."""
        moments = self._deadlines_of(team)
        return None if None in moments else max(filter(None, moments))

    def cut_off_for(self, team: Sequence[Enrolment]) -> datetime | None:
        """The time after which no work is taken. A member's later deadline moves it for the team."""
        return self.cut_off and max(filter(None, [self.cut_off, *self._deadlines_of(team)]))

    def is_late(self, moment: datetime, team: Sequence[Enrolment] = ()) -> bool:
        return has_passed(self.deadline_for(team), moment)

    def is_closed(self, moment: datetime, team: Sequence[Enrolment] = ()) -> bool:
        """Whether the team's cut-off has passed."""
        return has_passed(self.cut_off_for(team), moment)

    def days_late(self, moment: datetime, team: Sequence[Enrolment] = ()) -> int:
        """The days since the team's deadline. A day that has begun counts whole."""
        return days_past(self.deadline_for(team), moment, self.course.zone)

    @property
    def on_time_points(self) -> Decimal:
        return sum((each.points for each in self.criteria if each.source is Source.ON_TIME), Decimal(0))

    def cost_of_lateness(self, days: int) -> Decimal:
        """The points that late work loses: the rubric's for being on time, or the days' if that is more."""
        by_day = min(self.penalty_per_day * days, self.top_score)
        return max(by_day, self.on_time_points) if days else Decimal(0)

    def penalty_for(self, days: int) -> Decimal:
        """The part of `cost_of_lateness` that the rubric has not taken already."""
        return self.cost_of_lateness(days) - self.on_time_points if days else Decimal(0)

    def _deadlines_of(self, team: Sequence[Enrolment]) -> list[datetime | None]:
        """Each member's deadline. An extension counts only where it gives more time."""
        if not team:
            return [self.deadline]
        own = self.deadlines.all()
        by_group = {each.group_id: each.moment for each in own if each.group_id}
        personal = {each.enrolment_id: each.moment for each in own if each.enrolment_id}
        pairs = ((by_group.get(each.group_id or 0, self.deadline), personal.get(each.pk)) for each in team)
        return [max(filter(None, pair), default=None) for pair in pairs]


class Deadline(models.Model):
    """A group's own deadline, or one student's extension."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="deadlines")
    group = models.ForeignKey(Group, models.CASCADE, null=True, related_name="+")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="+")
    moment = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "group"], name="one_deadline_a_group"),
            models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_extension_a_student"),
            models.CheckConstraint(
                condition=models.Q(group=None) ^ models.Q(enrolment=None), name="for_a_group_or_a_student"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.group or self.enrolment}: {self.moment}"


class Specimen(models.Model):
    """One of the department's reducers. `reference` is the instructor's own sheet of it, as clean inputs.

    A copy in next term's course keeps the `code`, so that the label on the reducer stays good.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="specimens")
    code = models.CharField(max_length=20, default=new_code, db_index=True)
    name = models.CharField(max_length=100)
    reference = ExactJSONField(default=dict)
    retired = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["course", "code"], name="one_specimen_a_label")]

    def __str__(self) -> str:
        return self.name
