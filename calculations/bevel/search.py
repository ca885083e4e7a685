"""The search for standard pairs that pass their own rating, smallest first."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calculations.bevel import geometry, outline, sizing
from calculations.gears import quantities as gear
from calculations.gears.allowables import Allowables
from calculations.gears.standards import MODULES
from calculations.sheet import HAIR, Sheet
from calculations.text import Text

_PINION_TEETH = range(17, 33)
# A module of the second row must save this much in size to be chosen.
_SECOND_ROW = 1.05
_DESIGN_ONLY = ("T2", "u", "psi_bd", "conclusions")


@dataclass(frozen=True, slots=True)
class Pair:
    """`narrowed` means that the face is held to its limit, short of what ψbd asks for."""

    z1: int
    z2: int
    me: float
    b: int
    narrowed: bool

    def rating_inputs(self, design: Mapping[str, Any]) -> dict[str, Any]:
        carried = {key: value for key, value in design.items() if key not in _DESIGN_ONLY}
        sizes = {"z1": self.z1, "z2": self.z2, "me": self.me, "b": self.b}
        return {**carried, **sizes, "T1": design["T2"] * self.z1 / self.z2}


def passing_pairs(inputs: Mapping[str, Any]) -> Iterator[tuple[Pair, Mapping[str, float]]]:
    """Each with the values of its rating. Unless z1 is given, only the best pair for each z1 comes.

    It works on sheets of its own, so a student's slip in self-calculation cannot change the choice.
    """
    draft = _scrap(inputs)
    sizing.record_premises(draft)
    allowed = sizing.required_allowables(draft)
    sizing.record_least_diameter(draft)
    teeth = [inputs["z1"]] if "z1" in inputs else _PINION_TEETH
    pairs = [pair for z1 in teeth for pair in _large_enough(draft, allowed, z1)]
    served = set()
    for pair in sorted(pairs, key=lambda pair: _cost(pair, inputs["u"])):
        if pair.z1 not in served or "z1" in inputs:
            trial = _scrap(pair.rating_inputs(inputs))
            outline.rate(trial)
            if _passes(trial, allowed):
                served.add(pair.z1)
                yield pair, trial.values


def _scrap(inputs: Mapping[str, Any]) -> Sheet:
    sheet = Sheet("", Text("Geometry"), inputs)
    sheet.begin("", sheet.title)
    return sheet


def _large_enough(draft: Sheet, allowed: Allowables, z1: int) -> Iterator[Pair]:
    sheet = _scrap(draft.inputs)
    values = sheet.values = dict(draft.values)
    sheet.given(gear.Z1, z1)
    least = sizing.record_least_module(sheet, allowed)
    psi, sine = values["psi_bd"], math.sin(math.radians(values["delta1"]))
    least_dm1 = max(values["dm1_min"], z1 * values["mm_min"])
    for me in MODULES.at_least(least):
        wanted = math.ceil(psi * me * z1 / (1 + psi * sine) - HAIR)
        b = min(wanted, math.floor(geometry.widest_face(me * z1 / (2 * sine), me) + HAIR))
        dm1 = me * z1 - b * sine
        # Both stresses go by b·dm1², so a narrowed face must be made up for in diameter.
        if dm1 >= least_dm1 and b * dm1**2 >= psi * least_dm1**3:
            yield Pair(z1, int(values["z2"]), me, b, narrowed=b < wanted - 1)


def _cost(pair: Pair, u: float) -> float:
    """The pinion's outer diameter, counted larger for a miss of the ratio or a second-row module."""
    miss = abs(pair.z2 / (pair.z1 * u) - 1)
    return pair.z1 * pair.me * (1 + 2 * miss) * (1 if pair.me in MODULES.first else _SECOND_ROW)


def _passes(trial: Sheet, allowed: Allowables) -> bool:
    """Against the design's limits too: with a short life, those differ a little, as the two ratios do."""
    designs = (allowed.contact, *allowed.bending)
    return all(
        limit.holds and (design is None or limit.value <= design.value)
        for limit, design in zip(trial.limits, designs, strict=True)
    )
