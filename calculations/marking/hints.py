"""Hints for common mistakes, each recognised by the number that it leads to. No hint gives the answer."""

import math
from collections.abc import Iterator
from contextlib import suppress

from calculations.expression import Term, misread
from calculations.sheet import Step
from calculations.text import Phrase, Text, Unit, exact

# A formula's constant, and what students take for it: a misprint of the manual, and the spur gear's values.
_MISTAKEN_CONSTANTS = {0.06: 0.006, 0.09: 0.009, 2.4: 2.5, 1.2: 1.25, 0.75: 0.67, 0.67: 0.75}
_RADIANS = Text("Your calculator seems to be set to radians. Set it to degrees.")


def hint(step: Step, own: float) -> Phrase:
    """The hint for a wrong value, or "". `step` is worked from the student's own earlier values."""
    return next((words for value, words in _slips(step) if step.quantity.accepts(own, value)), "")


def _slips(step: Step) -> Iterator[tuple[float, Phrase]]:
    if step.term is not None:
        yield from _slips_in_formula(step.term)
    for value in step.follows:
        yield value, Text("That follows from the lines above, but it does not fit all the readings.")
    if step.quantity.unit is Unit.DEGREE:
        degrees, minutes = divmod(round(step.value * 60), 60)
        yield math.radians(step.value), _RADIANS
        yield (
            degrees + minutes / 100,
            Text("Minutes are not hundredths. 7°30′ is 7.5°, and you can type either."),
        )
    if step.quantity.symbol.letter == "d":
        yield step.value / 2, Text("That is the radius, and not the diameter.")
    yield -step.value, Text("Check the sign.")
    for power in (1, 2, 3, -1, -2, -3):
        yield step.value * 10.0**power, Text("Check the decimal mark and the units.")


def _slips_in_formula(term: Term) -> Iterator[tuple[float, Phrase]]:
    for right, wrong in _MISTAKEN_CONSTANTS.items():
        with suppress(ArithmeticError, ValueError):
            words = Text(
                "You took {wrong} where the formula has {right}.", wrong=exact(wrong), right=exact(right)
            )
            yield misread(term, constants={right: wrong}), words
    with suppress(ArithmeticError, ValueError):
        yield misread(term, in_radians=True), _RADIANS
