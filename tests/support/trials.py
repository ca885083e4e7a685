"""How often the lab gets a simulated bench right. Each function returns a share from 0 to 1."""

from random import Random

from calculations import calculate
from tests.support.simulation import BLUNDERS, STANDARD_PAIRS, five_inputs, non_standard_pair, read_sheet

_SEED = 2144


def _honest_sheets(count, pick=lambda random: random.choice(STANDARD_PAIRS)):
    random = Random(_SEED)
    for _ in range(count):
        pair = pick(random)
        yield pair, read_sheet(pair, random), random


def identification(count, *, full=False):
    """The shares with the true m and q, with them by the manual's rounding, and with a false alarm."""
    right = rounded_right = alarms = 0
    for pair, readings, _ in _honest_sheets(count):
        sheet = calculate("worm-lab", readings if full else five_inputs(readings))
        right += (sheet.values["m"], sheet.values["q"]) == (pair.m, pair.q)
        rounded_right += (sheet.values["m_rounded"], sheet.values["q_rounded"]) == (pair.m, pair.q)
        alarms += sheet.verdict.code != "standard" or any(each.level == "error" for each in sheet.findings)
    return right / count, rounded_right / count, alarms / count


def traced(blunder, count):
    """A blunder is traced when the errors name its field and at most one more.

    A wild reading is no error, so for that one the warning of scatter counts.
    """
    found = 0
    for _, readings, random in _honest_sheets(count):
        guilty = BLUNDERS[blunder](readings, random)
        findings = calculate("worm-lab", readings).findings
        named = {each.field for each in findings if each.level == "error" or each.code == "readings-disagree"}
        found += guilty <= named and len(named) <= 2
    return found / count


def called_standard(count):
    sheets = (calculate("worm-lab", readings) for _, readings, _ in _honest_sheets(count, non_standard_pair))
    return sum(sheet.verdict.code == "standard" for sheet in sheets) / count
