"""The contact patch: where a painted worm marks the wheel's flank."""

import math
from typing import NamedTuple

import numpy as np

from calculations.worm.solids import hobbing
from calculations.worm.solids.flank import flank_at
from calculations.worm.solids.mesh import Floats
from calculations.worm.solids.shape import PairShape
from calculations.worm.solids.thread import check_thread

# The thickness of the marking paint, in mm.
PAINT = 0.012
# A real hob is a little larger than its worm, which relieves both ends of a tooth by about this much.
# Without that, a centred patch would fill the flank, and the least offset would send it to an edge.
CROWNING = 0.024
_ROWS, _COLUMNS, _PHASES = 49, 25, 16


class ContactPatch(NamedTuple):
    """The mark on one flank. Rows of the grids go across the face, and columns from the root to the tip.

    `z` is the place across the face from the wheel's own mid-plane, and `radius` the distance from its
    axis. `gap` is the least gap to the worm through a mesh cycle, in mm. The mark is where that gap
    is less than the thickness of the `paint`.
    """

    z: Floats
    radius: Floats
    gap: Floats
    paint: float

    @property
    def ink(self) -> Floats:
        """How strong the mark is at each point, from 0 to 1."""
        return np.clip(1 - self.gap / self.paint, 0, 1)

    @property
    def centre(self) -> float:
        """The middle of the mark, from −1 at the −Z end of the tooth to 1 at the +Z end."""
        return float(np.average(self.z, weights=self.ink.sum(axis=1)) / self.z[-1])

    @property
    def length(self) -> float:
        """The share of the tooth's length that is marked."""
        return float(self.ink.any(axis=1).mean())

    @property
    def tooth(self) -> Floats:
        """The outline of the whole flank, as rows of (z, radius)."""
        root, tip = (np.column_stack([self.z, self.radius[:, column]]) for column in (0, -1))
        return np.concatenate([root, tip[::-1]])

    @property
    def outline(self) -> Floats:
        """The outline of the mark, as rows of (z, radius)."""
        marked = np.flatnonzero(self.ink.any(axis=0)).tolist()
        left, right = ([self._edge(column, step) for column in marked] for step in (1, -1))
        bottom, top = (self._between(marked[end], left[end][0], right[end][0]) for end in (0, -1))
        return np.array([*bottom, *right, *reversed(top), *reversed(left)])

    def _between(self, column: int, start: float, end: float) -> list[tuple[float, float]]:
        """The points of a column between two places. They follow the curve of the throat."""
        points = zip(self.z.tolist(), self.radius[:, column].tolist(), strict=True)
        return [(z, radius) for z, radius in points if start < z < end]

    def _edge(self, column: int, step: int) -> tuple[float, float]:
        """Where the mark begins in this column, for a walk across the face in the direction of `step`."""
        z, radius, gap = self.z[::step], self.radius[::step, column], self.gap[::step, column]
        first = int(np.argmax(gap < self.paint))
        ends = [first, max(first - 1, 0)]
        gaps = np.minimum(gap[ends], 3 * self.paint)
        return float(np.interp(self.paint, gaps, z[ends])), float(np.interp(self.paint, gaps, radius[ends]))


def contact_patch(
    shape: PairShape, offset: float, *, paint: float = PAINT, crowning: float = CROWNING
) -> ContactPatch:
    """The patch when the wheel's mid-plane is `offset` mm along +Z from the worm's axis.

    It moves against the offset: a wheel that sits towards −Z is marked towards +Z. It is the mark on the
    anticlockwise side of a gap. The other side has the mirror image of the mark for the opposite offset.
    """
    check_thread(shape)
    face = hobbing.toothed_half_width(shape)
    flank = flank_at(shape, np.linspace(-face, face, _ROWS), np.sqrt(np.linspace(0, 1, _COLUMNS)))
    pitch = math.tau / shape.z2
    teeth = math.ceil(math.acos(shape.df2 / flank.largest_diameter) / pitch) + 1
    # The axes are the phases of one mesh cycle, the teeth in mesh, and the rows and columns of the flank.
    wheel_turn = pitch * (np.arange(_PHASES)[:, None] / _PHASES + np.arange(-teeth, teeth))
    turn = wheel_turn[..., None, None] + flank.angle
    reached, distance = hobbing.reach(shape, flank.radius, flank.z[:, None] + offset, turn)
    on_thread = (distance <= shape.da1 / 2) & (np.abs(flank.radius * np.sin(turn)) <= shape.b1 / 2)
    relief = crowning * (flank.z[:, None] / face) ** 2
    gap = np.where(on_thread, (flank.angle - reached) * shape.r2 + relief, shape.p)
    # In each phase the braked wheel lags until its nearest point touches.
    gap -= np.minimum(gap.min(axis=(1, 2, 3), keepdims=True), shape.p / 2)
    return ContactPatch(flank.z, flank.radius, gap.min(axis=(0, 1)), paint)
