"""People's names as lists write them: their letters, their order and their three parts."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from gearlab.classroom.rosters.given_names import is_given_name
from gearlab.parsing.characters import prose

_SIGNS = str.maketrans(dict.fromkeys("’‘ʼ`´′", "'") | dict.fromkeys("‐‑", "-"))
_LATIN_TWINS, _CYRILLIC_TWINS = "aceiïopxyABCEHIÏKMOPTX", "асеіїорхуАВСЕНІЇКМОРТХ"
_TO_CYRILLIC = str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS)
_TO_LATIN = str.maketrans(_CYRILLIC_TWINS, _LATIN_TWINS)
_CYRILLIC = re.compile("[Ѐ-ӿ]")
_LATIN = re.compile("[A-Za-zïÏ]")
# An email address is passed over whole.
_WORD = re.compile(r"(?<![^\s<(,;])[^\s@<(,;]+@\S+|[^\W\d_]+(?:'[^\W\d_]+)*")
_PATRONYMIC = re.compile(
    r".{2,}(?:[оеє]вич|[іїое]вна|[іи]чна|[oe]v[yi]ch|ivna|ovna)|Ілліч|Ильич|(?:Лук|Кузьм|Хом|Фом|Сав)ич",
    re.IGNORECASE,
)
_SON_OR_DAUGHTER = re.compile("огли|оглу|кизи|гизи", re.IGNORECASE)
_FAMILY_ENDING = re.compile(r".{2,}(?:ко|[ую]к|ь?к(?:ий|а)|[оеє]ва?|ишин|ець)|.*\w-\w.*", re.IGNORECASE)
_INITIALS = re.compile(r"(?:[^\W\d]\.-?){1,3}[^\W\d]?|[^\W\d]")
_NAME_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*'?")
_PARTICLES = frozenset(
    ("van", "von", "der", "den", "de", "del", "della", "di", "da", "dos", "du", "la", "le", "al", "el", "bin")
) | {"ван", "фон", "де", "аль", "ель", "бен"}
_GARBLED = re.compile("(?:[РС][^\0-\x7f]){2}|[ÃÅÐÑ][^\0-\x7f]")


class Name(NamedTuple):
    """A person's name. Initials such as “О. П.” stand whole in `first`."""

    last: str = ""
    first: str = ""
    patronymic: str = ""

    @property
    def words(self) -> list[str]:
        return " ".join(self).split()


@lru_cache(maxsize=1024)
def tidy(text: str) -> str:
    """The text with one kind of apostrophe, and each word in one alphabet.

    A keyboard with no Ukrainian layout gives a Latin “i”, and sometimes a quotation mark for the apostrophe.
    """
    text = re.sub(r'(?<=[бпвмфр])["*](?=[яюєї])', "'", prose(text, multiline=False).translate(_SIGNS))
    return _WORD.sub(lambda word: _in_one_alphabet(word[0]), text)


def _in_one_alphabet(word: str) -> str:
    if "@" in word or not mixes_alphabets(word):
        return word
    return next(
        (each for each in map(word.translate, (_TO_CYRILLIC, _TO_LATIN)) if not mixes_alphabets(each)), word
    )


def mixes_alphabets(word: str) -> bool:
    return bool(_CYRILLIC.search(word) and _LATIN.search(word))


def is_cyrillic(text: str) -> bool:
    return bool(_CYRILLIC.search(text))


def is_patronymic(word: str) -> bool:
    return bool(_PATRONYMIC.fullmatch(word))


def is_initials(text: str) -> bool:
    return bool(text) and all(_INITIALS.fullmatch(word) and word.isupper() for word in text.split())


def is_family_name(word: str) -> bool:
    """Whether the word ends as Ukrainian last names do."""
    return bool(_CYRILLIC.search(word) and _FAMILY_ENDING.fullmatch(word)) and not is_given_name(word)


def is_name_word(word: str) -> bool:
    """Whether the word is written as a part of a name: letters, with a capital where one is due."""
    if is_initials(word) or word.lower() in _PARTICLES or _SON_OR_DAUGHTER.fullmatch(word):
        return True
    has_capital = not word.islower()
    return bool(_NAME_WORD.fullmatch(word)) and has_capital and not mixes_alphabets(word)


@lru_cache(maxsize=1024)
def is_person(text: str) -> bool:
    """Whether the text is a whole name for certain: it has a patronymic, initials or a known first name."""
    words = text.replace(",", " ").split()
    if not 2 <= len(words) <= 5 or not all(map(is_name_word, words)):
        return False
    has_initials = any(is_initials(word) and ("." in word or word is words[-1]) for word in words)
    return (
        has_initials
        or _patronymic_length(words) > 0
        or any(is_given_name(word) or is_patronymic(word) for word in words)
    )


def are_given_names(text: str) -> bool:
    """Whether the text is one word, or several that can only be given names, such as “Анна Марія”."""
    words = text.split()
    is_foreign = not is_cyrillic(text) and len(words) < 3
    return len(words) < 2 or is_foreign or is_initials(text) or all(map(is_given_name, words))


def lacks_last_name(words: list[str], *, usual: bool = False) -> bool:
    """Whether the words are a first name and a patronymic.

    Пробкевич is a last name, so a man's patronymic counts only where patronymics are `usual`.
    """
    if len(words) != 2 or not any(map(is_given_name, words)):
        return False
    return any(is_patronymic(word) and (usual or word.endswith("на")) for word in words)


def is_reversed(name: Name) -> bool:
    """Whether the last name looks like a first name, and the first name does not."""
    if is_initials(name.first) or is_given_name(name.first):
        return False
    if is_initials(name.last):
        return "." in name.last
    return is_given_name(name.last) and is_cyrillic(name.first) and not name.patronymic


def own_order(name: str) -> bool | None:
    """Whether this name's words show that its last name comes first. None if they do not show."""
    first, last = (words := name.split() or [""])[0], words[-1]
    for is_given in (is_initials, is_given_name):
        if is_given(first) != is_given(last):
            return is_given(last)
    return None


def family_comes_first(names: Iterable[str]) -> bool:
    """Whether a list puts the last name first.

    All its names vote, by their first names and endings. On a tie, a Cyrillic list has the last name first.
    """
    votes = cyrillic = 0
    for name in names:
        if len(words := name.split()) > 1 and "," not in name:
            if len(words) > 2 and is_patronymic(words[-1]) and not is_given_name(words[0]):
                votes += 2
            else:
                votes += is_family_name(words[0]) - is_family_name(words[-1])
                votes += {True: 2, False: -2, None: 0}[own_order(name)]
            cyrillic += 1 if _CYRILLIC.search(name) else -1
    return (votes or cyrillic) >= 0


def with_given_names(last: str, given: str, patronymic: str = "") -> Name:
    """A name whose patronymic, if it has no cell of its own, may follow the first name."""
    words = given.split()
    if not patronymic and (length := _patronymic_length(words)) and len(words) > length:
        return Name(last, " ".join(words[:-length]), " ".join(words[-length:]))
    if (
        not patronymic
        and len(words) == 2
        and is_initials(words[1])
        and is_given_name(words[0])
        and is_cyrillic(given)
    ):
        return Name(last, *words)
    return Name(last, given, patronymic)


def _patronymic_length(words: list[str]) -> int:
    """How many words at the end are a patronymic: one for Петрівна, two for Рашид огли."""
    if words and _SON_OR_DAUGHTER.fullmatch(words[-1]):
        return 2
    return int(bool(words) and is_patronymic(words[-1]))


def split_name(name: str, *, family_first: bool) -> Name:
    """A whole name's parts. A comma or a patronymic shows the order, whatever the list's is."""
    if "," in name:
        last, _, given = name.partition(",")
        return with_given_names(last.strip(), " ".join(given.replace(",", " ").split()))
    words = name.split()
    if len(words) < 2:
        return Name(name)
    if len(words) > 2 and is_patronymic(words[-2]):
        return Name(words[-1], " ".join(words[:-2]), words[-2])
    # In “Анна Марія Пробкевич” the last word only looks like a patronymic.
    if len(words) > 2 and _patronymic_length(words) and (family_first or not _is_double_name(words)):
        family_first = True
    if family_first:
        cut = next((place for place, word in enumerate(words[:-1]) if word.lower() not in _PARTICLES), 0) + 1
        if len(words) - cut > 2 and is_patronymic(words[-1]) and not is_given_name(words[cut]):
            cut = len(words) - 2
        return with_given_names(" ".join(words[:cut]), " ".join(words[cut:]))
    cut = next((place for place, word in enumerate(words) if place and word.lower() in _PARTICLES), -1)
    return Name(" ".join(words[cut:]), " ".join(words[:cut]))


def _is_double_name(words: list[str]) -> bool:
    return is_given_name(words[0]) and words[-1].lower().endswith(("ич", "ch"))


def is_garbled(name: str) -> bool:
    """Whether the name's letters were lost in saving, or are UTF-8 that was read as a code page."""
    if "\ufffd" in name or "??" in name or re.search(r"\w\?\w", name):
        return True
    for code_page in ("cp1251", "cp1252") if _GARBLED.search(name) else ():
        with suppress(UnicodeError):
            return bool(name.split()[0].encode(code_page).decode())
    return False
