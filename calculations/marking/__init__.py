"""Marking a student's own arithmetic, for any calculator that lists its exercises."""

from calculations.marking.exercise import self_calculation

__all__ = ["self_calculation"]
