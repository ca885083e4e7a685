"""A term on one assignment as the manual describes it, with no database and none of GearLab's code.

Students are logins, and time is a count of days.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

PENALTY_PER_DAY = 3
DRAFT, SUBMITTED, RETURNED, ACCEPTED = "draft", "submitted", "returned", "accepted"


class Facts(NamedTuple):
    """All that a score follows from. `rubric` has the points for the specimen and for being on time."""

    rubric: tuple
    agrees: bool
    late: bool
    penalty: int

    @property
    def score(self):
        for_agreeing, for_time = self.rubric
        return max(0, for_agreeing * self.agrees + for_time * (not self.late) - self.penalty)


class Decision(NamedTuple):
    """Work that was returned has no `facts`."""

    facts: Facts | None
    is_regrade: bool = False


@dataclass
class HandIn:
    receipt: str
    day: int
    text: str
    readers: set
    withdrawn: bool = False
    decisions: list = field(default_factory=list)


@dataclass(eq=False)
class Work:
    authors: set
    text: str = ""
    hand_ins: list = field(default_factory=list)

    @property
    def standing(self):
        return [each for each in self.hand_ins if not each.withdrawn]

    @property
    def decision(self):
        return self.standing[-1].decisions[-1] if self.standing and self.standing[-1].decisions else None

    @property
    def state(self):
        if not self.standing:
            return DRAFT
        if not self.decision:
            return SUBMITTED
        return ACCEPTED if self.decision.facts else RETURNED

    @property
    def editable(self):
        return self.state in (DRAFT, RETURNED)


class Shown(NamedTuple):
    """What the queue, the receipt and the gradebook must all say of a student."""

    state: str
    receipt: str | None
    late: bool
    score: int | None = None
    top_score: int | None = None


class Term:
    def __init__(self, students, rubric):
        self.work = {each: Work({each}) for each in students}
        self.hand_ins = []
        self.set_aside = {each: set() for each in students}
        self.extensions = {}
        self.rubric, self.agrees = rubric, True
        self.today = self.deadline = 0

    def shown(self, student):
        work = self.work[student]
        receipt = work.standing[-1].receipt if work.standing else None
        if work.state != ACCEPTED:
            return Shown(work.state, receipt, self.days_late(work) > 0)
        facts = work.decision.facts
        return Shown(ACCEPTED, receipt, facts.late, facts.score, sum(facts.rubric))

    def days_late(self, work):
        deadline = max(self.deadline, *(self.extensions.get(each, 0) for each in work.authors))
        return max(0, work.standing[0].day - deadline) if work.standing else 0

    def facts(self, work):
        """Lateness costs the points for being on time or the days' penalty, whichever is more."""
        days = self.days_late(work)
        by_day = min(PENALTY_PER_DAY * days, sum(self.rubric))
        return Facts(self.rubric, self.agrees, days > 0, max(0, by_day - self.rubric[1]))

    def outdated(self):
        accepted = {work for work in self.work.values() if work.state == ACCEPTED}
        return [work for work in accepted if work.decision.facts != self.facts(work)]

    def hand_in(self, student, receipt):
        work = self.work[student]
        self.hand_ins.append(HandIn(receipt, self.today, work.text, set(work.authors)))
        work.hand_ins.append(self.hand_ins[-1])

    def regrade(self):
        for work in self.outdated():
            work.standing[-1].decisions.append(Decision(self.facts(work), is_regrade=True))

    def split_off(self, student):
        work = self.work[student]
        if len(work.authors) > 1:
            work.authors.remove(student)
            self.work[student] = Work({student}, work.text)

    def enter(self, student, team):
        """A draft of one's own fills the team's if that is open and empty. Other text is set aside."""
        own = self.work[student]
        if own is team:
            return
        if own.authors == {student} and not own.standing and team.editable and not team.text:
            team.text = own.text
        if own.text not in ("", team.text):
            self.set_aside[student].add(own.text)
        own.authors.remove(student)
        team.authors.add(student)
        self.work[student] = team
        for each in team.hand_ins:
            each.readers.add(student)

    def merge(self, kept, absorbed, counting):
        self.enter(kept, counting)
        self.enter(absorbed, counting)
        counting.authors.remove(absorbed)
        del self.work[absorbed]
        self.set_aside[kept] |= self.set_aside.pop(absorbed)
        self.extensions[kept] = max(self.extensions.get(kept, 0), self.extensions.pop(absorbed, 0))
        for each in self.hand_ins:
            if absorbed in each.readers:
                each.readers = each.readers - {absorbed} | {kept}
