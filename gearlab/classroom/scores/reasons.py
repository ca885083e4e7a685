"""Why a score is regraded, and the record that a regrade leaves."""

from decimal import Decimal
from typing import Any, NamedTuple, Self

from django.db import models
from django.utils.translation import gettext_lazy

from gearlab.classroom.submissions.proposals import Proposal


class Reason(models.TextChoices):
    """What has changed since a score was given."""

    ON_TIME = "on-time", gettext_lazy("The work is no longer late.")
    LATE = "late", gettext_lazy("The work is now late.")
    PENALTY = "penalty", gettext_lazy("The penalty for lateness has changed.")
    RUBRIC = "rubric", gettext_lazy("The rubric has changed.")
    TOP_SCORE = "top-score", gettext_lazy("The top score has changed.")
    AGREES = "agrees", gettext_lazy("The readings agree with the corrected specimen.")
    DISAGREES = "disagrees", gettext_lazy("The readings differ from the corrected specimen.")
    PARTS = "parts", gettext_lazy("The required parts have changed.")
    OVERRIDES = "overrides", gettext_lazy("The rule on own values in place of the tables' has changed.")


def reasons_between(then: Proposal, now: Proposal) -> list[Reason]:
    """The changes that bear on this work. A new deadline that it meets as it met the old one is not one."""
    same_lateness = bool(then.days_late) == bool(now.days_late)
    found = {
        Reason.ON_TIME: then.days_late and not now.days_late,
        Reason.LATE: now.days_late and not then.days_late,
        Reason.PENALTY: same_lateness and then.penalty != now.penalty,
        Reason.RUBRIC: sorted(then.criteria) != sorted(now.criteria),
        Reason.TOP_SCORE: then.top_score != now.top_score,
        Reason.AGREES: then.disagrees and not now.disagrees,
        Reason.DISAGREES: now.disagrees and not then.disagrees,
        Reason.PARTS: then.missing != now.missing,
        Reason.OVERRIDES: then.overridden is not None and then.overridden != now.overridden,
    }
    return [reason for reason, holds in found.items() if holds]


class Record(NamedTuple):
    """What a regrade found: the score before it, and the `reasons`.

    If the instructor kept that score, `declined` holds the rules that were not applied, so that they are
    not offered again.
    """

    score: Decimal
    top_score: Decimal
    reasons: list[Reason]
    declined: Any = None

    def stored(self) -> dict[str, Any]:
        return self._asdict() | {"score": str(self.score), "top_score": str(self.top_score)}

    @classmethod
    def from_stored(cls, stored: dict[str, Any]) -> Self:
        reasons = [Reason(each) for each in stored["reasons"]]
        return cls(Decimal(stored["score"]), Decimal(stored["top_score"]), reasons, stored["declined"])
