"""A dealt reducer: its true sizes, and the state in which a student gets it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calculations.worm.bench.shims import Bearings, Packs, thickness
from calculations.worm.solids import PairShape

_STORED_SIZES = (
    *("z1", "z2", "m", "q", "x", "hand", "profile", "backlash"),
    *("da1", "df1", "da2", "df2", "daM2", "b1", "b2"),
)
_PITCHES = 3
_CALIPER_STEP = 0.05


@dataclass(frozen=True, slots=True)
class DealtReducer:
    """One virtual reducer. It can be hashed and pickled.

    `shape` has the pair's true sizes, worn and within tolerance, and no shaft or centre. `layout` and
    `material` are keys of the lab's choices. `packs` are the shims that it comes with, which are wrong.
    """

    shape: PairShape
    layout: str
    material: str
    bearings: Bearings
    packs: Packs

    def reference(self) -> dict[str, Any]:
        """The lab's checked inputs, as a perfect measurer would give them before any adjustment.

        They serve as a specimen's. The housing's sizes are not among them: they follow from its model.
        """
        shape, bearings, packs = self.shape, self.bearings, self.packs
        sizes = {
            key: getattr(shape, key) for key in ("da1", "da2", "b2", "aw", "df1", "df2", "daM2", "b1", "p")
        }
        return {
            "z1": shape.z1,
            "z2": shape.z2,
            **{key: (round(size, 2),) for key, size in (sizes | {"span": _PITCHES * shape.p}).items()},
            "pitches": _PITCHES,
            "turns": shape.z2 / shape.z1,
            "resolution": _CALIPER_STEP,
            "tolerance_scale": 1,
            "ground": False,
            "layout": self.layout,
            "hand": shape.hand,
            "material": self.material,
            "worm_play_before": bearings.worm_play(packs),
            "wheel_play_before": bearings.wheel_play(packs),
            "patch_before": bearings.patch(packs),
            "shims_left_before": thickness(packs.left),
            "shims_right_before": thickness(packs.right),
        }

    def as_json(self) -> dict[str, Any]:
        """Everything about it, as plain data to store. It is never for a student's browser."""
        return {
            "shape": {key: getattr(self.shape, key) for key in _STORED_SIZES},
            "layout": self.layout,
            "material": self.material,
            "bearings": self.bearings._asdict(),
            "packs": {place: list(pack) for place, pack in self.packs._asdict().items()},
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> DealtReducer:
        return cls(
            PairShape(**stored["shape"]),
            stored["layout"],
            stored["material"],
            Bearings(**stored["bearings"]),
            Packs(**{place: tuple(pack) for place, pack in stored["packs"].items()}),
        )
