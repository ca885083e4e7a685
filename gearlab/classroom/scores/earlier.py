"""The proposal that a score was given under."""

from decimal import Decimal

from gearlab.classroom.courses.rubric import Source
from gearlab.classroom.submissions.checks import SPECIMEN_DISAGREES, other_errors
from gearlab.classroom.submissions.models import Mark, Review
from gearlab.classroom.submissions.proposals import Proposal, scaled


def proposal_then(review: Review) -> Proposal:
    """Release 0.1 stored none. For its decisions, it is worked out from the marks and the findings."""
    if review.proposal:
        return Proposal.from_stored(review.proposal)
    version, marks, days_late = review.version, review.scored, _days_late(review)
    clean = not (version.errors or version.warnings) and version.steps_earned == version.steps_marked
    return Proposal(
        top_score=review.out_of,
        criteria=[mark.criterion for mark in marks],
        points=[_proposed(mark, review, days_late) for mark in marks] or [review.out_of if clean else None],
        days_late=days_late,
        penalty=Decimal(0),
        disagrees=SPECIMEN_DISAGREES in version.codes,
        missing=[],
        overridden=None,
    )


def _days_late(review: Review) -> int:
    """Work that got nothing for being on time was late then, whatever extension has come since."""
    lost = any(mark.criterion.source is Source.ON_TIME and not mark.earned for mark in review.scored)
    days = review.version.submission.days_late_today if review.days_late is None else review.days_late
    return days or int(lost)


def _proposed(mark: Mark, review: Review, days_late: int) -> Decimal | None:
    version, full = review.version, mark.criterion.points
    match mark.criterion.source:
        case Source.CHECKS:
            has_its_own = any(each.criterion.source is Source.SPECIMEN for each in review.scored)
            return full * (not (other_errors(version) if has_its_own else version.errors))
        case Source.SPECIMEN if version.specimen_id:
            return full * (SPECIMEN_DISAGREES not in version.codes)
        case Source.ARITHMETIC if version.steps_marked:
            return scaled(Decimal(version.steps_earned), version.steps_marked, full)
        case Source.ON_TIME:
            return full * (not days_late)
    return None
