"""What was typed in an open calculator, set beside what a draft has."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calculations.calculator import Calculator
from calculations.inputs import Choice, Field
from calculations.text import Phrase
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.summary import readable
from gearlab.parsing.characters import prose
from gearlab.public.calculators.forms import as_typed, box_names


class Offer(NamedTuple):
    """A field whose `boxes` could be carried over. It goes whole, so two series of readings never mix."""

    field: Field
    boxes: dict[str, str]
    typed: Phrase
    in_draft: Phrase


def offers_for(submission: Submission, posted: Mapping[str, Any]) -> list[Offer]:
    """Of the fields that the draft asks for: a variant's data and the course's names are never replaced."""
    saved = submission.draft.typed
    fields = [bound.field for _, group in form_of(submission, saved).groups for bound in group]
    typed = {
        name: prose(posted.get(name, ""), multiline=True) for field in fields for name in box_names(field)
    }
    if _is_example(submission.assignment.calculator, typed):
        return []
    return list(_differences(fields, typed, saved))


def _differences(fields: list[Field], typed: dict[str, str], saved: Mapping[str, str]) -> Iterator[Offer]:
    for field in fields:
        new, old = _entered(field, typed), _entered(field, saved)
        if new and new != old:
            yield Offer(field, {name: typed[name] for name in box_names(field)}, new, old)


def _is_example(calculator: Calculator, typed: Mapping[str, str]) -> bool:
    example = as_typed(calculator, calculator.example)
    fields = calculator.fields.values()
    asked = (field for field in fields if field.key in calculator.example and box_names(field)[0] in typed)
    untouched = [_entered(field, typed) == _entered(field, example) for field in asked]
    others = (field for field in fields if field.key not in calculator.example)
    return all(untouched) and not any(_entered(field, typed) for field in others)


def _entered(field: Field, typed: Mapping[str, str]) -> Phrase:
    """Empty for a default choice, which a browser sends though nobody made it."""
    if isinstance(field, Choice) and typed.get(field.key) == field.default:
        return ""
    return readable(field, typed)
