"""A draft's virtual bench, and the truth about its reducer.

Nothing here makes a query, and the truth is never for a student's page.
"""

from collections.abc import Mapping
from typing import Any

from django.urls import reverse

from calculations.worm.bench.record import adjustment_record
from gearlab.classroom.submissions.models import Submission
from gearlab.public.bench.bench import STATE_BOX, Bench
from gearlab.public.bench.lab import packs_on_the_bench, true_housing


def bench_of(submission: Submission, typed: Mapping[str, str]) -> Bench | None:
    """What the draft's page shows, or None if the reducer is real."""
    if not submission.virtual:
        return None
    address = reverse("submissions:work", args=[submission.pk]) + "bench/"
    return Bench(submission.reducer, address, typed.get(STATE_BOX, ""))


def true_inputs(submission: Submission) -> dict[str, Any]:
    """The lab's inputs as a perfect student would give them now. It is empty if the reducer is real."""
    if not submission.virtual:
        return {}
    reducer = submission.reducer
    packs = packs_on_the_bench(reducer, submission.draft.typed)
    return reducer.reference() | true_housing(reducer) | adjustment_record(reducer, packs)
