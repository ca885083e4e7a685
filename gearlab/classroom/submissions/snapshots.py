"""A snapshot of a draft: everything that a hand-in would freeze.

A page carries the snapshot of what it shows, and a hand-in stops if the draft no longer matches it.
The server stores none.
"""

import json
from collections.abc import Mapping
from typing import NamedTuple

from django.utils.crypto import salted_hmac

from calculations import specimens
from gearlab.classroom.courses.models import Specimen
from gearlab.classroom.submissions.models import Author, Submission
from gearlab.parsing.characters import prose
from gearlab.public.bench.bench import STATE_BOX
from gearlab.public.bench.lab import packs_on_the_bench


class Snapshot(NamedTuple):
    """The text of each box, and a digest of each other fact: team, photos, variant, specimen, settings.

    Of a virtual bench's state only the shims count, since the record of the adjustment is checked by them.
    """

    typed: dict[str, str]
    facts: dict[str, str]

    def changed_boxes(self, now: "Snapshot") -> list[str]:
        """Only those that this snapshot has, since a program's form may leave some out."""
        return [name for name, text in self.typed.items() if name != STATE_BOX and _text(now, name) != text]

    def changed_facts(self, now: "Snapshot") -> list[str]:
        return [name for name, fact in now.facts.items() if self.facts.get(name, fact) != fact]

    def matches(self, now: "Snapshot") -> bool:
        return not (self.changed_boxes(now) or self.changed_facts(now))

    def as_json(self) -> str:
        """Empty boxes are left out. `edits.summary_snapshot` puts them back."""
        filled = {name: text for name, text in self.typed.items() if text}
        return json.dumps({"typed": filled, "facts": self.facts}, ensure_ascii=False)


def snapshot_of(submission: Submission) -> Snapshot:
    typed = {name: text for name, text in submission.draft.typed.items() if name != STATE_BOX}
    photos = list(submission.photos.filter(last_version=None).values_list("pk", flat=True))
    team = sorted(Author.objects.filter(submission=submission).values_list("enrolment", flat=True))
    facts = {"photos": digest(photos), "specimen": digest(_specimen(submission, typed))}
    if submission.virtual:
        facts["shims"] = digest(packs_on_the_bench(submission.reducer, submission.draft.typed))
    return Snapshot(typed, facts | facts_as_set(submission, team))


def facts_as_set(submission: Submission, team: list[int]) -> dict[str, str]:
    """The facts that nobody changes on the draft's page. `team` has the enrolments' keys, in order."""
    assignment = submission.assignment
    settings = assignment.presets, assignment.mode, assignment.required_parts, assignment.allows_overrides
    heading = assignment.title, assignment.lab_number
    return {
        "team": digest(team),
        "variant": digest([submission.given, submission.variant_label]),
        "reducer": digest(submission.virtual),
        "settings": digest([settings, heading]),
    }


def digest(fact: object) -> str:
    """Keyed, or a student could guess the instructor's readings of a specimen from it."""
    text = json.dumps(fact, sort_keys=True)
    return salted_hmac("gearlab.snapshot", text, algorithm="sha256").hexdigest()[:16]


def _text(snapshot: Snapshot, name: str) -> str:
    """Cleaned as a posted text is. Stored text that a cleaning would alter could otherwise never match."""
    return prose(snapshot.typed.get(name, ""), multiline=True)


def _specimen(submission: Submission, typed: Mapping[str, str]) -> object:
    """The chosen specimen, or else whether there is one to choose: then the sheet gets a warning."""
    if submission.virtual or not submission.assignment.calculator.measures:
        return None
    offered = Specimen.objects.filter(course=submission.assignment.course_id)
    if code := typed.get(specimens.KEY):
        return offered.filter(code=code).values_list("name", "reference").first()
    return offered.filter(retired=False).exists()
