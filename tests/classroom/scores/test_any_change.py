"""Any two sets of rules, one after the other."""

from datetime import timedelta
from random import Random

import pytest
from django.utils import timezone

from gearlab.classroom.scores.pending import pending_changes
from gearlab.classroom.scores.regrading import regrade
from gearlab.classroom.scores.standing import standing_scores
from gearlab.classroom.submissions.decisions import accept
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.proposals import propose
from tests.support.classroom import instructor_of, make_assignment
from tests.support.review import hand_in_as
from tests.support.scores import change_rules

pytestmark = pytest.mark.django_db


def any_rules(chance):
    """The rules, and what clean work with conclusions and no photo earns under them."""
    sources = chance.sample(["checks", "on-time", "photos", "conclusions", "parts"], chance.randint(0, 4))
    points = {source: chance.randint(1, 30) for source in sources}
    top, days, rate = (
        sum(points.values()) or chance.randint(5, 100),
        chance.randint(0, 4),
        chance.randint(0, 9),
    )
    lateness = max(days * rate, points.get("on-time", 0)) if days else 0
    rules = {
        "rubric": [[source.title(), str(most), source] for source, most in points.items()],
        "top_score": top,
        "deadline": timezone.now() - timedelta(days=days - 0.5),
        "penalty_per_day": rate,
    }
    return rules, (max(0, top - points.get("photos", 0) - lateness), top)


@pytest.mark.parametrize("seed", range(6))
def test_a_regrade_gives_what_the_new_rules_would_have_given(seed):
    chance = Random(seed)
    rules, expected = any_rules(chance)
    assignment = make_assignment(**rules)
    teacher = instructor_of(hand_in_as(assignment, "A").submission)
    version = Submission.objects.get().latest
    score, _, marks, penalty = propose(version).award
    accept(version, teacher, score, marks=marks, penalty=penalty)
    for _ in range(10):
        rules, following = any_rules(chance)
        change_rules(assignment, **rules)
        tokens = [each.token for each in pending_changes(assignment)]
        assert standing_scores(assignment)[0].work == expected
        regrade(assignment, teacher, tokens)
        expected = following
        assert (standing_scores(assignment)[0].work, pending_changes(assignment)) == (expected, [])
