"""The three ways to a merge, each one transaction: a preview, a confirmed claim, and a slip."""

from collections.abc import Collection

from django.db import transaction
from django.db.models import Model, Q, QuerySet
from django.utils.translation import gettext

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Course, Enrolment
from gearlab.classroom.merging.duplicates import Claim, waiting_claims
from gearlab.classroom.merging.moving import carry_out
from gearlab.classroom.merging.plan import courses_of, plan_merge, why_not_merge
from gearlab.classroom.people.models import OneTimeCode
from gearlab.classroom.people.one_time import find_code
from gearlab.classroom.rosters.spellings import are_named_alike
from gearlab.classroom.submissions.models import Author, Submission


class MergeError(Exception):
    """A merge was refused. The message tells the user why."""


@transaction.atomic
def merge(
    kept: User,
    absorbed: User,
    by: User,
    course: Course | None = None,
    *,
    counting: Collection[int] = (),
    seen: str | None = None,
) -> None:
    """Merge two accounts in all the courses that `by` may change. `course` is where an instructor found them.

    `counting` has the keys of the work that is to count where both have some. `seen` is the preview's token.
    """
    kept, absorbed = _lock(kept, absorbed)
    if reason := why_not_merge(kept, absorbed, by, course):
        raise MergeError(reason)
    plan = plan_merge(kept, absorbed, courses_of(by))
    if seen is not None and seen != plan.token:
        raise MergeError(
            gettext("Nothing was merged: the work has changed since the preview. Check it again.")
        )
    carry_out(plan, by, counting)


def places_of(course: Course, first: int, second: int) -> QuerySet[Enrolment]:
    """The keys come from an address. Unlike `in`, equality copes with one too large for the database."""
    return course.enrolments.filter(Q(pk=first) | Q(pk=second))


@transaction.atomic
def confirm_claim(course: Course, claim: Claim, by: User) -> User:
    """Give the claimant their row of this course's list, and return their account."""
    places = places_of(course, *claim).select_related("student").in_bulk()
    if len(places) == len(claim):
        kept, absorbed = _lock(places[claim.claimant].student, places[claim.listed].student)
        if claim in waiting_claims(course):
            carry_out(plan_merge(kept, absorbed, Course.objects.filter(pk=course.pk)), by)
            return kept
    raise MergeError(gettext("That claim is no longer waiting. Nothing was changed."))


def why_not_redeem(slip: OneTimeCode, student: User) -> str:
    """The reason why a signed-in student may not take this slip's row into their account, or ""."""
    if slip.enrolment is None or slip.user.has_usable_password() or student.teaches:
        return gettext("This code only sets a password. It cannot be added to another account.")
    # On a shared computer, a classmate may still be signed in.
    if not are_named_alike(slip.user, student):
        return gettext("This slip is for another name than yours. If it is yours, ask your instructor.")
    if Enrolment.with_removed.filter(course=slip.enrolment.course, student=student, removed=True).exists():
        return gettext("You were removed from this course. Ask your instructor.")
    return ""


@transaction.atomic
def redeem_slip(code: str, student: User) -> Course:
    """Give the student the row that their slip is for, which uses the slip up. Returns its course."""
    if slip := find_code(code):
        student, _ = _lock(student, slip.user)
        slip = find_code(code)
    if slip is None:
        raise MergeError(gettext("This code has just been used or cancelled."))
    if (reason := why_not_redeem(slip, student)) or slip.enrolment is None:
        raise MergeError(reason)
    course = slip.enrolment.course
    carry_out(plan_merge(student, slip.user, Course.objects.filter(pk=course.pk)), None)
    return course


def _lock(kept: User, absorbed: User) -> tuple[User, User]:
    """Lock all that is the two accounts', and read them again. The order is that of imports and erasures."""
    keys = [kept.pk, absorbed.pk]
    places = Enrolment.with_removed.filter(student__in=keys)
    _lock_rows(Course.objects.filter(pk__in=places.values("course")))
    _lock_rows(User.objects.filter(pk__in=keys))
    _lock_rows(Assignment.objects.filter(course__in=places.values("course")))
    _lock_rows(places)
    _lock_rows(
        Submission.objects.filter(pk__in=Author.objects.filter(enrolment__in=places).values("submission"))
    )
    found = User.objects.in_bulk(keys)
    if not all(key in found for key in keys):
        raise MergeError(gettext("One of these accounts has just been merged or erased."))
    return found[kept.pk], found[absorbed.pk]


def _lock_rows(rows: QuerySet[Model]) -> None:
    list(rows.select_for_update(no_key=True).order_by("pk").values_list("pk"))
