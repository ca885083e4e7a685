"""The list of what was left out of a file, each with its place and its reason."""

import re
from collections import defaultdict
from itertools import groupby

from calculations.sheet import Finding, Level
from calculations.text import Phrase, Text, joined
from gearlab.parsing.tables import vocabulary
from gearlab.parsing.tables.grid import Row, column_name
from gearlab.parsing.tables.headings import Headings
from gearlab.parsing.tables.notation import is_comment, is_value

HIDDEN = Text("Left out, because it is hidden.")
HIDDEN_ROWS = Text("Left out as hidden or filtered out.")
HIDDEN_BUT_READ = Text("It is hidden, but it was read.")
TOO_LARGE = Text("Left out, because it is too large.")
NO_TABLE = Text("Left out, because it has no table of inputs.")
NO_ROWS = Text("Left out, because there are no values under the headings.")
ONLY_FIRST = Text("Left out, because only the first table is used here.")
TOTALS = Text("Left out as a total or a mean.")
MEAN = Text("Left out as a mean: it is calculated from the readings.")
HEADER = Text("Left out as a repeated header, or as the numbers of the columns.")
NOT_READINGS = Text("Left out, because its heading does not name readings or given values.")

_REMARK = Text("Left out as a title or a remark.")
_OUTSIDE = Text(
    "Left out as a title or a remark, but it seems to hold a value or a unit. Put that in the table."
)
_NUMBER_AMONG_WORDS = re.compile(r"(?<![^\s;])\d+(?:[.,]\d+)?(?![^\s;])")
_NAME_THEN_NUMBER = re.compile(r"(.+?) ?[=:] ?[-−]?\d.*")
_MOST_RANGES = 20


class Omissions:
    """What was left out of one worksheet. `title` names the worksheet, if the file has several.

    A warning is for what may have been meant as an input, and a note for the rest.
    """

    def __init__(self, title: Text | None, headings: Headings) -> None:
        self.title = title
        self._headings = headings
        self._rows: dict[tuple[Text, Level], set[int]] = defaultdict(set)
        self._others: list[Finding] = []

    def place(self, part: Phrase = "") -> Phrase:
        return joined(filter(None, (self.title, part)), ". ")

    def add(self, part: Phrase, reason: Phrase, level: Level = Level.WARNING) -> None:
        self._others.append(self._finding(part, reason, level))

    def row(self, row: Row, reason: Text, level: Level = Level.NOTE) -> None:
        self._rows[reason, level].add(row.number)

    def remark(self, row: Row) -> None:
        if not is_comment(row) and self._may_hold_inputs(row):
            self.row(row, _OUTSIDE, Level.WARNING)
        else:
            self.row(row, _REMARK)

    def findings(self) -> list[Finding]:
        rows = (self._finding(rows_named(numbers), *why) for why, numbers in self._rows.items())
        return [*self._others, *rows]

    def _finding(self, part: Phrase, reason: Phrase, level: Level) -> Finding:
        return Finding("left-out", level, None, joined(filter(None, (self.title, part, reason)), ". "))

    def _may_hold_inputs(self, row: Row) -> bool:
        texts = list(row.texts().values())
        line = " ".join(texts)
        values = sum(map(is_value, row.cells.values()))
        names = [parts[1] for text in texts if (parts := _NAME_THEN_NUMBER.fullmatch(text))]
        return (
            values > 2
            or values == len(texts)
            or len(_NUMBER_AMONG_WORDS.findall(line)) > 3
            or any(map(self._headings.names_a_number, [*names, *(texts if values else ())]))
            or bool(vocabulary.OTHER_LENGTH.search(line))
        )


def column_named(column: int) -> Text:
    return Text("Column {letter}", letter=column_name(column))


def rows_named(numbers: set[int]) -> Text:
    """“Row 3”, or “Rows 1–3, 7”."""
    if len(numbers) == 1:
        return Text("Row {number}", number=str(min(numbers)))
    runs = groupby(enumerate(sorted(numbers)), lambda each: each[1] - each[0])
    ends = ([number for _, number in run] for _, run in runs)
    ranges = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in ends]
    shown = ranges if len(ranges) <= _MOST_RANGES else [*ranges[: _MOST_RANGES - 1], "…", ranges[-1]]
    return Text("Rows {numbers}", numbers=", ".join(shown))
