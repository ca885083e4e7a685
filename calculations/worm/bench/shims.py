"""How the shims set the play of both shafts and the place of the wheel. Sizes are in mm.

A pack lies between the housing and a bearing cover, so a thicker pack lets its bearing out. The wheel's left
cover is on the −Z side. static/js/bench/shims.js does the same sums in the browser.
"""

from collections.abc import Iterable
from typing import NamedTuple

# The thicknesses in the box of spare shims.
SHIMS = (0.05, 0.1, 0.2, 0.5)
# The thinnest shim moves the wheel by half its thickness, so no adjustment can promise less than this.
_CENTRED = 0.025


class Packs(NamedTuple):
    """The shims under the cover of the worm's fixed support, and under the wheel's two covers."""

    worm: tuple[float, ...]
    left: tuple[float, ...]
    right: tuple[float, ...]


class Bearings(NamedTuple):
    """What a reducer's own sizes ask of its shims.

    With a pack of `worm_closed` the worm has just no play, and with two packs that add up to `wheel_closed`
    the wheel has none. The wheel is centred when its right pack is `centring` thicker than its left one.
    """

    worm_closed: float
    wheel_closed: float
    centring: float

    def worm_play(self, packs: Packs) -> float:
        """The worm's axial play. It is negative if the bearings are pinched."""
        return _rounded(thickness(packs.worm) - self.worm_closed)

    def wheel_play(self, packs: Packs) -> float:
        return _rounded(thickness(packs.left + packs.right) - self.wheel_closed)

    def offset(self, packs: Packs) -> float:
        """How far the wheel's mid-plane is to the right of the worm's axis, in the middle of its play."""
        return _rounded((thickness(packs.right) - thickness(packs.left) - self.centring) / 2)

    def patch(self, packs: Packs) -> str:
        """Where the contact patch lies, as the lab's form names it. It moves against the wheel."""
        offset = self.offset(packs)
        if abs(offset) <= _CENTRED:
            return "centred"
        return "left" if offset > 0 else "right"


def thickness(pack: Iterable[float]) -> float:
    return _rounded(sum(pack))


def _rounded(size: float) -> float:
    return round(size, 3)
