"""Whether two spellings may be one name: in another order, alphabet or keyboard layout.

Importing a list and claiming a row both ask it. A likeness only suggests: it is never taken as proof.
"""

import re
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

from gearlab.classroom.accounts.models import User
from gearlab.classroom.rosters.logins import romanised

_SAME_KEYS = str.maketrans("qwertyuiop[]asdfghjkl;'zxcvbnm,.", "йцукенгшщзхїфівапролджєячсмитьбю")
_SAME_LOOKS = str.maketrans("abcehikmoptxy", "авсенікмортху")
_CYRILLIC = re.compile("[а-яєіїґ]")
# What the ways of romanising a name, and its Russian spelling, disagree on.
_LEVELLED = [("[yj]", "i"), ("kh|g", "h"), ("x", "ks"), ("w", "v"), ("ie", "e"), (r"(.)\1+", r"\1")]
_NAMES_REMEMBERED = 20_000

Pair = frozenset[str]


class Name(NamedTuple):
    """A name in the forms for comparing.

    `own` pairs its last name with its first name. `any_two` pairs all its words, whichever box they are in.
    """

    own: frozenset[Pair]
    any_two: frozenset[Pair]
    patronymic: frozenset[str]

    def is_like(self, other: "Name") -> bool:
        shared = self.own & other.any_two or other.own & self.any_two
        return bool(shared) and (self._allows_patronymic_of(other) or other._allows_patronymic_of(self))

    def _allows_patronymic_of(self, other: "Name") -> bool:
        """Whether the other has none, or has one that begins a word of this name, as an initial does."""
        words = self.patronymic if self.own & other.own else frozenset().union(*self.any_two)
        return not other.patronymic or any(a.startswith(b) for a, b in product(words, other.patronymic))


def are_named_alike(one: User, other: User) -> bool:
    first, second = (read_name(each.last_name, each.first_name, each.patronymic) for each in (one, other))
    return first.is_like(second)


@lru_cache(_NAMES_REMEMBERED)
def read_name(last_name: str, first_name: str, patronymic: str) -> Name:
    own: set[Pair] = set()
    any_two: set[Pair] = set()
    patronymics: set[str] = set()
    for reading in _readings([last_name.casefold(), first_name.casefold(), patronymic.casefold()]):
        last, first, middle = map(_words, reading)
        own.update(map(frozenset, product(last, first[:1])))
        any_two.update(map(frozenset, combinations([*last, *first, *middle], 2)))
        patronymics.update(middle)
    return Name(frozenset(own), frozenset(any_two), frozenset(patronymics))


def _readings(parts: list[str]) -> list[list[str]]:
    """What the name may stand for. Latin letters may be meant, or look Cyrillic, or share a key with it."""
    by_looks = [part.translate(_SAME_LOOKS) for part in parts]
    if all(_CYRILLIC.search(part) for part in parts if part):
        return [by_looks]
    return [parts, by_looks, [part.translate(_SAME_KEYS) for part in parts]]


def _words(part: str) -> list[str]:
    words = [levelled(word) for word in re.split(r"[\s–-]+", part)]
    return [word for word in words if word][:3]


@lru_cache(_NAMES_REMEMBERED)
def levelled(word: str) -> str:
    """In Latin letters, without what its spellings disagree on. A word of another script stays as it is."""
    letters = "".join(char for char in word if char.isalnum() and char != "ʼ")
    text = romanised(letters)
    for pattern, replacement in _LEVELLED:
        text = re.sub(pattern, replacement, text)
    return text + re.sub(r"\D", "", letters) if text else letters
