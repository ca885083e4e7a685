"""Importing a list with nobody to ask. What is in doubt stops the import, unless orders say otherwise."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext

from gearlab.classroom.courses.models import Course
from gearlab.classroom.rosters.importing import carry_out
from gearlab.classroom.rosters.lists import read_roster
from gearlab.classroom.rosters.matching import ANOTHER
from gearlab.classroom.rosters.plans import Decisions, Plan, plan_import
from gearlab.classroom.rosters.reports import Json, report
from gearlab.classroom.rosters.roster import Roster, Status
from gearlab.classroom.rosters.sheets import read_sheets


class Orders(NamedTuple):
    """The command's options: `doubtful` is "skip" or "enrol", and `similar` is "same" or "another"."""

    dry_run: bool = False
    doubtful: str | None = None
    similar: str | None = None


def import_list(course: Course, content: bytes, orders: Orders) -> Json:
    """Import the list unless it has problems, and return the report. Nobody is ever removed."""
    roster, output = read_roster(read_sheets(content)), Json()

    def plan_if_clean() -> Plan:
        plan = _plan(course, roster, orders)
        output.update(report(roster, plan))
        output["problems"] = list(_problems(roster, plan, output["doubtful"], orders))
        return Plan([], [], []) if output["problems"] else plan

    if orders.dry_run:
        plan_if_clean()
    else:
        carry_out(course, plan_if_clean)
    return output


def _plan(course: Course, roster: Roster, orders: Orders) -> Plan:
    doubtful = (entry.key for entry in roster.entries if entry.status is Status.DOUBTFUL)
    decisions = Decisions(dict.fromkeys(doubtful, orders.doubtful == "enrol"))
    plan = plan_import(course, roster, decisions)
    asked = {row.entry.key: row.match.candidates for row in plan.rows if row.match and row.match.doubt}
    if orders.similar == "another":
        decisions.answers = dict.fromkeys(asked, ANOTHER)
    elif orders.similar == "same":
        # Among namesakes, “the same” does not say who is who.
        claims = Counter(member for members in asked.values() for member in members)
        decisions.answers = {
            key: each[0].pk for key, each in asked.items() if len(each) == 1 and claims[each[0]] == 1
        }
    return plan_import(course, roster, decisions) if decisions.answers else plan


def _problems(roster: Roster, plan: Plan, doubtful: list[Json], orders: Orders) -> Iterator[Json]:
    def problem(sheet: str, row: int | None, message: str) -> Json:
        return {"row": row, "message": f"{sheet}: {message}" if len(roster.sheets) > 1 else message}

    for row in plan.rows:
        if row.entry.status is Status.FAULTY:
            yield problem(row.sheet, row.entry.line.number, row.entry.reason)
    for doubt in doubtful if orders.doubtful != "skip" else ():
        yield problem(doubt["sheet"], doubt["row"], _with_advice(doubt))
    if not any(row.match or row.entry.status is Status.FAULTY for row in plan.rows):
        message = gettext(
            "No students were found. Head their column “Name”, or two columns “Last name” and “First name”."
        )
        yield {"row": None, "message": message}


def _with_advice(doubt: Json) -> str:
    if "candidates" in doubt:
        advice = gettext("Answer on the import page, or give --similar or --doubtful skip.")
    elif doubt["row"]:
        advice = gettext("Correct the row, or give --doubtful enrol or --doubtful skip.")
    else:
        advice = gettext("Use the import page, or give --doubtful skip.")
    column = gettext("Column %(letter)s") % {"letter": doubt["column"]} + ": " if doubt["column"] else ""
    return f"{column}{doubt['message']} {advice}"
