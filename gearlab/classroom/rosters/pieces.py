"""Taking apart a cell that holds more than a name, and finding what of a cell was not used."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from gearlab.classroom.rosters import groups
from gearlab.classroom.rosters.names import is_garbled, is_name_word, is_patronymic, is_person
from gearlab.classroom.rosters.vocabulary import GONE, NOTE

EMAIL = re.compile(r"(?<![^\s<(\[,;:])[^\s<(\[,;:@]+@[^\s>)\],;]+")
NUMBER = re.compile(r"\d{1,5}[.)]?")
LETTER = re.compile(r"[^\W\d_]")

_NUMBERED = re.compile(r"(?:[-–—•*·+]+ ?)?(?:(\d{1,5})(?:[.)] ?| ))?(?=[^\W\d])")
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|<[^<>]*>")
_BETWEEN = re.compile(r"[,;|]| [-–—/]+ |: ")
_WORD = re.compile(r"[^\W_]+")


class Pieces(NamedTuple):
    """What a cell such as “3. Зразок Олена (староста), ПМ-21” gives. `number` is its place in the list."""

    name: str
    email: str = ""
    group: str = ""
    number: str = ""


@lru_cache(maxsize=1024)
def take_apart(text: str) -> Pieces:
    """The pieces of a tidy cell. What fits none of them is dropped here, and found again by `leftovers`."""
    if is_garbled(text):
        return Pieces(text)
    email = found[0].rstrip(".") if (found := EMAIL.search(text)) else ""
    text, number = EMAIL.sub(",", text), ""
    if not groups.CODE.match(text) and (numbered := _NUMBERED.match(text)):
        text, number = text[numbered.end() :], numbered[1] or ""
    group = ""
    if found := groups.NAMED.search(text) or groups.CODE.search(text):
        text, group = f"{text[: found.start()]},{text[found.end() :]}", found[found.lastindex or 0]
    return Pieces(_name_in(_without_brackets(text)), email, group, number)


def name_part(text: str) -> str:
    """A cell with one part of a name, without its number in the list and without a note after it."""
    if is_garbled(text):
        return text
    text = re.sub(r"^\d{1,5}(?:[.)] ?| )(?=[^\W\d])", "", _without_brackets(text))
    return _BETWEEN.split(text)[0].strip("* ")


def _without_brackets(text: str) -> str:
    return " ".join(_BRACKETS.sub(" ", text).split())


def _name_in(text: str) -> str:
    # “Зразок О.П.” and “О.П.Зразок” are often typed with no space.
    text = re.sub(r"(?<=\.)(?=[^\W\d]{2})", " ", text)
    chunks = [each for each in map(_without_notes, _BETWEEN.split(text)) if _WORD.search(each)]
    name, *rest = chunks or [""]
    if NOTE.fullmatch(name) and rest and len(rest[0].split()) > 2:
        name, *rest = rest
    if is_person(name):
        return f"{name} {rest[0]}" if rest and is_patronymic(rest[0]) and " " not in rest[0] else name
    if rest and all(map(is_name_word, rest[0].split())):
        return ", ".join([name, rest[0], *filter(is_patronymic, rest[1:2])])
    return name


def _without_notes(chunk: str) -> str:
    words = chunk.strip(' *_"«»“”').split()
    if len(words) > 3 and is_patronymic(words[2]) and is_person(" ".join(words[:3])):
        words = words[:3]
    elif len(words) > 3 and NOTE.fullmatch(words[0]):
        words = words[1:]
    while words and _is_note(words[-1], len(words)):
        words.pop()
    # A full stop ends the line, unless it ends an initial.
    return re.sub(r"(?<=\w\w\w)[.!]+$", "", " ".join(words))


def _is_note(word: str, place: int) -> bool:
    if not LETTER.search(word):
        return place != 2 or not word.isdecimal()
    return bool(NOTE.fullmatch(word) or GONE.fullmatch(word)) and (word.islower() or place > 3)


def leftovers(cells: Iterable[str], used: Iterable[str]) -> list[list[str]]:
    """For each cell, its runs of words that are in none of the `used` texts.

    They are found by subtraction, so no way of reading a cell can drop a word unseen.
    """
    spare = Counter(word.lower() for text in used for word in _WORD.findall(text))
    return [_unused_runs(cell, spare) for cell in cells]


def _unused_runs(cell: str, spare: Counter[str]) -> list[str]:
    runs: list[tuple[int, int]] = []
    in_run = False
    for word in _WORD.finditer(cell):
        if spare[word[0].lower()] > 0:
            spare[word[0].lower()] -= 1
            in_run = False
        else:
            runs.append((runs.pop()[0] if in_run else word.start(), word.end()))
            in_run = True
    return [cell[start:end] for start, end in runs]
