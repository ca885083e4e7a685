"""conchoidal."""

from calculations.calculator import Calculator

CALCULATORS: tuple[Calculator, ...] = ()
