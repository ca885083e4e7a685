"""The summary that a student reads before handing in: what will be frozen, and what has changed."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from django.utils.translation import gettext, gettext_lazy

from calculations import specimens
from calculations.inputs import Choice, Field, Flag, Group, Words
from calculations.sheet import Grade, Level
from calculations.text import Phrase
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.required import Part, missing_in_draft
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.snapshots import Snapshot, snapshot_of
from gearlab.classroom.submissions.stamps import stamp_of
from gearlab.public.calculators.forms import box_names

_CHANGED_FACTS = {
    "team": gettext_lazy("The team has changed."),
    "photos": gettext_lazy("The photos have changed."),
    "variant": gettext_lazy("The data of your variant have changed."),
    "specimen": gettext_lazy("The instructor has changed the specimen's readings."),
    "reducer": gettext_lazy("The reducer was changed, between a real and a virtual one."),
    "shims": gettext_lazy("The shims on the virtual bench have been moved."),
    "settings": gettext_lazy("The instructor has changed the assignment's settings."),
}


class Entry(NamedTuple):
    """A field with what is typed in it, for a person to read."""

    field: Field
    text: Phrase

    @property
    def is_prose(self) -> bool:
        return isinstance(self.field, Words) and self.field.multiline


class Change(NamedTuple):
    """A field that differs from what a page showed. `writer` is a teammate's name, or empty."""

    field: Field
    before: Phrase
    after: Phrase
    writer: str


class Summary:
    """What handing in the draft would freeze now. `earlier` is what the student last saw."""

    def __init__(self, submission: Submission, earlier: Snapshot | None = None) -> None:
        self._submission, self._earlier = submission, earlier
        # First, so that whatever changes while the page is being made stops the hand-in.
        self.snapshot = snapshot_of(submission)
        self.form = form_of(submission, submission.draft.typed, final=True)

    @property
    def groups(self) -> list[tuple[Group, list[Entry]]]:
        """The groups in which something is typed."""
        listed = ((group, [self._entry(each.field) for each in bound]) for group, bound in self.form.groups)
        filled = ((group, [entry for entry in entries if entry.text]) for group, entries in listed)
        return [(group, entries) for group, entries in filled if entries]

    @property
    def missing_parts(self) -> list[Part]:
        return missing_in_draft(self._submission, self.snapshot.typed)

    @property
    def unanswered(self) -> int:
        """The number of values of a self-calculation that are not worked out."""
        marks = self.form.sheet.marks if self.form.sheet else []
        return sum(mark.grade is Grade.MISSING for mark in marks)

    @property
    def has_errors(self) -> bool:
        findings = self.form.sheet.findings if self.form.sheet else []
        return any(finding.level is Level.ERROR for finding in findings)

    @property
    def changed_fields(self) -> list[Change]:
        return list(self._changes(self._earlier)) if self._earlier else []

    @property
    def changed_facts(self) -> list[str]:
        if self._earlier is None:
            return []
        names = self._earlier.changed_facts(self.snapshot)
        if "reducer" in names or specimens.KEY in self._earlier.changed_boxes(self.snapshot):
            names = [name for name in names if name != "specimen"]  # another was chosen, and none changed
        return [str(_CHANGED_FACTS[name]) for name in names]

    def _entry(self, field: Field) -> Entry:
        return Entry(field, readable(field, self.snapshot.typed))

    def _changes(self, earlier: Snapshot) -> Iterator[Change]:
        now, changed = self.snapshot.typed, earlier.changed_boxes(self.snapshot)
        names = {each.student_id: str(each.student) for each in self._submission.team}
        for field in self.form.calculator.fields.values():
            if box := next((name for name in box_names(field) if name in changed), None):
                writer = names.get(stamp_of(self._submission.draft.stamps, box).writer, "")
                yield Change(field, readable(field, now | earlier.typed), readable(field, now), writer)


def readable(field: Field, typed: Mapping[str, str]) -> Phrase:
    """What is typed in a field's boxes, for a person to read."""
    text = "; ".join(filter(None, (typed.get(name, "").strip() for name in box_names(field))))
    if isinstance(field, Choice):
        return field.options.get(text, text)
    return gettext("Yes") if text and isinstance(field, Flag) else text
