"""Merging one draft's text into another's. A field moves whole, so two reducers' readings never mix."""

from collections.abc import Mapping

from calculations.calculator import Calculator
from calculations.inputs import Choice, Field, Flag, Words
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.reducers import share_a_reducer
from gearlab.classroom.submissions.setting import calculator_as_set
from gearlab.public.bench.bench import STATE_BOX
from gearlab.public.calculators.forms import box_names
from gearlab.runtime.languages import plain

Typed = dict[str, str]


def merge(calculator: Calculator, mine: Typed, theirs: Typed) -> tuple[Typed, Typed]:
    """Split my boxes in two: those of fields that they left empty, and those of fields where we differ."""
    fitting: Typed = {}
    differing: Typed = {}
    their_fields = _by_field(calculator, theirs)
    for key, boxes in _by_field(calculator, mine).items():
        if key not in their_fields:
            fitting |= boxes
        elif not boxes.items() <= their_fields[key].items():
            differing |= boxes
    return fitting, differing


def merge_drafts(own: Submission, team: Submission) -> tuple[Typed, Typed]:
    """As `merge`. The team keeps its bench, and of work on another reducer only the words fit."""
    calculator = team.assignment.calculator
    mine = {name: text for name, text in own.draft.typed.items() if name != STATE_BOX}
    fitting, differing = merge(calculator, mine, team.draft.typed)
    if share_a_reducer(own, team):
        return fitting, differing
    words = {name: text for name, text in fitting.items() if isinstance(calculator.fields.get(name), Words)}
    return words, differing | {name: text for name, text in fitting.items() if name not in words}


def labelled(assignment: Assignment, typed: Typed) -> list[tuple[str, str]]:
    """Each field's label and text, for a person to read."""
    calculator = calculator_as_set(assignment, typed, withheld=True)
    lines = []
    for key, boxes in _by_field(calculator, typed).items():
        field, text = calculator.fields.get(key), "; ".join(boxes.values())
        lines.append((plain(field.label), _shown(field, text)) if field else (key, text))
    return lines


def _shown(field: Field, text: str) -> str:
    if isinstance(field, Choice) and text in field.options:
        return plain(field.options[text])
    return "✓" if isinstance(field, Flag) else text


def _by_field(calculator: Calculator, typed: Mapping[str, str]) -> dict[str, Typed]:
    """The filled boxes by field, in the form's order. A box of no known field counts as a field itself."""
    owners = {name: key for key, field in calculator.fields.items() for name in box_names(field)}
    fields: dict[str, Typed] = {}
    for name in {**owners, **typed}:
        if typed.get(name, "").strip():
            fields.setdefault(owners.get(name, name), {})[name] = typed[name]
    return fields
