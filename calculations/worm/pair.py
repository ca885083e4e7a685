"""A worm pair as plain numbers, for searches that record only their outcome."""

from collections.abc import Callable
from typing import NamedTuple

from calculations.worm import formulas


class Pair(NamedTuple):
    z2: int
    m: float
    q: float
    x: float = 0

    def size(self, key: str) -> float:
        """The nominal size that a caliper would find under this input's name."""
        return _SIZES[key](self)

    def shifted(self, x: float) -> "Pair":
        return Pair(self.z2, self.m, self.q, x)

    def on_distance(self, aw: float) -> "Pair":
        return self.shifted(formulas.shift_from_centre_distance(aw, self.m, self.q, self.z2))

    @property
    def d1(self) -> float:
        return formulas.worm_pitch_diameter(self.m, self.q)

    @property
    def d2(self) -> float:
        return formulas.wheel_pitch_diameter(self.m, self.z2)


_SIZES: dict[str, Callable[[Pair], float]] = {
    "da1": lambda pair: formulas.worm_tip_diameter(pair.d1, pair.m),
    "df1": lambda pair: formulas.worm_root_diameter(pair.d1, pair.m),
    "p": lambda pair: formulas.axial_pitch(pair.m).value,
    "da2": lambda pair: formulas.wheel_tip_diameter(pair.d2, pair.m, pair.x),
    "df2": lambda pair: formulas.wheel_root_diameter(pair.d2, pair.m, pair.x),
    "aw": lambda pair: formulas.centre_distance(pair.m, pair.q, pair.z2, pair.x),
}
