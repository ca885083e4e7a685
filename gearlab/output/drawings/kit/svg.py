"""A drawing as an SVG element that can stand in a page beside others: it has no ids and no style sheet."""

import cmath
import math
import re
from collections.abc import Iterator, Mapping
from html import escape

from gearlab.output.drawings.kit.geometry import Point
from gearlab.output.drawings.kit.lettering import EM_PER_CAPITAL
from gearlab.output.drawings.kit.plotting import PART_GROUP, SVG_UNITS, svg_of_lines
from gearlab.output.drawings.kit.tracing import ALERT, Tracing

_TAGS = re.compile(
    r'<g id="(?P<group>[^"]*)">|<path d="(?P<outline>[^"]*)"(?: style="(?P<style>[^"]*)")?|</g>'
)
_NUMBER = re.compile(r"\d[^<]*")


def inline(tracing: Tracing, size: Point, thick: float, description: str) -> str:
    content = [*_lines(svg_of_lines(tracing, size, thick)), *_texts(tracing, size)]
    attributes = f'role="img" aria-label="{escape(description)}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size.real:g}mm" height="{size.imag:g}mm" '
        f'viewBox="0 0 {size.real * SVG_UNITS:g} {size.imag * SVG_UNITS:g}" {attributes} '
        """font-family="'DejaVu Sans', Verdana, sans-serif" font-style="oblique" stroke-linejoin="round">"""
        f"{''.join(content)}</svg>"
    )


def with_values(svg: str, texts: Mapping[str, str]) -> str:
    """The SVG with other numbers for the named sizes. Each must be as wide as the one that it replaces."""
    for name, text in texts.items():
        before, found, after = svg.partition(f' data-value="{name}">')
        svg = before + found + _NUMBER.sub(text, after, count=1)
    return svg


def _lines(document: str) -> Iterator[str]:
    """Matplotlib's paths, shortened, with their styles as attributes, which the page's rules override."""
    in_part = False
    for tag in _TAGS.finditer(document):
        if tag["outline"]:
            outline = " ".join(tag["outline"].replace("L", "").split()).replace(" M ", "M")
            style = re.sub(r"([\w-]+): ([^;]+);?", r'\1="\2"', tag["style"] or "")
            yield f'<path {style} d="{outline}"/>'
        elif tag["group"] and (in_part := tag["group"].startswith(PART_GROUP)):
            yield f'<g data-part="{tag["group"].removeprefix(PART_GROUP)}">'
        elif in_part:
            in_part = False
            yield "</g>"


def _texts(tracing: Tracing, size: Point) -> Iterator[str]:
    for label, origin in tracing.labels:
        angle = -math.degrees(cmath.phase(label.direction))
        colour = f' fill="{ALERT}"' if label.alert else ""
        for run, start in label.runs():
            x, y = round((start + origin).real * SVG_UNITS), round((size - start - origin).imag * SVG_UNITS)
            place = f"translate({x} {y})" + (f" rotate({angle:g})" if angle else "")
            em = run.size * EM_PER_CAPITAL * SVG_UNITS
            words = escape(run.text, quote=False)
            name = f' data-value="{escape(run.value_of)}"' if run.value_of else ""
            yield f'<text transform="{place}" font-size="{em:.1f}"{colour}{name}>{words}</text>'
