"""The virtual bench: a reducer that is dealt from a seed, and how it answers to its shims."""

from calculations.worm.bench.dealing import deal
from calculations.worm.bench.lab import on_the_bench
from calculations.worm.bench.reducer import DealtReducer
from calculations.worm.bench.shims import SHIMS, Bearings, Packs

__all__ = ["SHIMS", "Bearings", "DealtReducer", "Packs", "deal", "on_the_bench"]
