"""Reading and importing class lists in tests."""

import io
import json

from django.core.management import CommandError, call_command

from gearlab.classroom.rosters.lists import read_roster
from gearlab.classroom.rosters.roster import Corrections, Status
from gearlab.classroom.rosters.sheets import read_sheets
from tests.support.sheets import DATA

MISREAD = DATA / "rosters" / "misread"


def read(content, **corrections):
    content = content.encode() if isinstance(content, str) else content
    return read_roster(read_sheets(content), Corrections(**corrections))


def flagged(roster):
    """The rows that the instructor is asked about."""
    return [entry for entry in roster.entries if entry.status in (Status.DOUBTFUL, Status.FAULTY)]


def command(*arguments):
    status, output = 0, io.StringIO()
    try:
        call_command("roster", "import", *map(str, arguments), stdout=output)
    except CommandError as error:
        status = error.returncode
    return status, json.loads(output.getvalue())
