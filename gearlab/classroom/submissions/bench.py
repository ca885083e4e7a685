"""A draft's virtual bench: the lab as it is set there, and the truth about its reducer.

Nothing here makes a query, and the truth is never for a student's page.
"""

from collections.abc import Mapping
from functools import lru_cache, partial
from typing import Any

from django.urls import reverse

from calculations.calculator import Calculator
from calculations.worm.bench import DealtReducer, Packs, on_the_bench
from calculations.worm.bench.record import HOUSING_SIZES, adjustment_record, with_true_record
from gearlab.classroom.submissions.models import Submission
from gearlab.output.models.reducer import housing_sizes
from gearlab.public.bench.bench import STATE_BOX, Bench
from gearlab.public.bench.state import packs_in


def bench_of(submission: Submission, typed: Mapping[str, str]) -> Bench | None:
    """What the draft's page shows, or None if the reducer is real."""
    if not submission.virtual:
        return None
    address = reverse("submissions:work", args=[submission.pk]) + "bench/"
    return Bench(submission.reducer, address, typed.get(STATE_BOX, ""))


def lab_on_the_bench(reducer: DealtReducer, typed: Mapping[str, str]) -> Calculator:
    return _lab(reducer, packs_on_the_bench(reducer, typed))


def packs_on_the_bench(reducer: DealtReducer, typed: Mapping[str, str]) -> Packs:
    return packs_in(typed.get(STATE_BOX, ""), reducer)


def true_inputs(submission: Submission) -> dict[str, Any]:
    """The lab's inputs as a perfect student would give them now. It is empty if the reducer is real."""
    if not submission.virtual:
        return {}
    reducer = submission.reducer
    packs = packs_on_the_bench(reducer, submission.draft.typed)
    return reducer.reference() | _housing(reducer) | adjustment_record(reducer, packs)


@lru_cache(maxsize=1024)
def _lab(reducer: DealtReducer, packs: Packs) -> Calculator:
    adjustment = adjustment_record(reducer, packs)
    return with_true_record(on_the_bench(reducer), adjustment, partial(_housing, reducer))


@lru_cache(maxsize=4096)
def _housing(reducer: DealtReducer) -> dict[str, float]:
    sizes = housing_sizes(reducer.shape, reducer.layout)
    return {key: getattr(sizes, key) for key in HOUSING_SIZES}
