"""Sheets to draw, and the checks that any drawing must pass."""

import random
import re
from itertools import combinations

import shapely

from calculations import calculate
from calculations.worm.standards import CENTRE_DISTANCES, MODULES, STARTS, diameter_factors
from gearlab.drawings.kit.dimensions import Dimension, Linear
from gearlab.drawings.kit.elements import Line
from gearlab.drawings.kit.geometry import moved
from gearlab.drawings.kit.lettering import Label
from gearlab.drawings.kit.plates import shapes_of

LAYOUTS = ("below", "above", "side", "vertical")


def sheet_for(z1=1, z2=32, m=3.15, q=10, x=-1, **more):
    """By default the pair with aw = 63, whose rim is 28 wide."""
    da1 = m * (q + 2)
    readings = {"da1": round(da1, 3), "da2": round(m * (z2 + 2 + 2 * x), 3), "b2": round(0.74 * da1)}
    return calculate("worm-lab", {"z1": z1, "z2": z2, **readings, **more})


def standard_pairs(count, seed):
    pairs = [
        {"z1": z1, "z2": z2, "m": m, "q": q, "x": x}
        for z1 in STARTS
        for z2 in (28, 31, 32, 36, 40, 50, 63, 80)
        for m in MODULES
        for q in diameter_factors(m, z1)
        for aw in CENTRE_DISTANCES
        if abs(x := aw / m - (q + z2) / 2) <= 1
    ]
    return random.Random(seed).sample(pairs, count)


def marks(drawing, kind):
    return [mark for plate in drawing.plates for mark in plate.marks if isinstance(mark, kind)]


def dimension_texts(drawing):
    return [dimension.label.text for dimension in marks(drawing, Dimension)]


def faults(drawing):
    """What a drafting teacher would mark, in words."""
    labels, lines, everything = [], [], []
    for plate in drawing.plates:
        for mark in plate.marks:
            shapes = [moved(shape, to=plate.origin) for shape in shapes_of(mark)]
            everything += shapes
            if isinstance(mark, Dimension):
                labels.append((mark.label, shapes[-1]))
                # The underline of a size that is not to scale belongs to its text.
                lines += shapes[:-1] if getattr(mark.size, "to_scale", True) else []
            elif isinstance(mark, Label):
                labels.append((mark, shapes[0]))
            elif isinstance(mark, Line):
                lines += shapes
    paper = shapely.box(0, 0, drawing.size.real, drawing.size.imag)
    return [
        *(f"{a.text} overlaps {b.text}" for (a, x), (b, y) in combinations(labels, 2) if x.intersects(y)),
        *(f"a line crosses {label.text}" for label, box in labels if shapely.intersects(box, lines).any()),
        *(f"{label.text} is too small" for label, _ in labels if min(run.size for run in label.words) < 2.5),
        *(f"{each.label.text} is not as drawn" for each in marks(drawing, Dimension) if _lies(each)),
        *([] if shapely.contains(paper, everything).all() else ["something is off the paper"]),
    ]


def _lies(dimension):
    """Compares the number that is written with the distance between the arrows, as a ruler would."""
    if not isinstance(dimension.size, Linear) or not dimension.size.to_scale:
        return False
    written = float(re.findall(r"\d+(?:[.,]\d+)?", dimension.label.words[-1].text)[0].replace(",", "."))
    return abs(abs(dimension.tips[1] - dimension.tips[0]) / dimension.scale - written) > 0.00501
