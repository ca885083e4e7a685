"""The wheel in its axial section, with its diameter along x, and from its face."""

import math

import numpy as np

from calculations.worm.solids import Centre, PairShape, hobbing
from calculations.worm.solids.centre import seat_outline, side_outline
from calculations.worm.solids.mesh import Floats
from gearlab.output.models.outlines.views import (
    TURNS,
    Corner,
    Layer,
    Outline,
    Point,
    Setup,
    circle,
    rectangle,
)

# In mm: a diameter this near to the least one is at the throat, and this near to the largest is at the edge.
_NEAR = 0.03
_ROWS_ACROSS, _ROWS_UP = 16, 4
# In pitches. Jaws that close on a tooth and the gap opposite rock the wheel by about this much.
_ROCKED = 1 / 8


def section(shape: PairShape, turn: int) -> Outline:
    """The teeth are not cut, but seen from the side as the jaws meet them.

    With an odd number of teeth the left side has a gap, so its jaw rests on a tooth beyond the section.
    """
    centre, z = _centre(shape), _stations(shape)
    offsets = (_ROCKED, 1 / 2 - _ROCKED) if shape.z2 % 2 else (0, 0)
    right, left = (_half_section(shape, z, offset * math.tau / shape.z2) for offset in offsets)
    roots = np.minimum(hobbing.root_radius(shape, z), hobbing.blank_radius(shape, z))
    rim = [*zip(roots.tolist(), z.tolist(), strict=True), *seat_outline(centre, shape.b2 / 2)[::-1]]
    side = [*side_outline(centre, shape.b2 / 2), (centre.bore, centre.end)]
    iron = [*seat_outline(centre, shape.b2 / 2), *side, *((x, -y) for x, y in reversed(side))]
    return Outline(
        [right + [(-x, -y, name) for x, y, name in left]],
        "teeth",
        [Layer("far-iron", [rectangle(-centre.flange, -shape.b2 / 2, centre.flange, shape.b2 / 2)])],
        [
            Layer("bore", [rectangle(-centre.bore, -centre.end, centre.bore, centre.end)]),
            Layer("cut-bronze", [rim, [(-x, y) for x, y in rim]]),
            Layer("cut-iron", [iron, [(-x, y) for x, y in iron]]),
            # The keyway moves across the bore, which shows that the wheel has been turned.
            Layer("keyway", [_keyway_in_section(centre, turn)]),
        ],
    )


def face(shape: PairShape, turn: int) -> Outline:
    """The teeth in the mid-plane, with the rim's edges behind them. Two gaps are level with each other."""
    centre, pitch = _centre(shape), math.tau / shape.z2
    gaps = [i * pitch - _gap_lift(shape) for i in range(shape.z2)]
    edge = min(hobbing.blank_corners(shape)[0], hobbing.toothed_half_width(shape))
    tooth, far_tooth = _tooth(shape, 0, _ROWS_UP), _tooth(shape, edge, 1)
    return Outline(
        [[(*_polar(radius, gap + angle), name) for gap in gaps for radius, angle, name in tooth]],
        "bronze",
        [
            Layer(
                "far-teeth", [[_polar(radius, gap + angle) for gap in gaps for radius, angle, _ in far_tooth]]
            )
        ],
        [
            Layer("iron", [circle(0, 0, centre.seat)]),
            Layer("web", [circle(0, 0, centre.flange)]),
            Layer("iron", [circle(0, 0, centre.hub)]),
            Layer("hole", [_keyed_bore(centre, math.tau * (turn / TURNS - 1 / 4))]),
        ],
    )


def setups(shape: PairShape) -> list[Setup]:
    radius, rim, hub = shape.daM2 / 2, shape.b2 / 2, max(_centre(shape).end, shape.b2 / 2)
    wide, across = 1.08 * radius, (-1.3 * radius, -hub, 1.3 * radius, 1.1 * hub)
    upper_half = (-1.3 * radius, -radius, 1.3 * radius, radius / 4)
    in_section = Setup("da2", "da2", "wheel-section", "pointed", ("throat",), across,
                       (-wide, wide, -0.9 * rim), 1.35 * hub + 0.1 * radius, guides=(0,))  # fmt: skip
    from_face = Setup("df2", "df2", "wheel-face", "pointed", ("root",), upper_half,
                      (-wide, wide, -radius / 8), 1.03 * radius,
                      guides=(-shape.df2 / 2 * math.sin(_gap_lift(shape)),))  # fmt: skip
    flat = in_section._replace(tool="flat", reach=rim + 1.3 * hub, guides=())
    tooth_level = (_ROCKED if shape.z2 % 2 else 1 / 2) * 360 / shape.z2
    return [
        in_section,
        flat._replace(key="da2-flat"),
        from_face._replace(key="da2-face", field="da2", tool="flat", surfaces=("throat",), angle=tooth_level,
                           reach=1.25 * radius, start=(-wide, wide, radius / 8), guides=()),
        flat._replace(key="daM2", field="daM2", surfaces=("edge",)),
        from_face,
        Setup("b2", "b2", "wheel-section", "flat", ("face",), (-2 * hub, -radius, 2 * hub, -0.1 * radius),
              (-1.25 * hub, 1.25 * hub, -1.02 * radius), 0.42 * radius, angle=90),
    ]  # fmt: skip


def _centre(shape: PairShape) -> Centre:
    if shape.centre is None:
        raise ValueError("A wheel that is to be measured needs its centre.")
    return shape.centre


def _gap_lift(shape: PairShape) -> float:
    """With an odd number of teeth no two gaps are opposite. The nearest pair is this angle above the axis."""
    return math.pi / 2 / shape.z2 if shape.z2 % 2 else 0


def _polar(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


def _stations(shape: PairShape) -> Floats:
    """Places across the rim, from face to face, with every corner of the blank among them."""
    half = shape.b2 / 2
    corners = [*hobbing.blank_corners(shape), math.sqrt(_NEAR * shape.throat_radius)]
    z = np.unique(np.minimum([*np.linspace(0, half, _ROWS_ACROSS + 1), *corners], half))
    return np.concatenate([-z[:0:-1], z])


def _half_section(shape: PairShape, z: Floats, offset: float) -> list[Corner]:
    """The side at +x, clockwise from hub to hub. The nearest tooth is `offset` radians from the section."""
    centre, toothed = _centre(shape), np.abs(z) <= hobbing.toothed_half_width(shape)
    tips, land = hobbing.blank_radius(shape, z), np.full(len(z), math.pi)
    tips[toothed] = hobbing.tip_radius(shape, z[toothed])
    land[toothed] = hobbing.tooth_thickness(shape, tips[toothed], z[toothed]) / (2 * tips[toothed])
    seen = tips * np.cos(np.maximum(offset - land, 0))
    higher = np.maximum(seen[:-1], seen[1:])
    at_throat = np.maximum(z[:-1] ** 2, z[1:] ** 2) <= _NEAR * shape.throat_radius * 1.001
    names = np.select([at_throat, higher >= seen.max() - _NEAR / 2], ["throat", "edge"], "slope")
    teeth = zip(seen.tolist(), z.tolist(), [*names.tolist(), "face"], strict=True)
    side = side_outline(centre, shape.b2 / 2)
    lower = [(x, y, "hub" if x <= centre.hub else "web") for x, y in side]
    upper = [(x, -y, "hub" if x <= centre.hub else "web") for x, y in side[:0:-1]]
    return [*upper, (centre.flange, -shape.b2 / 2, "face"), *teeth, *lower]


def _tooth(shape: PairShape, z: float, rows: int) -> list[Corner]:
    """One pitch at this place across the rim, as (radius, angle from the middle of a gap, surface)."""
    pitch, at = math.tau / shape.z2, np.array([z])
    root, tip = float(hobbing.root_radius(shape, z)), float(hobbing.tip_radius(shape, at)[0])
    radii = root + (tip - root) * np.linspace(0, 1, rows + 1) ** 1.5
    rising, falling = hobbing.gap_side(shape, radii, z), pitch - hobbing.gap_side(shape, radii, -z)
    flanks = ["flank"] * rows
    return [
        (root, (rising[0] + falling[0] - pitch) / 2, "root"),
        *zip(radii.tolist(), rising.tolist(), [*flanks, "throat"], strict=True),
        (tip, (rising[-1] + falling[-1]) / 2, "throat"),
        *zip(radii[::-1].tolist(), falling[::-1].tolist(), [*flanks, "root"], strict=True),
    ]


def _keyed_bore(centre: Centre, direction: float) -> list[Point]:
    width, depth = centre.keyway or (0, 0)
    lip, roof = math.asin(width / 2 / centre.bore), centre.bore + depth
    arc = [_polar(centre.bore, direction + angle) for angle in np.linspace(lip, math.tau - lip, 40).tolist()]
    corner = math.atan2(width / 2, roof)
    return [*arc, *(_polar(math.hypot(width / 2, roof), direction + angle) for angle in (-corner, corner))]


def _keyway_in_section(centre: Centre, turn: int) -> list[Point]:
    width, angle = (centre.keyway or (0, 0))[0], math.pi * (turn - 1) / 4
    middle, half = centre.bore * math.sin(angle), width / 2 * math.cos(angle)
    return rectangle(middle - half, -centre.end, middle + half, centre.end)
