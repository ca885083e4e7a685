"""Inputs that many tests start from."""

import json
from pathlib import Path

from calculations import Notation, calculate

DATA = Path(__file__).parent.parent / "data"

# m 4, q 12.5, x 0, aw 125, every size at its nominal value.
FIVE = {"z1": 2, "z2": 50, "da1": 58, "da2": 208, "b2": 43}
FULL = {**FIVE, "aw": 125, "df1": 40.4, "df2": 190.4, "daM2": 214, "b1": 60, "p": 12.57, "turns": 25}
# m 3.15, q 10, x −1, aw 63, which the manual's rounding takes for m 3.
SHIFTED = {"z1": 1, "z2": 32, "da1": 37.8, "da2": 100.8, "b2": 28}


def load(name):
    return json.loads((DATA / name).read_text("utf-8"))


def lab(base=FIVE, /, **changes):
    return calculate("worm-lab", {**base, **changes})


def named(sheet, *levels):
    """The findings as (code, field), of the given levels or of all."""
    return [(each.code, each.field) for each in sheet.findings if not levels or each.level in levels]


def message(sheet, code):
    words = next(Notation().phrase(each.message) for each in sheet.findings if each.code == code)
    return words.replace("\u00a0", " ")
