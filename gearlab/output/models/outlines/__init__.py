"""The flat outlines on which a student puts the caliper, for static/js/bench/caliper/.

They are shapes only. The browser finds each size as a student does, from where the jaws touch.
"""

import random
from dataclasses import replace
from typing import Any

from calculations.worm.solids import PairShape
from gearlab.output.models.outlines import housing, wheel, worm
from gearlab.output.models.outlines.views import TURNS, View, as_json, variation
from gearlab.output.models.reducer import housing_sizes
from gearlab.output.models.shape import with_bodies

__all__ = ["measuring_shapes"]

# In mm: how far a size strays from its mean as the part is turned, from run-out and uneven wear.
_UNEVENNESS = {"da1": 0.035, "df1": 0.04, "b1": 0.08, "da2": 0.045, "df2": 0.045, "daM2": 0.045, "b2": 0.04}


def measuring_shapes(pair: PairShape, layout: str) -> dict[str, Any]:
    """The `shapes` of `openStation`, ready for JSON. The same pair always gives the same shapes."""
    pair = with_bodies(pair)
    turned, sizes = _as_turned(pair), housing_sizes(pair, layout)
    views: dict[str, View] = {
        "worm": [worm.side(shape, turn) for turn, shape in enumerate(turned)],
        "wheel-section": [wheel.section(shape, turn) for turn, shape in enumerate(turned)],
        "wheel-face": [wheel.face(shape, turn) for turn, shape in enumerate(turned)],
        **housing.views(sizes),
    }
    return as_json(views, [*worm.setups(pair), *wheel.setups(pair), *housing.setups(sizes)])


def _as_turned(pair: PairShape) -> list[PairShape]:
    """The sizes that the caliper meets in each position of the parts. Their means are the pair's."""
    chance = random.Random(f"{pair.da1:.3f} {pair.da2:.3f} {pair.b2:.3f}")
    strays = {key: variation(most, chance.random()) for key, most in _UNEVENNESS.items()}
    sizes: list[dict[str, Any]] = [
        {key: getattr(pair, key) + stray[turn] for key, stray in strays.items()} for turn in range(TURNS)
    ]
    return [replace(pair, **each) for each in sizes]
