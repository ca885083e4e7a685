"""Checking what a student only records, the housing's sizes and the adjustment, against a virtual reducer.

No result depends on these, so a difference is a warning. A finding never gives the true value.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from calculations.calculator import Calculator
from calculations.inputs import Field
from calculations.sheet import EPSILON, Finding, Level, Sheet
from calculations.text import Text
from calculations.worm.bench.reducer import DealtReducer
from calculations.worm.bench.shims import Packs, thickness

# How far a careful value may be from the true one, in mm. The housing's sizes may be rounded to a millimetre.
_HOUSING = {
    **dict.fromkeys(("overall_length", "overall_width", "overall_height"), 2.0),
    **dict.fromkeys(("bolt_spacing_length", "bolt_spacing_width"), 1.0),
    "bolt_hole": 0.5,
}
# Two divisions of the dial, and less than half of the thinnest shim. A patch is only looked at.
_ADJUSTMENT = {
    f"{name}_{when}": 0.02
    for when in ("before", "after")
    for name in ("worm_play", "wheel_play", "patch", "shims_left", "shims_right")
}

HOUSING_SIZES = tuple(_HOUSING)
RECORDED = (*_HOUSING, *_ADJUSTMENT)


def adjustment_record(reducer: DealtReducer, packs: Packs) -> dict[str, Any]:
    """The true record of adjusting the reducer, from its dealt shims to these."""
    bearings = reducer.bearings
    return {
        f"{name}_{when}": value
        for when, shims in (("before", reducer.packs), ("after", packs))
        for name, value in {
            # The dial shows no play for pinched bearings.
            "worm_play": max(bearings.worm_play(shims), 0),
            "wheel_play": max(bearings.wheel_play(shims), 0),
            "patch": bearings.patch(shims),
            "shims_left": thickness(shims.left),
            "shims_right": thickness(shims.right),
        }.items()
    }


def with_true_record(
    calculator: Calculator, adjustment: Mapping[str, Any], housing: Callable[[], Mapping[str, float]]
) -> Calculator:
    """Wrap the bench's lab. `housing` is slow, so it is called only once one of its sizes is typed."""

    def solve(sheet: Sheet) -> None:
        calculator.solve(sheet)
        truth = {**adjustment, **(housing() if sheet.inputs.keys() & _HOUSING else {})}
        wrong = (key for key in RECORDED if key in sheet.inputs and not _fits(key, sheet.inputs, truth[key]))
        sheet.report(*(_finding(calculator.fields[key]) for key in wrong))

    return replace(calculator, solve=solve)


def _fits(key: str, inputs: Mapping[str, Any], true: float | str) -> bool:
    if isinstance(true, str):
        return bool(inputs[key] == true)
    allowed = _HOUSING[key] * inputs["tolerance_scale"] if key in _HOUSING else _ADJUSTMENT[key]
    return bool(abs(inputs[key] - true) <= allowed + EPSILON)


def _finding(field: Field) -> Finding:
    if field.key in _HOUSING:
        message = Text(
            "{name}: this does not fit the reducer on your bench. Measure again.", name=field.label
        )
    elif field.key.endswith("before"):
        message = Text(
            "{name}: this does not fit the reducer with the shims that it came with. Look again.",
            name=field.label,
        )
    else:
        message = Text(
            "{name}: this does not fit the shims that are in the reducer now. Adjust it, and look again.",
            name=field.label,
        )
    return Finding("specimen-disagrees", Level.WARNING, field.key, message)
