"""What importing a list would do to a course, after the instructor's decisions."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field

from gearlab.classroom.courses.models import Course
from gearlab.classroom.rosters.matching import Match, Matcher, Outcome
from gearlab.classroom.rosters.members import Member
from gearlab.classroom.rosters.roster import Entry, Roster, Status

ADDING = (Outcome.NEW, Outcome.RETURNING)


@dataclass
class Decisions:
    """The instructor's `ticks` and `answers` by a row's key, and the enrolments ticked for removal."""

    ticks: dict[str, bool] = field(default_factory=dict)
    answers: dict[str, int] = field(default_factory=dict)
    removals: list[int] = field(default_factory=list)


@dataclass
class PlannedRow:
    """A row with its fate. It has a `match` if it can be read as a student, whether or not it is `ticked`."""

    entry: Entry
    sheet: str
    ticked: bool
    answer: int | None
    match: Match | None = None

    @property
    def outcome(self) -> Outcome | None:
        """What the import does with the row. None if it is not taken."""
        return self.match.outcome if self.match and self.ticked else None

    @property
    def is_question(self) -> bool:
        return self.match is not None and bool(self.match.doubt or self.answer is not None)

    @property
    def needs_attention(self) -> bool:
        return self.is_question or self.entry.status in (Status.DOUBTFUL, Status.FAULTY)

    @property
    def is_unsettled(self) -> bool:
        return self.needs_attention and self.outcome in (None, Outcome.DOUBTFUL)

    @property
    def fingerprint(self) -> str:
        """It changes whenever the row's match does, and is the same in every language."""
        if (match := self.match) is None:
            return ""
        people = [(each.pk, each.student) for each in (match.member, *match.candidates) if each]
        facts = (match.outcome.value, match.account and match.account.pk, match.changes, people)
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:10]


@dataclass
class Plan:
    """All the rows of a list, and the course's students who are `missing` from it."""

    rows: list[PlannedRow]
    missing: list[Member]
    removals: list[Member]

    @property
    def matches(self) -> list[Match]:
        return [row.match for row in self.rows if row.match and row.ticked]

    def count(self, *outcomes: Outcome) -> int:
        return sum(row.outcome in outcomes for row in self.rows)

    @property
    def does_nothing(self) -> bool:
        return not (self.removals or self.count(*ADDING, Outcome.CHANGED))


def plan_import(course: Course, roster: Roster, decisions: Decisions) -> Plan:
    rows = [_row(entry, sheet.sheet.title, decisions) for sheet in roster.sheets for entry in sheet.entries]
    matcher = Matcher(course)
    # A row that is not ticked must not take a student from one that is.
    _match(matcher, [row for row in rows if row.ticked])
    _match(
        matcher,
        [row for row in rows if not row.ticked and row.entry.status in (Status.SURE, Status.DOUBTFUL)],
    )
    missing = _missing(matcher.members, rows)
    removals = set(decisions.removals)
    return Plan(rows, missing, [member for member in missing if member.pk in removals])


def _row(entry: Entry, sheet: str, decisions: Decisions) -> PlannedRow:
    is_wanted = decisions.ticks.get(entry.key, entry.status is Status.SURE)
    ticked = is_wanted and (entry.status is Status.SURE or entry.can_be_ticked)
    return PlannedRow(entry, sheet, ticked, decisions.answers.get(entry.key) if ticked else None)


def _match(matcher: Matcher, rows: list[PlannedRow]) -> None:
    answers = {place: row.answer for place, row in enumerate(rows) if row.answer is not None}
    for row, match in zip(rows, matcher.match([row.entry.student for row in rows], answers), strict=True):
        row.match = match


def _missing(members: list[Member], rows: list[PlannedRow]) -> list[Member]:
    """The members whom no row matches or may match. A list of some groups says nothing about the others."""
    matches = [row.match for row in rows if row.match]
    groups = {match.person.group for match in matches}
    # A student whose row says that they have left is missing, though the row names them.
    staying = [row.match for row in rows if row.match and (row.ticked or not row.entry.has_left)]
    listed = {match.member for match in staying}
    listed.update(member for match in staying if match.doubt for member in match.candidates)
    in_scope = (
        each for each in members if groups == {""} or each.person.group in groups or not each.person.group
    )
    return [each for each in in_scope if matches and each not in listed and not each.enrolment.removed]
