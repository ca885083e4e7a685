"""A class list that has been read. Each sheet, column and filled cell is used, or left out with a reason."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum

from gearlab.classroom.rosters.columns import Column
from gearlab.classroom.rosters.sheets import Line, Sheet
from gearlab.classroom.rosters.students import Student


class Status(StrEnum):
    """What a row was found to be. Only a `SURE` one is enrolled without being asked about."""

    SURE = "sure"
    DOUBTFUL = "doubtful"
    # It seems to be a student, but cannot be enrolled until it is corrected.
    FAULTY = "faulty"
    LEFT_OUT = "left-out"
    # A header, or a title that gives its group to the rows under it.
    HEADING = "heading"


@dataclass
class Corrections:
    """What the instructor has said about a list, by the key of each sheet, column and row."""

    family_first: bool | None = None
    sheets: dict[str, bool] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)
    rows: dict[str, dict[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Entry:
    """One row of one table, with the best reading of it as a student, whatever its `status`.

    `leftovers` are the pieces of its used cells that are not in `student`. `has_left` is set if the list says
    that the student was expelled, or the like.
    """

    key: str
    line: Line
    student: Student
    status: Status = Status.SURE
    reason: str = ""
    leftovers: tuple[str, ...] = ()
    has_left: bool = False

    def __post_init__(self) -> None:
        if self.status is not Status.SURE and not self.reason:
            raise ValueError(f"Row {self.key} is not enrolled, and has no reason.")

    @property
    def text(self) -> str:
        return ", ".join(self.line.cells.values())

    @property
    def can_be_ticked(self) -> bool:
        return self.status not in (Status.FAULTY, Status.HEADING) and not self.student.fault()


@dataclass(frozen=True)
class ReadSheet:
    """A sheet with its columns and rows or, if it is left out whole, with the `reason`."""

    key: str
    sheet: Sheet
    columns: list[Column] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    reason: str = ""

    def __post_init__(self) -> None:
        filled = _cells([] if self.reason else self.sheet.lines)
        if filled != _cells([entry.line for entry in self.entries]):
            raise ValueError(f"Not every cell of sheet {self.key} is in just one row.")
        if not all(column.is_used or column.reason for column in self.columns):
            raise ValueError(f"A column of sheet {self.key} is not used, and has no reason.")


@dataclass(frozen=True)
class Roster:
    """All the sheets of a class list."""

    sheets: list[ReadSheet]

    @property
    def entries(self) -> list[Entry]:
        return [entry for sheet in self.sheets for entry in sheet.entries]

    @property
    def students(self) -> list[Student]:
        """The students about whom there is no doubt."""
        return [entry.student for entry in self.entries if entry.status is Status.SURE]


def _cells(lines: list[Line]) -> Counter[int]:
    """How many cells each row has."""
    counts: Counter[int] = Counter()
    for line in lines:
        counts[line.number] += len(line.cells)
    return counts
