"""The template tag with which an open calculator's page finds its user's assignments."""

from typing import Any

from django import template

from gearlab.classroom.carry_over.assignments import unfinished_assignments_of
from gearlab.classroom.courses.models import Assignment

register = template.Library()


@register.simple_tag
def own_assignments(user: Any, kind: str) -> list[Assignment]:
    return list(unfinished_assignments_of(user, kind)) if user.is_authenticated else []
