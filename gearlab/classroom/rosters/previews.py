"""A preview: a list, what the instructor has said about it, and what they were shown.

It travels in the page as a signed string, so the server stores nothing until the import is confirmed.
"""

from __future__ import annotations

from dataclasses import asdict, dataclass, field

from django.core import signing

from gearlab.classroom.courses.models import Course
from gearlab.classroom.rosters.importing import carry_out
from gearlab.classroom.rosters.matching import Outcome
from gearlab.classroom.rosters.plans import Decisions, Plan, plan_import
from gearlab.classroom.rosters.roster import Corrections, Roster
from gearlab.classroom.rosters.sheets import Sheet


class UnseenError(Exception):
    """The import would do something that the preview did not show, to the rows with these `keys`."""

    def __init__(self, keys: set[str]) -> None:
        super().__init__(keys)
        self.keys = keys


class StaleError(UnseenError):
    """The course has changed since the preview was shown."""


@dataclass
class Preview:
    """`shown` has the fingerprint of each row as it was last shown, and `pages` the page of each section."""

    sheets: list[Sheet]
    corrections: Corrections = field(default_factory=Corrections)
    decisions: Decisions = field(default_factory=Decisions)
    shown: dict[str, str] = field(default_factory=dict)
    pages: dict[str, int] = field(default_factory=dict)

    def signed(self, course: Course, plan: Plan) -> str:
        """The preview as a string, for a page that shows this plan."""
        sheets = [sheet.as_json() for sheet in self.sheets]
        shown = {row.entry.key: row.fingerprint for row in plan.rows if row.match}
        state = [sheets, asdict(self.corrections), asdict(self.decisions), shown, self.pages]
        return signing.dumps(state, salt=_salt(course), compress=True)

    @classmethod
    def from_signed(cls, course: Course, signed: str) -> Preview:
        """Raises `BadSignature` unless the string was made for this course."""
        sheets, corrections, decisions, shown, pages = signing.loads(signed, salt=_salt(course))
        return cls(
            list(map(Sheet.from_json, sheets)),
            Corrections(**corrections),
            Decisions(**decisions),
            shown,
            pages,
        )

    def differing(self, plan: Plan) -> set[str]:
        """The keys of the rows whose match is not the one that was shown."""
        return {row.entry.key for row in plan.rows if row.fingerprint != self.shown.get(row.entry.key, "")}

    def confirm(self, course: Course, roster: Roster, decisions: Decisions) -> Plan:
        """Import the list with the instructor's last decisions, or raise `UnseenError` and change nothing."""
        return carry_out(course, lambda: self._as_shown(course, roster, decisions))

    def _as_shown(self, course: Course, roster: Roster, decisions: Decisions) -> Plan:
        plan = plan_import(course, roster, self.decisions)
        if stale := self.differing(plan):
            raise StaleError(stale)
        if decisions == self.decisions:
            return plan
        # An answer settles its own row. Ticks and answers may also change what another row matches.
        plan = plan_import(course, roster, decisions)
        taken = (row for row in plan.rows if row.ticked)
        unanswered = {row.entry.key for row in taken if row.answer is None or row.outcome is Outcome.DOUBTFUL}
        if unseen := self.differing(plan) & unanswered:
            raise UnseenError(unseen)
        return plan


def _salt(course: Course) -> str:
    return f"roster-preview-{course.pk}"
