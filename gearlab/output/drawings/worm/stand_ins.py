"""Stand-ins for the measured sizes of the mesh drawing, so that a class can share one layout on screen.

Students' readings of one reducer differ by hundredths of a millimetre, which no screen shows. So the lines
are drawn to a rounded size whose text is just as wide, and the true text is then written in its place.
"""

import re
from collections.abc import Mapping
from dataclasses import replace

from calculations.sheet import Sheet
from gearlab.output.drawings.drawing import NotDrawableError
from gearlab.output.drawings.kit.dimensions import angle_text
from gearlab.output.drawings.kit.lettering import numeral
from gearlab.output.drawings.worm.pair import DrawnPair, pair_of

# At the largest scale that fits a screen, a module is about 2 mm. So a line moves by 0.1 mm at most.
_STEPS_IN_A_MODULE = 6
_STEPS = (2, 1, 0.5, 0.2)
_DIGIT = re.compile(r"\d")


def with_stand_ins(sheet: Sheet) -> tuple[Sheet, dict[str, str]]:
    """The sheet to draw, and the true text of each size that it rounds, by the size's printed name.

    Nothing is rounded where that would change more than digits: a note, a sign or the width of a text.
    """
    try:
        true = pair_of(sheet)
    except NotDrawableError:
        return sheet, {}
    rounded = replace(sheet, values=_rounded_values(sheet.values, true))
    return (rounded, _texts(true)) if _look(pair_of(rounded)) == _look(true) else (sheet, {})


def _rounded_values(values: Mapping[str, float], pair: DrawnPair) -> dict[str, float]:
    step = next((step for step in _STEPS if step <= pair.m / _STEPS_IN_A_MODULE), 0.1)
    rounded = dict(values)
    for key, size in {"b1": pair.b1, "b2": pair.b2, "daM2": pair.largest}.items():
        if size.relation == "=":
            rounded.pop(f"{key}_mean", None)
            rounded[key] = _length(size.value, step)
    if pair.wrap is not None:
        rounded["wrap"] = _angle(pair.wrap)
    return rounded


def _length(length: float, step: float) -> float:
    """A round length, with as many decimals as this one is written with."""
    decimals = len(f"{length:.2f}".rstrip("0").partition(".")[2])
    return round(round(length / step) * step + 0.01, 2) if decimals == 2 else round(length, 2)


def _angle(degrees: float) -> float:
    """A whole number of degrees, and one second if this angle is written with seconds."""
    return round(degrees) + 1 / 3600 if angle_text(degrees).endswith("″") else degrees


def _texts(pair: DrawnPair) -> dict[str, str]:
    lengths = {"b1": pair.b1, "b2": pair.b2, "daM2": pair.largest}
    texts = {name: numeral(size.value) for name, size in lengths.items()}
    return texts if pair.wrap is None else texts | {"2δ": angle_text(pair.wrap)}


def _look(pair: DrawnPair) -> object:
    """All that the measured sizes decide besides their digits, which are equally wide."""
    blanks = {name: _DIGIT.sub("0", text) for name, text in _texts(pair).items()}
    return blanks, pair.b1.relation, pair.b2.relation, pair.largest.relation, pair.is_narrow
