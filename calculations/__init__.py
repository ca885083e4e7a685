"""GearLab's engineering, with no Django and no I/O.

>>> sheet = calculate("worm-lab", {"z1": 1, "z2": 32, "da1": 37.8, "da2": 100.8, "b2": 28})
>>> sheet.verdict.code, sheet.values["m"], sheet.values["x"]
('standard', 3.15, -1.0)
"""

from calculations.catalogue import calculate
from calculations.inputs import RefusedError
from calculations.notation import Notation
from calculations.sheet import Sheet

__all__ = ["Notation", "RefusedError", "Sheet", "calculate"]
