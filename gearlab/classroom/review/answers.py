"""What the student typed, as the review screen shows it, and what has changed since the version before."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from django.forms import BoundField
from django.utils.translation import gettext

from calculations.inputs import Choice, Field, Group, Number, Words
from calculations.sheet import Level, Sheet
from calculations.text import Phrase, exact, joined
from gearlab.classroom.review.forms import DecisionForm
from gearlab.classroom.submissions.models import Version
from gearlab.classroom.submissions.overrides import overrides_of


class Answer(NamedTuple):
    """What the student typed in one field.

    `value` is empty for a field that was not filled in, and `comment` is the box for commenting on it.
    """

    group: Group
    field: Field
    value: Phrase
    level: Level | None
    comment: BoundField

    @property
    def written(self) -> bool:
        return isinstance(self.field, Words) and self.field.multiline

    @property
    def shown(self) -> bool:
        return bool(self.value or self.level or self.comment.value())


class OwnValue(NamedTuple):
    """A student's own `value` of a field, and the `usual` one, which is empty if the tables have none."""

    field: Field
    value: Phrase
    usual: Phrase


class DiffPart(NamedTuple):
    """A run of text in the comparison of two versions.

    `change` is "kept", "removed" or "added".
    """

    change: str
    text: Phrase


def answers(sheet: Sheet, form: DecisionForm) -> list[Answer]:
    return [
        Answer(group, field, _shown(field, sheet), sheet.level_of(field.key), form[f"on_{field.key}"])
        for group, field in form.version.asked
    ]


def own_values(version: Version) -> list[OwnValue]:
    fields = version.submission.assignment.calculator.fields
    return [
        OwnValue(
            field, exact(value, field.unit), "" if usual is None else exact(_as_tabled(usual), field.unit)
        )
        for key, value, usual in overrides_of(version)
        if isinstance(field := fields.get(key), Number)
    ]


def changes(version: Version, earlier: Sheet, later: Sheet) -> list[tuple[Field, list[DiffPart]]]:
    changed = (
        each for _, each in version.asked if earlier.inputs.get(each.key) != later.inputs.get(each.key)
    )
    return [(field, list(_diff(field, earlier, later))) for field in changed]


def _as_tabled(value: float) -> float:
    """To three figures, as a handbook gives it, but with no whole unit lost."""
    return round(value) if value >= 100 else float(f"{value:.3g}")


def _shown(field: Field, sheet: Sheet) -> Phrase:
    value: Any = sheet.inputs.get(field.key, "")
    if isinstance(field, Choice):
        return field.options.get(value, value)
    if isinstance(value, bool):
        return gettext("Yes") if value else gettext("No")
    if isinstance(value, str):
        return value
    return joined(map(exact, value if isinstance(value, list | tuple) else [value]))


def _diff(field: Field, earlier: Sheet, later: Sheet) -> Iterator[DiffPart]:
    if isinstance(field, Words):
        parts = _word_by_word(earlier.inputs.get(field.key, ""), later.inputs.get(field.key, ""))
    else:
        parts = [DiffPart("removed", _shown(field, earlier)), DiffPart("added", _shown(field, later))]
    return (part for part in parts if part.text)


def _word_by_word(earlier: str, later: str) -> list[DiffPart]:
    old, new = earlier.split(), later.split()
    parts = []
    for tag, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        before, after = " ".join(old[old_start:old_end]), " ".join(new[new_start:new_end])
        kept = tag == "equal"
        parts += (
            [DiffPart("kept", after)] if kept else [DiffPart("removed", before), DiffPart("added", after)]
        )
    return parts
