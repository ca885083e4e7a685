"""Matching a column's heading to one of a calculator's fields, and to a unit."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache

from calculations.calculator import Calculator
from calculations.inputs import Count, Field, Number, Problem, Readings, RefusedError
from calculations.notation import Notation
from calculations.text import Text
from gearlab.parsing.characters import folded
from gearlab.parsing.records import field_key
from gearlab.parsing.tables import vocabulary
from gearlab.parsing.units import conversion_factor, is_known_unit
from gearlab.runtime.languages import languages

_QUALIFIED = re.compile(r"(?P<name>.*?) ?(?:[(\[](?P<inside>[^()\[\]]+)[)\]]|, ?(?P<after>[^,;]+))")
_LAST_WORD = re.compile(r"(?P<name>.+)[ _/.-]+(?P<word>[^ _]+)")
_THEN_UNIT = re.compile(r"(?P<name>.+?)(?: [ву]| in)?[ _/.-]+(?P<word>[^ _]+)")
_NO_UNIT = {folded(each) for each in ("-", "–", "—", "шт", "шт.", "pcs")}
_LIKE_A_UNIT = re.compile(r"[^\W\d]{1,3}[²³]?\.?|\S{1,8}[/·*]\S{1,8}")
_READING_NUMBER = re.compile(r"[№#]? ?\d{1,2}")
_WORD = re.compile(r"[^\s,:()]+(?: max\b)?")
_PLAIN_WORD = re.compile(r"(?:[^\W\d]|['’ʼ`.–—№-])+")
_CYRILLIC = re.compile("[а-яі]")
_MOST_WORDS = 12
_STEM = 4


@dataclass(frozen=True)
class Column:
    """The field that a column holds. `unit` is as the heading writes it, and empty if it gives none.

    `own_words` are those of a label that was known only by its symbol. A column that `is_mean` holds the
    mean of readings.
    """

    field: Field
    unit: str = ""
    own_words: str = ""
    is_mean: bool = False

    def checked(self) -> "Column":
        """This column, if its field can have its unit.

        Otherwise refuse: every number in it would be wrong.
        """
        if not isinstance(self.field, Number) or folded(self.unit) in ("", *_NO_UNIT):
            return replace(self, unit="")
        if conversion_factor(self.unit, self.field.unit) is None:
            reason = Text("“{written}” is not a unit that this value can have.", written=self.unit)
            raise RefusedError([Problem(self.field.key, reason)])
        return self


def is_unit(text: str) -> bool:
    return folded(text) in _NO_UNIT or is_known_unit(text)


def unit_in(text: str) -> str:
    """The unit that a text is or ends with, as in “Діаметр, см”. One that no field has counts too."""
    if is_unit(text):
        return text
    if multiplied := vocabulary.MULTIPLIER.search(text):
        return multiplied[0].rstrip(")]")
    if parts := _QUALIFIED.fullmatch(text):
        unit = (parts["inside"] or parts["after"]).strip()
        is_remark = vocabulary.MEAN.search(unit) or vocabulary.READING.search(unit)
        is_meant = not parts["name"] or _LIKE_A_UNIT.fullmatch(unit)
        return unit if is_unit(unit) or (is_meant and not is_remark) else ""
    parts = _THEN_UNIT.fullmatch(text)
    return parts["word"] if parts and is_unit(parts["word"]) and folded(parts["word"]) not in _NO_UNIT else ""


def without_rivals(columns: Mapping[int, Column]) -> dict[int, Column]:
    """The columns, less each whose own label gives another meaning to a symbol that is already taken."""
    words: dict[str, str] = {}
    for column in sorted(columns.values(), key=lambda each: (each.is_mean, bool(each.own_words))):
        words.setdefault(column.field.key, column.own_words)
    return {
        place: column
        for place, column in columns.items()
        if column.is_mean or column.own_words in ("", words[column.field.key])
    }


class Headings:
    """The headings that a calculator knows.

    They are each field's key, symbol or label in any language, and any label with the symbol in it.
    """

    def __init__(self, calculator: Calculator) -> None:
        self._calculator, self.fields = calculator, calculator.fields
        self.required = frozenset(key for key, field in calculator.fields.items() if field.required)
        self._labels = {
            key: [Notation(language).phrase(field.label) for language in languages()]
            for key, field in calculator.fields.items()
        }
        named, symbols = defaultdict(set), defaultdict(set)
        for key, field in calculator.fields.items():
            symbol = str(field.symbol or key)
            for name in (
                key,
                symbol,
                *self._labels[key],
                *(f"{each} {symbol}" for each in self._labels[key]),
            ):
                named[_letters(name)].add(key)
            if field.symbol:
                symbols[_letters(symbol)].add(key)
        others = {
            _letters(symbol): key
            for key in calculator.fields
            for symbol in vocabulary.OTHER_SYMBOLS.get(key, ())
        }
        self._keys = others | _unambiguous(named)
        self._symbols = others | _unambiguous(symbols)
        if "u" in calculator.fields:
            self._symbols["u"] = "u"  # a ratio that is asked for has the symbol u0
        self.column = cache(self._column)

    def meaning(self, heading: str) -> str | None:
        column = self.column(heading)
        return column.field.key if column else None

    def names_a_number(self, heading: str) -> bool:
        column = self.column(heading)
        return column is not None and isinstance(column.field, Number)

    def stacked(self, texts: Iterable[str]) -> Column | None:
        """The column that several cells head together, such as a symbol, a label and a unit.

        The first cell that names a field decides, and the others may add to it.
        """
        stack = list(dict.fromkeys(texts))
        known = [column for text in stack if (column := self.column(text))]
        if not known:
            return None
        column, others = known[0], [text for text in stack if not self.column(text)]
        has_readings = isinstance(column.field, Readings)
        if has_readings and any(map(vocabulary.NOT_GIVEN.search, others)):
            return None
        units = [*(each.unit for each in known if each.field is column.field), *map(unit_in, others)]
        is_mean = has_readings and any(map(vocabulary.MEAN.search, others))
        return replace(column, unit=next(filter(None, units), ""), is_mean=column.is_mean or is_mean)

    def _column(self, heading: str) -> Column | None:
        heading = heading.strip(" *:#")
        if column := self._by_name(heading):
            return column
        if parts := _QUALIFIED.fullmatch(heading):
            unit = (parts["inside"] or parts["after"]).strip()
            if column := self._by_name(parts["name"], unit):
                return column if is_unit(unit) else self._qualified(column, heading)
        if (parts := _THEN_UNIT.fullmatch(heading)) and is_unit(parts["word"]):
            column = self._by_name(parts["name"], parts["word"])
            # “z1 m” is more likely two names that were not split than a count with a unit.
            if column and isinstance(column.field, Number) and not isinstance(column.field, Count):
                return column
        return self._by_symbol(heading)

    def _qualified(self, column: Column, heading: str) -> Column | None:
        """A known name with something after it that is no known unit: a remark, or else a wrong unit."""
        if vocabulary.NOT_GIVEN.search(column.unit):
            return None
        if vocabulary.MEAN.search(column.unit):
            return replace(column, unit="", is_mean=True)
        if vocabulary.reading_number(column.unit) or self._symbol(column.unit) is column.field:
            return replace(column, unit="")
        return self._by_symbol(heading) or column

    def _by_name(self, name: str, unit: str = "") -> Column | None:
        key, implied = vocabulary.EXACT_SYMBOLS.get(name.replace("₁", "1"), ("", ""))
        field = self._calculator.fields.get(key)
        if isinstance(field, Number) and conversion_factor(unit or implied, field.unit):
            return Column(field, unit or implied)
        field = self._field(name)
        return Column(field, unit) if field else None

    def _by_symbol(self, heading: str) -> Column | None:
        """The column of a label in the user's own words, such as “Діаметр вершин da1, мм”."""
        unit = unit_in(heading)
        if self._symbol(unit) and not is_unit(unit):
            unit = ""
        words = _WORD.findall(heading[: heading.rfind(unit)] if unit else heading)
        if len(words) > _MOST_WORDS or vocabulary.NOT_GIVEN.search(heading):
            return None
        found = {word: field for word in words if (field := self._symbol_among(word, words))}
        if len({field.key for field in found.values()}) != 1:
            # In “Module m”, what looks like a unit is the symbol.
            field = self._symbol_among(unit, words) if not found else None
            return self._labelled(field, words, "") if field else None
        return self._labelled(next(iter(found.values())), [each for each in words if each not in found], unit)

    def _labelled(self, field: Field, words: list[str], unit: str) -> Column | None:
        has_readings = isinstance(field, Readings)
        units = [each for each in words if is_unit(each) and folded(each) not in ("in", *_NO_UNIT)]
        label = [
            each
            for each in words
            if each not in units and not (has_readings and re.fullmatch("[№#]?[1-9]", each))
        ]
        if not any(len(each) > 2 for each in label) or not all(map(_PLAIN_WORD.fullmatch, label)):
            return None
        is_mean = has_readings and bool(vocabulary.MEAN.search(" ".join(label)))
        own_words = " ".join(each for each in label if not vocabulary.READING.search(each)).lower()
        return Column(field, unit or "".join(units[-1:]), own_words, is_mean)

    def _symbol_among(self, word: str, words: list[str]) -> Field | None:
        """The field whose symbol a word is. One letter may be a word, so the label must also be alike."""
        field = self._symbol(word)
        if field is None or len(word) > 1:
            return field
        stems = {each[:_STEM] for label in self._labels[field.key] for each in label.lower().split()}
        is_alike = any(len(each) >= _STEM and each[:_STEM].lower() in stems for each in words)
        return field if is_alike and not _CYRILLIC.match(word) else None

    def _symbol(self, word: str) -> Field | None:
        return self._calculator.fields.get(self._symbols.get(_letters(word), ""))

    def _field(self, name: str) -> Field | None:
        if field := self._named(name):
            return field
        parts = _LAST_WORD.fullmatch(re.sub(r" ?[(\[](\d+)[)\]]$", r" \1", name))
        if parts and _READING_NUMBER.fullmatch(parts["word"]):
            field = self._named(parts["name"])
        return field if isinstance(field, Readings) else None

    def _named(self, name: str) -> Field | None:
        key = field_key(self._calculator, name) or self._keys.get(_letters(name))
        # With one Cyrillic letter in it and no Cyrillic word, a file is taken for Windows-1252.
        key = key or field_key(self._calculator, name.encode("cp1252", "replace").decode("cp1251", "replace"))
        return self._calculator.fields.get(key or "")


def _unambiguous(named: Mapping[str, set[str]]) -> dict[str, str]:
    return {name: min(keys) for name, keys in named.items() if len(keys) == 1}


def _letters(name: str) -> str:
    # A prime is part of a symbol, and an apostrophe stands inside a word.
    return re.sub(r"[\s_,-]|['’ʼ`](?=\w)", "", folded(vocabulary.in_usual_words(name)))
