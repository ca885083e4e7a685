"""The shape of a sheet's worm pair, with the same sizes as its working drawings."""

import math
from dataclasses import replace

from calculations.sheet import Sheet
from calculations.worm import formulas
from calculations.worm.solids import Centre, Keyseat, PairShape, Shaft, Step
from gearlab.output.drawings.working.typical import keyway
from gearlab.output.drawings.working.wheel_body import WheelBody, wheel_body
from gearlab.output.drawings.working.worm_shaft import WormShaft, worm_shaft
from gearlab.output.drawings.worm.pair import DrawnPair, Limited, pair_of


def shape_of(sheet: Sheet, backlash: float = 0) -> PairShape:
    """The pair of a sheet of the lab, `worm` or `worm-design`. Raises `NotDrawableError` if it has none."""
    return drawn_shape(pair_of(sheet), backlash)


def drawn_shape(pair: DrawnPair, backlash: float = 0) -> PairShape:
    """The pair as its working drawings show it, with the worm's shaft and the wheel's centre."""
    shaft, body = worm_shaft(pair), wheel_body(pair)
    return PairShape(
        z1=round(pair.z1),
        z2=round(pair.z2),
        m=pair.m,
        q=pair.q,
        x=formulas.shift_from_centre_distance(pair.aw, pair.m, pair.q, pair.z2),
        da1=pair.da1,
        df1=pair.df1,
        da2=pair.da2,
        df2=pair.df2,
        daM2=2 * body.outer,
        b1=shaft.pair.b1.value,
        b2=2 * body.face,
        hand=pair.hand or "right",
        profile=pair.profile or "ZA",
        backlash=backlash,
        thread_chamfer=shaft.thread_chamfer,
        rim_chamfer=body.chamfer,
        shaft=_shaft(shaft),
        centre=_centre(body),
    )


def drawn_pair(shape: PairShape) -> DrawnPair:
    """A shape's sizes in the form that the drawings and the reducer's proportions take."""
    return DrawnPair(
        **{key: getattr(shape, key) for key in ("z1", "z2", "m", "q", "x", "aw", "p")},
        **{key: getattr(shape, key) for key in ("da1", "df1", "da2", "df2", "hand", "profile")},
        d1=2 * shape.r1,
        dw1=2 * (shape.aw - shape.r2),
        d2=2 * shape.r2,
        gamma=math.degrees(math.atan2(shape.z1, shape.q)),
        b1=Limited(shape.b1, "="),
        b2=Limited(shape.b2, "="),
        largest=Limited(shape.daM2, "="),
        wrap=None,
        grade="8",
        system="gost",
        mn=None,
        diametral_pitch=None,
    )


def with_bodies(shape: PairShape) -> PairShape:
    """The shape with the shaft, the centre and the chamfers that its working drawings would have."""
    drawn = drawn_shape(drawn_pair(shape))
    parts = ("shaft", "centre", "thread_chamfer", "rim_chamfer")
    return replace(shape, **{name: getattr(drawn, name) for name in parts})


def _shaft(shaft: WormShaft) -> Shaft:
    (left, right), (left_shoulder, right_shoulder) = shaft.journals, shaft.shoulders
    steps = (shaft.end, left, left_shoulder, shaft.neck, right_shoulder, right)
    keyseat = Keyseat(*shaft.key, depth=keyway(shaft.end.diameter).in_shaft)
    return Shaft(tuple(Step(*step) for step in steps), keyseat, shaft.chamfer)


def _centre(body: WheelBody) -> Centre:
    way = keyway(2 * body.bore)
    return Centre(
        *(body.bore, body.hub, body.flange, body.seat, body.web, body.end, body.chamfer, body.fillet),
        shoulder=(body.shoulder.imag, body.shoulder.real),
        keyway=(way.width, way.in_hub),
    )
