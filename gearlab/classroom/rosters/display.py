"""A plan as the preview page shows it: in sections, with what needs attention first."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from django.core.paginator import Paginator

from gearlab.classroom.rosters.headings import ColumnKind
from gearlab.classroom.rosters.matching import Outcome
from gearlab.classroom.rosters.members import Change, Member
from gearlab.classroom.rosters.plans import ADDING, Plan, PlannedRow
from gearlab.classroom.rosters.roster import Roster, Status
from gearlab.classroom.rosters.students import DETAILS

# A row has up to nine fields, and all the sections together must stay under the limit on a form's fields.
PAGE_SIZES = {"doubtful": 100, "students": 100, "missing": 200, "left_out": 50, "columns": 100}


class Box(NamedTuple):
    name: str
    label: str
    value: str


class Candidate(NamedTuple):
    member: Member
    changes: list[Change]


class ShownRow(NamedTuple):
    """A row with its boxes for editing, and the students whom it may be."""

    row: PlannedRow
    is_fresh: bool

    @property
    def boxes(self) -> list[Box]:
        entry = self.row.entry
        return [
            Box(f"{name}-{entry.key}", str(DETAILS[name]), text)
            for name, text in entry.student.details.items()
        ]

    @property
    def candidates(self) -> list[Candidate]:
        members = self.row.match.candidates if self.row.match else []
        return [Candidate(member, member.changes_to(self.row.entry.student)) for member in members]


def sections(roster: Roster, plan: Plan, pages: dict[str, int], fresh: Collection[str]) -> dict[str, Any]:
    """The template's context. `fresh` are the keys of rows that differ from what was last shown."""
    rows: dict[str, list[ShownRow]] = {"doubtful": [], "students": [], "left_out": []}
    for row in sorted(plan.rows, key=lambda row: (row.entry.key not in fresh, _rank(row))):
        if section := _section(row):
            rows[section].append(ShownRow(row, row.entry.key in fresh))
    columns = [(sheet, column) for sheet in roster.sheets for column in sheet.columns]
    items: dict[str, Sequence[Any]] = {**rows, "missing": plan.missing, "columns": columns}
    return {
        **{name: Paginator(each, PAGE_SIZES[name]).get_page(pages.get(name)) for name, each in items.items()},
        "sheets": roster.sheets if len(roster.sheets) > 1 or roster.sheets[0].reason else [],
        "unused_sheets": [sheet for sheet in roster.sheets if sheet.reason],
        "unused_columns": [
            (sheet, column) for sheet, column in columns if not column.is_used and column.sample
        ],
        "kinds": ColumnKind.choices,
        "removals": {member.pk for member in plan.removals},
        "added": plan.count(*ADDING),
        "changed": plan.count(Outcome.CHANGED),
        "unchanged": plan.count(Outcome.PRESENT, Outcome.REMOVED, Outcome.TEACHES),
        "unsettled": sum(row.is_unsettled for row in plan.rows),
        "can_tick_all": sum(row.entry.status is Status.DOUBTFUL and not row.ticked for row in plan.rows) > 2,
        "has_students": any(row.match for row in plan.rows),
    }


def _section(row: PlannedRow) -> str:
    if row.needs_attention:
        return "doubtful"
    return "students" if row.match else "left_out"


def _rank(row: PlannedRow) -> int:
    """Changes come before new students, and titles and headers come last."""
    if row.match and not row.needs_attention:
        return list(Outcome).index(row.match.outcome)
    return int(row.entry.status is Status.HEADING)
