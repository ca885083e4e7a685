"""A sort key that puts names in alphabetical order.

Unicode, and so SQLite, puts Є, І and Ї before А, and Ґ after Я.
"""

import re
import unicodedata

_PLACES = {letter: ord("а") + place for place, letter in enumerate("абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя")}
_NUMBER = re.compile(r"\d+")
_APOSTROPHES = "'’ʼ`"


def alphabetical(text: str) -> list[int]:
    """A sort key that ignores case, apostrophes and the accents of Latin letters. ІМ-2 is before ІМ-10."""
    return [
        _PLACES.get(char) or ord(unicodedata.normalize("NFD", char)[0])
        for char in _NUMBER.sub(lambda number: number[0].zfill(9), text.casefold())
        if char not in _APOSTROPHES
    ]


def name_order(last_name: str, first_name: str, patronymic: str = "") -> bytes:
    """The same order as bytes, which every database compares alike."""
    names = (last_name, first_name, patronymic) if patronymic else (last_name, first_name)
    return b"\0".join("".join(map(chr, alphabetical(name))).encode() for name in names)
