"""Carrying a score over to today's rules, line by line.

Points that GearLab proposed follow today's proposal. Points that the instructor gave keep their share.
"""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext

from gearlab.classroom.courses.rubric import Criterion, Source
from gearlab.classroom.submissions.models import Review
from gearlab.classroom.submissions.proposals import Proposal, scaled

# Accepting the proposal for one of these is the instructor's own judgement of the work.
_JUDGED = (Source.INSTRUCTOR, Source.CONCLUSIONS)


class Line(NamedTuple):
    """One line of a score, before and after. A line that was added has no `old`, and a removed one no `most`.

    `by_hand` points were given by the instructor. A `doubtful` line needs their judgement: its points stay
    although the proposal has changed, or nobody has judged it yet.
    """

    title: str
    old: Decimal | None
    old_most: Decimal | None
    new: Decimal | None
    most: Decimal | None
    proposed: Decimal | None = None
    by_hand: bool = False
    doubtful: bool = False

    @property
    def worth_showing(self) -> bool:
        return self.doubtful or (self.old, self.old_most) != (self.new, self.most)


class _Given(NamedTuple):
    """The points that a decision gave for a criterion, beside those that were proposed."""

    criterion: Criterion
    earned: Decimal
    proposed: Decimal | None

    @property
    def by_hand(self) -> bool:
        judged = self.criterion.source in _JUDGED and self.earned > 0
        return judged or self.earned != self.proposed


def score_lines(review: Review, then: Proposal, now: Proposal) -> list[Line]:
    """Today's lines in order, and then those that are gone.

    A score that cannot be split among today's criteria stays whole, as a single line.
    """
    if review.marks:
        proposed = dict(zip(then.criteria, then.points, strict=False))
        given = [_Given(criterion, earned, proposed.get(criterion)) for criterion, earned in review.scored]
    else:
        given = [
            _Given(_one(review.out_of), review.before_penalty, None if then.criteria else then.points[0])
        ]
    if not now.criteria:
        return [
            _merged(review, given, now)
            if review.marks
            else _carried(given[0], _one(now.top_score), now.points[0])
        ]
    if not review.marks and given[0].by_hand:
        line = _carried(given[0], _one(now.top_score), None)
        return [line._replace(doubtful=True)]
    return _by_criterion(given if review.marks else [], now)


def penalty_line(review: Review, then: Proposal, now: Proposal) -> Line:
    by_hand = review.penalty != min(then.penalty, review.before_penalty)
    new = review.penalty if by_hand else now.penalty
    doubtful = by_hand and now.penalty not in (then.penalty, new)
    return Line(
        gettext("Penalty for lateness"), review.penalty, None, new, None, now.penalty, by_hand, doubtful
    )


def _one(top_score: Decimal) -> Criterion:
    """The only line of a score with no rubric."""
    return Criterion(gettext("Score"), top_score, Source.CHECKS)


def _merged(review: Review, given: list[_Given], now: Proposal) -> Line:
    """The one line of a score whose rubric was removed."""
    proposed = now.points[0]
    line = Line(gettext("Score"), review.before_penalty, review.out_of, proposed, now.top_score, proposed)
    if proposed is not None and all(each.earned == each.proposed for each in given):
        return line
    # Lateness is now the penalty's business, and must not be charged twice.
    rest = [each for each in given if each.criterion.source is not Source.ON_TIME] or given
    earned = sum((each.earned for each in rest), Decimal(0))
    most = sum((each.criterion.points for each in rest), Decimal(0))
    return line._replace(new=scaled(earned, most, now.top_score), by_hand=any(each.by_hand for each in given))


def _by_criterion(given: list[_Given], now: Proposal) -> list[Line]:
    pairs = _pairs([each.criterion for each in given], now.criteria)
    lines = [
        _carried(given[pairs[place]], criterion, proposed) if place in pairs else _added(criterion, proposed)
        for place, (criterion, proposed) in enumerate(zip(now.criteria, now.points, strict=True))
    ]
    return lines + [_removed(each) for place, each in enumerate(given) if place not in pairs.values()]


def _carried(given: _Given, criterion: Criterion, proposed: Decimal | None) -> Line:
    old_most, most = given.criterion.points, criterion.points
    line = Line(criterion.title, given.earned, old_most, proposed, most, proposed, given.by_hand)
    if proposed is not None and not given.by_hand:
        return line
    kept = scaled(given.earned, old_most, most)
    was = None if given.proposed is None else scaled(given.proposed, old_most, most)
    if criterion.source is Source.INSTRUCTOR and criterion.title != given.criterion.title:
        # Nothing says whether it was only renamed, or now means something else.
        return line._replace(
            title=f"{given.criterion.title} → {criterion.title}", new=kept, proposed=None, doubtful=True
        )
    doubtful = proposed == 0 if criterion.source in _JUDGED else True
    return line._replace(new=kept, doubtful=doubtful and proposed not in (was, kept))


def _added(criterion: Criterion, proposed: Decimal | None) -> Line:
    unjudged = criterion.source in _JUDGED and bool(proposed)
    return Line(criterion.title, None, None, proposed, criterion.points, doubtful=unjudged)


def _removed(given: _Given) -> Line:
    title, most, _ = given.criterion
    return Line(
        title, given.earned, most, None, None, by_hand=given.by_hand, doubtful=given.earned != given.proposed
    )


def _pairs(old: Sequence[Criterion], new: Sequence[Criterion]) -> dict[int, int]:
    """The place of the old criterion that each new one continues, if any. The closest likeness wins."""
    likenesses: list[Callable[[Criterion, Criterion], bool]] = [
        lambda a, b: a == b,
        lambda a, b: (a.title, a.source) == (b.title, b.source),
        lambda a, b: a.title.casefold() == b.title.casefold(),
        lambda a, b: a.source is b.source,
    ]
    pairs: dict[int, int] = {}
    for alike in likenesses:
        for place, criterion in enumerate(new):
            free = (index for index in range(len(old)) if index not in pairs.values())
            match = next((index for index in free if alike(old[index], criterion)), None)
            if match is not None:
                pairs.setdefault(place, match)
    return pairs
