"""An assignment's calculator as its students meet it: with the specimens, and with the marking."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from calculations import specimens
from calculations.calculator import Calculator
from calculations.catalogue import CATALOGUE
from calculations.marking import self_calculation
from calculations.worm.bench import DealtReducer
from gearlab.classroom.courses.models import Assignment, Mode, Specimen
from gearlab.public.bench.bench import STATE_BOX
from gearlab.public.bench.lab import lab_on_the_bench
from gearlab.public.calculators.forms import box_names


def calculator_as_set(
    assignment: Assignment,
    typed: Mapping[str, Any],
    *,
    withheld: bool,
    last_check: Mapping[str, Any] | None = None,
    reducer: DealtReducer | None = None,
) -> Calculator:
    """A virtual `reducer` takes the place of the course's specimens."""
    calculator = assignment.calculator
    if reducer:
        calculator = lab_on_the_bench(reducer, typed)
    elif calculator.measures:
        # A retired specimen stays on offer to those who had chosen it.
        offered = (
            each
            for each in Specimen.objects.filter(course=assignment.course_id)
            if not each.retired or each.code == typed.get(specimens.KEY)
        )
        references = {each.code: specimens.Reference(each.name, each.reference) for each in offered}
        calculator = specimens.with_specimens(calculator, references)
    if assignment.mode == Mode.SELF_CALCULATION:
        return self_calculation(calculator, withheld=withheld, last_check=last_check)
    return calculator


@cache
def draft_boxes(kind: str) -> tuple[str, ...]:
    """Every box that a draft may hold, in any mode. The instructor's settings are not among them."""
    calculator = CATALOGUE[kind]
    fields = (field for field in calculator.fields.values() if field not in calculator.settings)
    answers = (quantity.answer_key for quantity in calculator.exercise.quantities)
    return (*(name for field in fields for name in box_names(field)), *answers, specimens.KEY, STATE_BOX)
