"""The lab as a bench sets it: everything that is typed is checked against the reducer and its shims."""

from collections.abc import Mapping
from functools import lru_cache, partial

from calculations.calculator import Calculator
from calculations.worm.bench import DealtReducer, Packs, on_the_bench
from calculations.worm.bench.record import HOUSING_SIZES, adjustment_record, with_true_record
from gearlab.output.models.reducer import housing_sizes
from gearlab.public.bench.bench import STATE_BOX
from gearlab.public.bench.state import packs_in


def lab_on_the_bench(reducer: DealtReducer, typed: Mapping[str, str]) -> Calculator:
    return _lab(reducer, packs_on_the_bench(reducer, typed))


def packs_on_the_bench(reducer: DealtReducer, typed: Mapping[str, str]) -> Packs:
    return packs_in(typed.get(STATE_BOX, ""), reducer)


@lru_cache(maxsize=4096)
def true_housing(reducer: DealtReducer) -> dict[str, float]:
    sizes = housing_sizes(reducer.shape, reducer.layout)
    return {key: getattr(sizes, key) for key in HOUSING_SIZES}


@lru_cache(maxsize=1024)
def _lab(reducer: DealtReducer, packs: Packs) -> Calculator:
    adjustment = adjustment_record(reducer, packs)
    return with_true_record(on_the_bench(reducer), adjustment, partial(true_housing, reducer))
