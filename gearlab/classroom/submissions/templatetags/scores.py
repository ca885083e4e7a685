"""The template filter that prints a score."""

from decimal import Decimal
from functools import lru_cache

from django import template
from django.utils.translation import get_language

from calculations.notation import Notation
from calculations.text import exact
from gearlab.runtime.languages import language

register = template.Library()


@register.filter
def score(value: Decimal) -> str:
    """With no trailing zeros: 95, 87.5."""
    return _written(float(value), get_language())


# A page of the gradebook has hundreds of scores, and few that differ.
@lru_cache(maxsize=2000)
def _written(value: float, code: str | None) -> str:
    return Notation(language(code)).phrase(exact(value))
