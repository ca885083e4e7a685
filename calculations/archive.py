"""A sheet as JSON data and back, so that handed-in work never depends on today's formulas or wording.

The class and field names written here are a stored format. Add fields with defaults; rename nothing.
"""

from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from enum import StrEnum
from typing import Any

from calculations import expression, sheet, text
from calculations.sheet import Sheet
from calculations.text import Language, Text

FORMAT = 1

_STORED: tuple[type, ...] = (
    *(text.Amount, text.Sexagesimal, text.Symbol, text.Unit),
    *(expression.Call, expression.Constant, expression.Operation, expression.Variable),
    *(sheet.Figure, sheet.FindingList, sheet.Paragraph, sheet.Row, sheet.Step, sheet.Table, sheet.Writing),
    *(
        sheet.Curve,
        sheet.Finding,
        sheet.Grade,
        sheet.Level,
        sheet.Limit,
        sheet.Link,
        sheet.Mark,
        sheet.Plot,
        sheet.Quantity,
        sheet.Rank,
        sheet.Section,
        sheet.Verdict,
        Sheet,
    ),
)
_PLAIN = frozenset((str, int, float, bool))
_CLASSES = {stored.__name__: stored for stored in _STORED}
_DEFAULTS = {
    stored: [(each.name, each.default) for each in fields(stored)]
    for stored in _STORED
    if is_dataclass(stored)
}


def freeze(original: Sheet, languages: Iterable[Language]) -> dict[str, Any]:
    texts: dict[str, Text] = {}
    body = _encode(original, texts)
    wording = {
        language.code: {
            template: words
            for template in texts
            if (words := texts[template].template_in(language)) != template
        }
        for language in languages
    }
    return {"format": FORMAT, "sheet": body, "wording": wording}


def thaw(data: dict[str, Any]) -> Sheet:
    if data["format"] > FORMAT:
        raise ValueError(f"Sheet format {data['format']} is from a later release")
    thawed: Sheet = _decode(data["sheet"], data["wording"])
    return thawed


def with_texts(data: dict[str, Any], change: Callable[[str, str], str]) -> dict[str, Any]:
    """A frozen sheet with `change(key, text)` for each input that is text, and all else as it was."""
    body = data["sheet"]["Sheet"]
    inputs = {
        key: change(key, value) if isinstance(value, str) else value
        for key, value in body["inputs"]["dict"].items()
    }
    return {**data, "sheet": {"Sheet": {**body, "inputs": {"dict": inputs}}}}


def _encode(value: Any, texts: dict[str, Text]) -> Any:
    """Whatever JSON has no word for becomes an object with one key, the name of its class."""
    if isinstance(value, Text):
        texts[value.template] = value
        return {"Text": [value.template, _encode_each(value.gaps, texts)]}
    if isinstance(value, StrEnum):
        return {type(value).__name__: value.value}
    if type(value) in _DEFAULTS:
        named = {
            name: member
            for name, default in _DEFAULTS[type(value)]
            if (member := getattr(value, name)) != default
        }
        return {type(value).__name__: _encode_each(named, texts)}
    if isinstance(value, dict):
        return {"dict": _encode_each(value, texts)}
    if isinstance(value, list | tuple):
        encoded = [_encode(member, texts) for member in value]
        return encoded if isinstance(value, list) else {"tuple": encoded}
    return value


def _encode_each(named: dict[str, Any], texts: dict[str, Text]) -> dict[str, Any]:
    return {
        name: member if type(member) in _PLAIN else _encode(member, texts) for name, member in named.items()
    }


def _decode(data: Any, wording: dict[str, dict[str, str]]) -> Any:
    if isinstance(data, list):
        return [_decode(member, wording) for member in data]
    if not isinstance(data, dict):
        return data
    ((name, content),) = data.items()
    if name == "tuple":
        return tuple(_decode(content, wording))
    if name == "Text":
        template, gaps = content
        thawed = Text(template, **_decode_each(gaps, wording))
        thawed.translations = {code: words.get(template, template) for code, words in wording.items()}
        return thawed
    if isinstance(content, str):
        return _CLASSES[name](content)
    named = _decode_each(content, wording)
    return named if name == "dict" else _CLASSES[name](**named)


def _decode_each(named: dict[str, Any], wording: dict[str, dict[str, str]]) -> dict[str, Any]:
    return {
        name: member if type(member) in _PLAIN else _decode(member, wording) for name, member in named.items()
    }
