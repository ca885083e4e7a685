"""The contact patch on both sides of a tooth, as paths for the bench's picture."""

from functools import lru_cache

import numpy as np

from calculations.worm.solids import ContactPatch, PairShape, contact_patch
from gearlab.public.bench.sketches import path

_WIDTH = 320


@lru_cache(maxsize=1024)
def flanks(shape: PairShape, offset: float) -> list[dict[str, str]]:
    """The flank that drives forwards and the one that drives backwards, each with its mark.

    Both have the right cover (+Z) on the right, and the tooth's tip at the top.
    """
    return [_drawn(contact_patch(shape, side * offset), side) for side in (1, -1)]


def _drawn(patch: ContactPatch, side: int) -> dict[str, str]:
    scale = _WIDTH / 2 / patch.z[-1]
    top, height = patch.radius.max(), np.ptp(patch.radius) * scale
    tooth, mark = ((points - (0, top)) * (side * scale, -scale) for points in (patch.tooth, patch.outline))
    return {"box": f"-170 -8 340 {height + 16:.0f}", "tooth": path(tooth), "mark": path(mark)}
