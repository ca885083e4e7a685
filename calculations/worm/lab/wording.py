"""Phrases that several of the lab's findings share."""

from calculations.sheet import Quantity
from calculations.text import Phrase, joined
from calculations.worm import quantities as worm
from calculations.worm.pair import Pair


def equals(quantity: Quantity, value: float) -> Phrase:
    return quantity.symbol, "\u00a0=\u00a0", quantity.amount(value)


def worm_of(pair: Pair) -> Phrase:
    return joined((equals(worm.M, pair.m), equals(worm.Q, pair.q)), ", ")


def described(pair: Pair) -> Phrase:
    return joined((worm_of(pair), equals(worm.X, pair.x), equals(worm.AW, pair.size("aw"))), ", ")
