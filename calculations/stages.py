"""The stages of a form, which a user knows as its steps. (A `Step` is a line of the working.)

A group of fields names its stage, and the stages come in the order of their first groups.
The results follow the last stage that has something required, and `FINISH` closes every form.
"""

from dataclasses import dataclass

from calculations.text import Text


@dataclass(frozen=True)
class Stage:
    """One screen of a form. Its `key` is its address on the page, after the #."""

    key: str
    title: Text


DATA = Stage("data", Text("Initial data"))
OWN_CALCULATION = Stage("own", Text("Your calculation"))
RESULTS = Stage("results", Text("Results"))
REFINEMENTS = Stage("refinements", Text("Refinements"))
CONCLUSIONS = Stage("conclusions", Text("Conclusions"))
FINISH = Stage("finish", Text("Report"))
