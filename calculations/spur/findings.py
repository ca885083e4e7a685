"""What is wrong or unusual in a pair's geometry. An error is what stops it from running at all."""

import math
from collections.abc import Iterator

from calculations.gears import quantities as gear
from calculations.gears.standards import CENTRE_DISTANCES, MODULES, PRESSURE_ANGLE
from calculations.lookup import off_series
from calculations.sheet import HAIR, Finding, Level, Sheet
from calculations.spur import quantities as spur
from calculations.spur.geometry import DEDENDUM, largest_shift
from calculations.text import Amount, Text, exact, millimetres

FEWEST_WITHOUT_UNDERCUT = 17
# In modules.
_THINNEST_TIP, _LEAST_CLEARANCE = 0.25, 0.15
_LEAST_CONTACT_RATIO = 1.2
_LARGEST_RATIO = 6.3
_TEETH = (Text("The pinion's teeth"), Text("The wheel's teeth"))


def geometry_findings(sheet: Sheet) -> Iterator[Finding]:
    for index in (0, 1):
        yield from _undercut(sheet, index)
        yield from _tip(sheet, index)
        yield from _interference(sheet, index)
    yield from _clearance(sheet)
    yield from _contact_ratio(sheet)
    yield from _ratio(sheet)
    yield from off_series(spur.M, sheet.values["m"], MODULES.members, "m")
    # An open pair has no housing, which is what the series of centre distances is for.
    if sheet.inputs.get("drive") != "open":
        yield from off_series(spur.AW, sheet.values["aw"], CENTRE_DISTANCES.members, None)


def _undercut(sheet: Sheet, index: int) -> Iterator[Finding]:
    z, x = gear.Z[index], spur.X[index]
    least = 1 - sheet.values[z.key] / FEWEST_WITHOUT_UNDERCUT
    if sheet.values[x.key] < least - HAIR:
        message = Text(
            "{teeth} are undercut, which weakens their roots. Take more teeth, or {x} of at least {least}.",
            teeth=_TEETH[index],
            x=x.symbol,
            least=exact(math.ceil(1000 * least - HAIR) / 1000),
        )
        yield Finding("undercut", Level.WARNING, x.key if sheet.values[x.key] else z.key, message)


def _tip(sheet: Sheet, index: int) -> Iterator[Finding]:
    thickness, least = sheet.values[spur.SA[index].key], _THINNEST_TIP * sheet.values["m"]
    if thickness <= 0:
        message = Text(
            "{teeth} come to a point below their tip circle. Take a smaller shift.", teeth=_TEETH[index]
        )
        yield Finding("pointed-tip", Level.ERROR, spur.X[index].key, message)
    elif thickness < least:
        message = Text(
            "{teeth} are nearly pointed: {thickness} at the tip, where {least} is the least advised.",
            teeth=_TEETH[index],
            thickness=millimetres(thickness),
            least=millimetres(least),
        )
        yield Finding("pointed-tip", Level.WARNING, spur.X[index].key, message)


def _interference(sheet: Sheet, index: int) -> Iterator[Finding]:
    """Along the line of action from this gear's base circle: its involute's start, and the mate's tip."""
    values, sine = sheet.values, math.sin(math.radians(PRESSURE_ANGLE))
    start = values[spur.D[index].key] / 2 * sine - (1 - values[spur.X[index].key]) * values["m"] / sine
    mate = values["aw"] * math.sin(math.radians(values["alpha_w"])) - values[spur.TANGENT[1 - index].key]
    if mate < max(start, 0) - HAIR:
        message = Text(
            "{teeth} meet their mate's tips below the start of the involute. "
            "The true contact ratio is less than the one calculated, and the pair may jam.",
            teeth=_TEETH[index],
        )
        yield Finding("interference", Level.WARNING, spur.X[index].key, message)


def _clearance(sheet: Sheet) -> Iterator[Finding]:
    m, clearance = sheet.values["m"], sheet.values["c"]
    if clearance < _LEAST_CLEARANCE * m - HAIR:
        standard = (DEDENDUM - 1) * m
        message = Text(
            "The clearance at the roots is {clearance}, under the least of {least}. Shorten the teeth of "
            "both gears by {shortening} to restore the standard one. "
            "The tip diameters are then {first} and {second}.",
            clearance=millimetres(clearance),
            least=millimetres(_LEAST_CLEARANCE * m),
            shortening=millimetres(standard - clearance),
            first=millimetres(sheet.values["da1"] - 2 * (standard - clearance)),
            second=millimetres(sheet.values["da2"] - 2 * (standard - clearance)),
        )
        level = Level.WARNING if clearance > 0 else Level.ERROR
        yield Finding("small-clearance", level, largest_shift(sheet), message)


def _contact_ratio(sheet: Sheet) -> Iterator[Finding]:
    ratio = sheet.values["eps_alpha"]
    field = largest_shift(sheet) if sheet.values["x1"] or sheet.values["x2"] else gear.Z1.key
    if ratio < 1:
        message = Text(
            "The contact ratio is {ratio}: one pair of teeth parts before the next one meets.",
            ratio=Amount(ratio, 3),
        )
        yield Finding("low-contact-ratio", Level.ERROR, field, message)
    elif ratio < _LEAST_CONTACT_RATIO:
        message = Text(
            "The contact ratio is {ratio}, and smooth running needs {least}. Take more teeth or less shift.",
            ratio=Amount(ratio, 3),
            least=exact(_LEAST_CONTACT_RATIO),
        )
        yield Finding("low-contact-ratio", Level.WARNING, field, message)


def _ratio(sheet: Sheet) -> Iterator[Finding]:
    if sheet.values["u"] < 1:
        message = Text("The pinion has more teeth than the wheel, so this drive raises the speed.")
        yield Finding("unusual-ratio", Level.NOTE, gear.Z2.key, message)
    elif sheet.values["u"] > _LARGEST_RATIO:
        message = Text(
            "One spur stage seldom has a ratio over {most}: two stages are smaller.",
            most=exact(_LARGEST_RATIO),
        )
        yield Finding("unusual-ratio", Level.NOTE, "u" if "u" in sheet.inputs else gear.Z2.key, message)
