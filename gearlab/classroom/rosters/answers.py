"""Reading the preview's form. It has only one page of each section, and says which items those were."""

from copy import deepcopy

from django.http import QueryDict

from gearlab.classroom.rosters.headings import ColumnKind
from gearlab.classroom.rosters.names import tidy
from gearlab.classroom.rosters.plans import Decisions
from gearlab.classroom.rosters.roster import Corrections, Entry, Roster, Status
from gearlab.classroom.rosters.students import DETAILS
from gearlab.parsing.characters import visible

_LONGEST_BOX = 300
_LONGEST_NUMBER = 18


def corrections_in(form: QueryDict, roster: Roster, before: Corrections) -> Corrections:
    """The earlier corrections, with whatever the form says that differs from the list as it was read."""
    corrections = deepcopy(before)
    offered, chosen = set(form.getlist("sheet")), set(form.getlist("use"))
    for sheet in roster.sheets:
        if sheet.key in offered and (sheet.key in chosen) == bool(sheet.reason):
            corrections.sheets[sheet.key] = sheet.key in chosen
        for column in sheet.columns:
            if (kind := form.get(f"column-{column.key}")) in ColumnKind.values and kind != column.kind:
                corrections.columns[column.key] = kind
    for entry in _shown(form, roster):
        if typed := _typed(form, entry):
            corrections.rows[entry.key] = typed
    return corrections


def decisions_in(form: QueryDict, roster: Roster, before: Decisions) -> Decisions:
    decisions = deepcopy(before)
    for entry in _shown(form, roster):
        _decide(form, entry, decisions)
    offered, removed = ({*map(number_in, form.getlist(name))} for name in ("missing", "remove"))
    decisions.removals = sorted(filter(None, (set(before.removals) - offered) | removed))
    return decisions


def _decide(form: QueryDict, entry: Entry, decisions: Decisions) -> None:
    key, by_default = entry.key, entry.status is Status.SURE
    was_ticked, ticked = decisions.ticks.pop(key, by_default), key in form.getlist("take")
    decisions.answers.pop(key, None)
    if (answer := number_in(form.get(f"answer-{key}", ""))) is not None:
        decisions.answers[key] = answer
    if key in form.getlist("question"):
        ticked = answer is not None or by_default
    if _typed(form, entry):
        # Whoever corrects a row that was not taken wants it taken.
        decisions.ticks[key] = ticked or not (was_ticked and entry.can_be_ticked)
    elif "tick-all" in form and entry.status is Status.DOUBTFUL:
        decisions.ticks[key] = True
    elif ticked != by_default:
        decisions.ticks[key] = ticked


def number_in(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) <= _LONGEST_NUMBER else None


def _shown(form: QueryDict, roster: Roster) -> list[Entry]:
    keys = set(form.getlist("row"))
    return [entry for entry in roster.entries if entry.key in keys]


def _typed(form: QueryDict, entry: Entry) -> dict[str, str] | None:
    """The row's details, if the instructor has changed any."""
    read = entry.student.details
    typed = {name: form.get(f"{name}-{entry.key}", read[name]) for name in DETAILS}
    if typed == read:
        return None
    details = {name: tidy(visible(text[:_LONGEST_BOX])) for name, text in typed.items()}
    return details | {"email": details["email"].lower()}
