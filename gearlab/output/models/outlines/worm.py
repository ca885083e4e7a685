"""The worm from the side, with its axis along x."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from calculations.worm.solids import PairShape, thread_section
from calculations.worm.solids.worm import shaft_ends
from gearlab.output.models.outlines.views import TURNS, Corner, Layer, Outline, Point, Setup, rectangle

_FLANK_ROWS = 3
# The half of a turn of the thread that faces the viewer, from the top to the bottom.
_NEAR_HALF = np.linspace(0, math.pi, 11)


def side(shape: PairShape, turn: int) -> Outline:
    """The thread is the metal. The jaws pass in front of the shaft, so it is only drawn."""
    shift = shape.advance * math.tau * turn / TURNS
    top = [(x, -radius, name) for x, radius, name in _profile(shape, shift)]
    # Half a turn about y = 0 gives the lower side, from right to left.
    bottom = [(-x, radius, name) for x, radius, name in _profile(shape, -shift - shape.advance * math.pi)]
    return Outline([top + bottom], "groove", [Layer("shaft", [*_shaft(shape)])], _threads(shape, shift))


def setups(shape: PairShape) -> list[Setup]:
    tip, half, p = shape.da1 / 2, shape.b1 / 2, shape.p
    depth = tip - shape.df1 / 2
    level = round(depth / 2 - tip, 1)

    def along(key: str, width: float, opening: float) -> Setup:
        focus = (-width, -tip - depth, width, -tip + 0.55 * width)
        start = (-opening / 2, opening / 2, -tip - depth / 2)
        return Setup(key, key, "worm", "knives", ("flank",), focus, start, 1.9 * depth, guides=(level,))

    return [
        Setup("da1", "da1", "worm", "flat", ("crest",), (-2 * tip, -2.2 * p, 2 * tip, 1.6 * p),
              (-1.35 * tip, 1.35 * tip, 0.6 * p), 2.8 * p, angle=90),
        Setup("b1", "b1", "worm", "flat", ("end",), (-1.4 * half, -tip, 1.4 * half, 1.1 * tip),
              (-1.2 * half, 1.2 * half, -0.3 * tip), 2.2 * tip),
        along("p", 2.4 * p, p),
        along("span", 1.15 * half, 3 * p),
        Setup("df1", "df1", "worm", "depth", ("crest", "root"), (-tip - 3.2 * p, -1.7 * p, 0, 1.7 * p),
              (-tip - depth / 2, -tip - depth / 2, 0), 1.25 * p, angle=90),
    ]  # fmt: skip


def _crests(shape: PairShape, shift: float) -> list[float]:
    """The middles of the threads along the top, with enough to spare beyond both ends."""
    count = math.ceil(shape.b1 / 2 / shape.p) + shape.z1 + 1
    return [shift % shape.p + i * shape.p for i in range(-count, count + 1)]


def _profile(shape: PairShape, shift: float) -> list[Corner]:
    """The axial section of one side as (x, radius), from end to end."""
    radii, halves = (each.tolist() for each in thread_section(shape, _FLANK_ROWS))
    flanks = ["flank"] * _FLANK_ROWS
    thread = [
        *zip((-half for half in halves), radii, [*flanks, "crest"], strict=True),
        *zip(halves[::-1], radii[::-1], [*flanks, "root"], strict=True),
    ]
    long = [(middle + x, radius, name) for middle in _crests(shape, shift) for x, radius, name in thread]
    end = shape.b1 / 2
    first, last = np.interp([-end, end], [x for x, _, _ in long], [radius for _, radius, _ in long]).tolist()
    cut = [name for x, _, name in long if x <= -end][-1]
    return [(-end, first, cut), *(each for each in long if abs(each[0]) < end), (end, last, "end")]


def _threads(shape: PairShape, shift: float) -> list[Layer]:
    (root, tip), (foot, crest) = (each.tolist() for each in thread_section(shape, 1))
    end = shape.b1 / 2

    def helix(x: float, radius: float) -> list[Point]:
        places = np.clip(x + shape.advance * _NEAR_HALF, -end, end)
        return list(zip(places.tolist(), (-radius * np.cos(_NEAR_HALF)).tolist(), strict=True))

    def bands(left: Point, right: Point) -> list[list[Point]]:
        every = (
            helix(x + left[0], left[1]) + helix(x + right[0], right[1])[::-1] for x in _crests(shape, shift)
        )
        return [band for band in every if len({x for x, _ in band}) > 1]

    return [
        Layer("lit-flank", bands((-foot, root), (-crest, tip))),
        Layer("shaded-flank", bands((crest, tip), (foot, root))),
        Layer("crest", bands((-crest, tip), (crest, tip))),
    ]


def _shaft(shape: PairShape) -> Iterator[list[Point]]:
    """One rectangle for each step, so that each is shaded as a cylinder."""
    for outline in shaft_ends(shape):
        for (radius, left), (same, right) in pairwise(outline):
            if radius == same and left < right:
                yield rectangle(left, -radius, right, radius)
