"""The guide's drawings. They never change, so each is made once for each language."""

from dataclasses import dataclass
from functools import cache

from django.utils import translation
from django.utils.safestring import SafeString, mark_safe

from calculations import calculate
from calculations.sheet import Sheet
from gearlab.output.drawings import Part, draw

# m 4, q 10, aw 100: a size that is common on the bench.
_SAMPLE_PAIR = {"z1": 2, "z2": 40, "da1": 48, "da2": 168, "b2": 36}


@dataclass(frozen=True, slots=True)
class Figure:
    """A drawing as SVG, with its parts list."""

    svg: SafeString
    parts: tuple[Part, ...]


def sample_sheet(layout: str) -> Sheet:
    return calculate("worm-lab", {**_SAMPLE_PAIR, "layout": layout})


@cache
def general_view(layout: str, language: str) -> Figure:
    with translation.override(language):
        drawing = draw("general-view", sample_sheet(layout))
        return Figure(mark_safe(drawing.svg()), drawing.parts)
