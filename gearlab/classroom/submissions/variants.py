"""Dealing each submission its own initial data: a row of the instructor's table, or a draw from ranges."""

import secrets
from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from calculations.calculator import Calculator
from calculations.inputs import RefusedError
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import Submission

_DRAWS = 40


def deal(submission: Submission) -> None:
    """The submission keeps what it gets, whatever becomes of the assignment's variants."""
    assignment = submission.assignment
    if assignment.variants:
        submission.variant = _least_used(assignment)
        submission.given = assignment.variants[submission.variant - 1]
    elif assignment.ranges:
        submission.variant, submission.given = 0, draw(assignment.calculator, assignment.ranges)
    else:
        submission.variant, submission.given = 0, {}
    submission.variant_label = assignment.labels[submission.variant - 1] if submission.variant else ""
    submission.save(update_fields=["variant", "variant_label", "given"])


def draw(calculator: Calculator, ranges: Mapping[str, Sequence[str]]) -> dict[str, Any]:
    """A range is its first value, its last and its step. An impossible draw is made again."""
    for _ in range(_DRAWS):
        given = {key: _one_of(*map(Decimal, limits)) for key, limits in ranges.items()}
        if refusal_of(calculator, given) is None:
            break
    return given


def refusal_of(calculator: Calculator, given: Mapping[str, Any]) -> RefusedError | None:
    """What a variant leaves out the student chooses, so only a refusal of its own values counts."""
    required = {key: calculator.example[key] for key, field in calculator.fields.items() if field.required}
    try:
        calculator.calculate({**required, **given})
    except RefusedError as refusal:
        own = [problem for problem in refusal.problems if problem.field in (None, *given)]
        return RefusedError(own) if own else None
    return None


def _least_used(assignment: Assignment) -> int:
    """By label, because the rows may have moved since a variant was dealt."""
    uses, labels = Counter(assignment.submissions.values_list("variant_label", flat=True)), assignment.labels
    return min(range(1, len(labels) + 1), key=lambda number: uses[labels[number - 1]])


def _one_of(first: Decimal, last: Decimal, step: Decimal) -> float:
    return float(first + step * secrets.randbelow(int((last - first) / step) + 1))
