"""A plan as the `roster` command prints it."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext

from calculations.inputs import RefusedError
from gearlab.classroom.rosters.matching import Outcome
from gearlab.classroom.rosters.members import Member
from gearlab.classroom.rosters.plans import Plan, PlannedRow
from gearlab.classroom.rosters.roster import Roster, Status
from gearlab.runtime.languages import plain

Json = dict[str, Any]


def report(roster: Roster, plan: Plan) -> Json:
    """All that the preview shows, except the `problems`: those depend on the command's options."""
    taken = [row for row in plan.rows if row.ticked]
    return {
        "students": [row.entry.student.as_json() for row in taken],
        "problems": [],
        "rows": list(map(_row, taken)),
        "doubtful": list(_doubtful(roster, plan)),
        "left_out": [*_sheets_and_columns(roster), *(each for row in plan.rows for each in _of_row(row))],
        "missing": list(map(_member, plan.missing)),
    }


def _at(
    sheet: str, message: str, text: str = "", *, row: int | None = None, column: str | None = None
) -> Json:
    return {"sheet": sheet, "row": row, "column": column, "text": text, "message": message}


def _member(member: Member) -> Json:
    return {"login": member.enrolment.student.login, **member.student.details}


def _row(row: PlannedRow) -> Json:
    changes = row.match.changes if row.match else []
    return {
        "sheet": row.sheet,
        "row": row.entry.line.number,
        **row.entry.student.details,
        "outcome": row.outcome,
        "changes": {change.detail: {"old": change.old, "new": change.new} for change in changes},
    }


def _doubtful(roster: Roster, plan: Plan) -> Iterator[Json]:
    for sheet in roster.sheets:
        if sheet.sheet.fault:
            yield _at(sheet.sheet.title, sheet.reason)
        for column in sheet.columns:
            if column.doubtful:
                yield _at(sheet.sheet.title, column.reason, column.sample[0], column=column.letter)
    for row in plan.rows:
        entry = row.entry
        if entry.status is Status.DOUBTFUL and not row.ticked:
            yield _at(row.sheet, entry.reason, entry.text, row=entry.line.number)
        elif row.match and row.outcome is Outcome.DOUBTFUL:
            found = _at(row.sheet, row.match.doubt, entry.text, row=entry.line.number)
            yield found | {"candidates": list(map(_member, row.match.candidates))}


def _sheets_and_columns(roster: Roster) -> Iterator[Json]:
    for sheet in roster.sheets:
        if sheet.reason:
            yield _at(sheet.sheet.title, sheet.reason)
        for column in sheet.columns:
            if not column.is_used:
                yield _at(
                    sheet.sheet.title,
                    column.reason,
                    column.heading or "".join(column.sample[:1]),
                    column=column.letter,
                )


def _of_row(row: PlannedRow) -> Iterator[Json]:
    entry = row.entry
    if entry.status is Status.LEFT_OUT:
        yield _at(row.sheet, entry.reason, entry.text, row=entry.line.number)
    elif row.ticked:
        reason = gettext("It is no part of the name, the email or the group.")
        yield from (_at(row.sheet, reason, piece, row=entry.line.number) for piece in entry.leftovers)


def refused(error: RefusedError) -> Json:
    """The report on a list that could not be read at all."""
    problems = [{"row": None, "message": plain(each.message)} for each in error.problems]
    return report(Roster([]), Plan([], [], [])) | {"problems": problems}
