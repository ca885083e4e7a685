"""Template tags for the pages of other apps, whose views know nothing of claims and merges."""

from django import template

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.merging import changes, duplicates
from gearlab.classroom.merging.models import Merge
from gearlab.classroom.people.models import OneTimeCode

register = template.Library()


@register.filter
def claimant_count(course: Course) -> int:
    return len({claim.claimant for claim in duplicates.waiting_claims(course)})


@register.filter
def duplicate_count(course: Course) -> int:
    return len(duplicates.likely_duplicates(course))


@register.filter
def may_claim_in(user: User, course: Course) -> bool:
    """It does not look at the class list, so that a stranger who joins learns nothing of it."""
    return course.enrolments.filter(duplicates.may_claim(), student=user).exists()


@register.filter
def why_not_for(slip: OneTimeCode, user: User) -> str:
    return changes.why_not_redeem(slip, user)


@register.filter
def merges(enrolment: Enrolment) -> list[Merge]:
    return list(enrolment.merges.select_related("by"))
