"""People's names as they are typed: the patronymic among the given names, and a form for comparing."""

import re

from gearlab.parsing.characters import folded

NAME_PARTS = ("last_name", "first_name", "patronymic")

_PATRONYMIC = re.compile(r"\w[\w'’ʼ]+(?:[иі]ч|[іїоеє]вна|[иі]чна|v[iy]ch|[ioe]vna)", re.IGNORECASE)
_APOSTROPHES = re.compile("['’‘ʼ`´′\"]")


def split_patronymic(given_names: str) -> tuple[str, str]:
    """The first name, and the patronymic if one follows it: “Марія Іванівна”, but not “Анна Марія”."""
    first, _, last_word = given_names.rpartition(" ")
    return (first, last_word) if first and _PATRONYMIC.fullmatch(last_word) else (given_names, "")


def searchable(text: str) -> str:
    """The text without case, apostrophes and the difference between look-alike letters."""
    return folded(_APOSTROPHES.sub("", text))
