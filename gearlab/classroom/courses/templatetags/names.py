"""`{% labels_of course as labels %}`, and then `{{ student|named:labels }}` or `{{ team|named:labels }}`."""

from collections.abc import Iterable

from django import template

from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.courses.namesakes import Labels

register = template.Library()


@register.simple_tag
def labels_of(course: Course) -> Labels:
    return Labels(course)


@register.filter
def named(who: Enrolment | Iterable[Enrolment], labels: Labels) -> str:
    return labels.of(who) if isinstance(who, Enrolment) else labels.of_team(who)


@register.filter
def named_with_group(enrolment: Enrolment, labels: Labels) -> str:
    return labels.with_group(enrolment)
