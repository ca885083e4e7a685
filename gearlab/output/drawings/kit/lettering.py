"""Lettering on drawings. A size is the height of a capital letter in mm, as in GOST 2.304."""

import threading
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TypeAlias

import matplotlib
from django.utils.translation import get_language
from matplotlib.ft2font import FT2Font, LoadFlags

from calculations.notation import Notation
from calculations.text import Amount, Symbol
from gearlab.output.drawings.kit.geometry import RIGHT, Point, Shape, polygon
from gearlab.runtime.languages import language

INDEX, SMALL, MEDIUM, LARGE = 1.8, 2.5, 3.5, 5.0
# The star on a value that was not measured or given.
TYPICAL = "*"
FONT_FILE = Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans-Oblique.ttf")
EM_PER_CAPITAL = 1 / 0.729

_INDEX_DROP = 0.7
_DESCENT = 0.25
_FIXED_POINT_ONE = 65536
_FONT_LOCK = threading.Lock()


@dataclass(frozen=True, slots=True)
class Run:
    """A piece of text of one size. `drop` lowers its baseline, as for a subscript."""

    text: str
    size: float = SMALL
    drop: float = 0
    # The name of the size whose value this is.
    value_of: str = ""

    @property
    def width(self) -> float:
        return _ems(self.text) * self.size * EM_PER_CAPITAL


Words: TypeAlias = tuple[Run, ...]


@dataclass(frozen=True)
class Label:
    """A line of text whose baseline starts `at`. `alert` highlights it."""

    words: Words
    at: Point
    direction: Point = RIGHT
    alert: bool = False

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.words)

    @cached_property
    def shape(self) -> Shape:
        return self.box(0)

    def box(self, margin: float) -> Shape:
        left, right = -margin, width_of(self.words) + margin
        low, high = -depth_of(self.words) - margin, height_of(self.words) + margin
        corners = Point(left, low), Point(right, low), Point(right, high), Point(left, high)
        return polygon(self.at + corner * self.direction for corner in corners)

    def runs(self) -> Iterator[tuple[Run, Point]]:
        """Each run and its start. A leading space becomes distance, since SVG would drop it."""
        end = 0.0
        for run in self.words:
            end += run.width
            inked = Run(run.text.lstrip(), run.size, run.drop, run.value_of)
            if inked.text:
                yield inked, self.at + Point(end - inked.width, -run.drop) * self.direction


def width_of(words: Words) -> float:
    return sum(run.width for run in words)


def height_of(words: Words) -> float:
    return max(run.size - run.drop for run in words)


def depth_of(words: Words) -> float:
    return max(run.drop or _DESCENT * run.size for run in words)


def centred(words: Words, at: Point) -> Label:
    return Label(words, at - Point(width_of(words), height_of(words)) / 2)


def lettered(text: str, size: float = SMALL) -> Words:
    return (Run(text, size),)


def name_of(symbol: Symbol) -> Words:
    """A symbol as lettering.

    The letter is as high as the digits of its value, and the index one size smaller.
    """
    index = (Run(symbol.index, INDEX, _INDEX_DROP),) if symbol.index else ()
    return (Run(symbol.letter), *index)


def statement(symbol: Symbol | None, value: str, relation: str = "=") -> Words:
    if symbol is None:
        return lettered(value)
    return (*name_of(symbol), Run(f" {relation} {value}", value_of=symbol.letter + symbol.index))


def numeral(value: float, decimals: int = 2) -> str:
    return _notation(get_language()).phrase(Amount(value, decimals, trim=True))


@lru_cache(maxsize=8)
def _notation(code: str) -> Notation:
    return Notation(language(code))


def wrapped(text: str, width: float, size: float = SMALL, most_lines: int = 9) -> list[Words]:
    """Any text, as printable lines no wider than `width`. What does not fit ends in an ellipsis."""
    # No letter is narrower than a tenth of its height, so the rest cannot be shown anyway.
    rest = _printable(text[: int(10 * most_lines * width / size)])
    lines: list[str] = []
    while rest and len(lines) < most_lines - 1:
        end = _fitting(rest, width, size)
        if end < len(rest) and " " in rest[: end + 1]:
            end = rest.rindex(" ", 0, end + 1)
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    if Run(rest, size).width > width:
        rest = rest[: _fitting(rest, width - Run("…", size).width, size)].rstrip() + "…"
    return [lettered(line, size) for line in (*lines, rest) if line]


def _fitting(text: str, width: float, size: float) -> int:
    for count, character in enumerate(text):
        width -= Run(character, size).width
        if width < 0:
            return count
    return len(text)


def _printable(text: str) -> str:
    line = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join("?" if _advance(each) is None else each for each in line if each.isprintable())


@lru_cache(maxsize=2048)
def _ems(text: str) -> float:
    return sum(_advance(character) or 0 for character in text)


@lru_cache(maxsize=2048)
def _advance(character: str) -> float | None:
    """The width in ems, or None if the font has no such character."""
    with _FONT_LOCK:
        font = _font()
        if not font.get_char_index(ord(character)):
            return None
        return font.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / _FIXED_POINT_ONE


@cache
def _font() -> FT2Font:
    font = FT2Font(str(FONT_FILE))
    font.set_size(1, 72)  # an em of one pixel
    return font
