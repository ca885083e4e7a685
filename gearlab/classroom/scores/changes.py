"""What a standing score would be under today's rules. It follows from the state alone."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from gearlab.classroom.courses.models import Enrolment
from gearlab.classroom.scores.earlier import proposal_then
from gearlab.classroom.scores.lines import Line, penalty_line, score_lines
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.scores.reasons import Reason, Record, reasons_between
from gearlab.classroom.submissions.models import Review, State, Submission
from gearlab.classroom.submissions.proposals import Award, Proposal, propose, scaled

# The instructor may have weighed these by hand, where no line of the score does.
_WEIGHED_BY_HAND = {Reason.ON_TIME, Reason.AGREES, Reason.DISAGREES, Reason.PARTS, Reason.OVERRIDES}


@dataclass(frozen=True)
class WorkChange:
    """A team's `old` decision, beside the proposal that it was made under and today's."""

    old: Review
    then: Proposal
    now: Proposal

    @property
    def students(self) -> list[Enrolment]:
        return self.old.version.submission.team

    @property
    def reasons(self) -> list[Reason]:
        return reasons_between(self.then, self.now)

    @property
    def token(self) -> str:
        """It names this change and no other, so a page that is out of date applies nothing."""
        return f"work-{self.old.pk}-{self.now.token}"

    @cached_property
    def lines(self) -> list[Line]:
        return score_lines(self.old, self.then, self.now)

    @cached_property
    def penalty(self) -> Line:
        return penalty_line(self.old, self.then, self.now)

    @property
    def points(self) -> list[Decimal | None]:
        """The new points for each of today's criteria, or the whole score before the penalty."""
        return [line.new for line in self.lines if line.most is not None]

    @property
    def stays_whole(self) -> bool:
        """Whether the score was given as one number, which cannot be split among today's criteria."""
        return bool(self.now.criteria) and not self.old.marks and self.lines[0].by_hand

    @cached_property
    def new(self) -> Award | None:
        """None if a new criterion needs points from the instructor."""
        rules = self.now._replace(criteria=[]) if self.stays_whole else self.now
        return rules.add_up(self.points, self.penalty.new or Decimal(0))

    @property
    def needs_a_look(self) -> bool:
        """Whether the new score may not be what the instructor would give."""
        if self.new is None or any(line.doubtful for line in (*self.lines, self.penalty)):
            return True
        unmoved = not any(line.worth_showing for line in (*self.lines, self.penalty))
        full_and_better = self.new.score == self.new.top_score and set(self.reasons) <= {
            Reason.ON_TIME,
            Reason.AGREES,
        }
        return unmoved and not full_and_better and not _WEIGHED_BY_HAND.isdisjoint(self.reasons)


@dataclass(frozen=True)
class DefenceChange:
    """A score for a defence that was given out of another maximum than today's `top_score`."""

    old: Defence
    top_score: Decimal

    reasons = (Reason.TOP_SCORE,)
    needs_a_look = False

    @property
    def students(self) -> list[Enrolment]:
        return [self.old.enrolment]

    @property
    def token(self) -> str:
        return f"defence-{self.old.pk}-{self.top_score:.2f}"

    @property
    def new(self) -> Award:
        score = scaled(self.old.score or Decimal(0), self.old.top_score, self.top_score)
        return Award(score, self.top_score, [], Decimal(0))


Change = WorkChange | DefenceChange


def work_change(work: Submission) -> WorkChange | None:
    """None if the work has no score, if its score is still true, or if the instructor chose to keep it."""
    review = work.latest.review if work.state == State.ACCEPTED and work.latest else None
    if review is None:
        return None
    change = WorkChange(review, proposal_then(review), propose(review.version))
    declined = _declined(review)
    if declined and not reasons_between(Proposal.from_stored(declined), change.now):
        return None
    return change if change.reasons else None


def defence_change(defence: Defence, top_score: Decimal) -> DefenceChange | None:
    """None too if the assignment has no defence any more: the score then counts nowhere."""
    settled = not top_score or top_score == defence.top_score or _declined(defence) == f"{top_score:.2f}"
    return None if settled else DefenceChange(defence, top_score)


def _declined(decision: Review | Defence) -> Any:
    return Record.from_stored(decision.regrade).declined if decision.regrade else None
