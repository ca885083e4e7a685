"""Alphabetical order. Unicode, and so SQLite, puts Є, І and Ї before А, and Ґ after Я."""

import unicodedata

_PLACES = {letter: ord("а") + place for place, letter in enumerate("абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя")}
_APOSTROPHES = "'’ʼ`"


def alphabetical(text: str) -> list[int]:
    """A sort key that ignores case, apostrophes and the accents of Latin letters."""
    return [
        _PLACES.get(char) or ord(unicodedata.normalize("NFD", char)[0])
        for char in text.casefold()
        if char not in _APOSTROPHES
    ]
