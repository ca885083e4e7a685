"""Dealing reducers to a class, so that one team's readings do not pass for another's."""

from collections import defaultdict
from collections.abc import Iterable

from calculations.worm.bench.dealing import deal
from calculations.worm.bench.reducer import DealtReducer
from calculations.worm.lab.readings import compare

# Whoever copies can leave the other readings out, so reducers must differ in these.
_REQUIRED = ("z1", "z2", "da1", "da2", "b2")
# A coarser caliper widens the comparison by 0.2 mm: a copied reading is not exact either.
_COARSE_STEP = 0.2


class Dealer:
    """It knows the reducers that are `taken`, and the assignment's tolerance multiplier."""

    def __init__(self, taken: Iterable[DealtReducer], tolerance_scale: float = 1) -> None:
        self._settings = {"tolerance_scale": tolerance_scale, "resolution": _COARSE_STEP}
        self._by_counts: defaultdict[tuple[int, int], list[DealtReducer]] = defaultdict(list)
        for reducer in taken:
            self._with_counts_of(reducer).append(reducer)

    def deal(self, seeds: Iterable[str]) -> tuple[str, DealtReducer]:
        """The first seed whose reducer is like none that is taken, or else the last. It is then taken."""
        for seed in seeds:
            reducer = deal(seed)
            if not any(self._are_alike(reducer, other) for other in self._with_counts_of(reducer)):
                break
        self._with_counts_of(reducer).append(reducer)
        return seed, reducer

    def _with_counts_of(self, reducer: DealtReducer) -> list[DealtReducer]:
        return self._by_counts[reducer.shape.z1, reducer.shape.z2]

    def _are_alike(self, first: DealtReducer, second: DealtReducer) -> bool:
        references = first.reference(), second.reference()
        one, other = ({key: each[key] for key in _REQUIRED} | self._settings for each in references)
        return all(limit.holds for limit in compare(one, other))
