"""Finding the inputs that stand in place of a value which a calculator would look up or work out."""

from collections.abc import Collection, Mapping
from math import isclose
from typing import Any, NamedTuple

from calculations.calculator import Calculator
from calculations.inputs import RefusedError

_OF_A_MATERIAL = ("sigma_FP", "sigma_Hlim", "sigma_Flim", "sigma_u", "sigma_y", "hardness")
_OF_A_GEAR = (*_OF_A_MATERIAL, "SH", "SF", "KHL", "KFL", "YF")
_OF_A_DRIVE = frozenset(
    (
        *(f"{key}{gear}" for key in _OF_A_GEAR for gear in ("", "1", "2")),
        *("sigma_HP", "sigma_HPmax", "sigma_FPmax", "Cv", "KFC", "E1", "E2"),
        *("K", "K_alpha", "K_beta", "Kv", "KH", "KF", "KH_beta", "KF_beta", "KH_v", "KF_v"),
        *("f", "phi", "psi_bearings", "psi_oil", "psi_seals", "kt", "A", "t_max"),
    )
)
_OF_A_CONTOUR = frozenset(("alpha_max", "alpha_w", "ha", "alpha_involute"))
# A value copied from the table to three figures is the table's.
_SAME = 0.005


class Override(NamedTuple):
    """A user's own `value` of an input. `usual` is the calculator's, or None if it lacks the data for one."""

    key: str
    value: float
    usual: float | None


def overridable(calculator: Calculator) -> list[str]:
    """The keys of the optional inputs that replace a handbook value. A duty or a chosen size is not one."""
    # The conchoidal pair has no table of materials, so its stresses can only be given.
    keys = _OF_A_CONTOUR if calculator.kind == "conchoidal" else _OF_A_DRIVE
    return [key for key, field in calculator.fields.items() if key in keys and not field.required]


def find_overrides(
    calculator: Calculator, inputs: Mapping[str, Any], prescribed: Collection[str] = ()
) -> list[Override]:
    """The user's own values, each beside what the calculator gives when all of them are left out.

    The `prescribed` inputs are part of the task, so they stay.
    """
    own = [key for key in overridable(calculator) if key in inputs and key not in prescribed]
    if not own:
        return []
    rest = {key: inputs[key] for key in calculator.fields if key in inputs and key not in own}
    try:
        values = calculator.calculate(rest).values
    except RefusedError:
        values = {}
    found = (Override(key, inputs[key], _usual(key, values)) for key in own)
    return [
        each for each in found if each.usual is None or not isclose(each.value, each.usual, rel_tol=_SAME)
    ]


def _usual(key: str, values: Mapping[str, float]) -> float | None:
    """One limit given for both gears replaces the lower of theirs."""
    of_gears = [values[each] for each in (f"{key}1", f"{key}2") if each in values]
    return values.get(key, min(of_gears, default=None))
