"""Scores after they are given: regrading, the oral defence, and the score that stands for each student."""
