"""Academic groups as lists write them: ПМ-21, ПМ-з21, ПМ-21.1, 1ПМ-21б, 131-21-1."""

import re

_CAPITAL, _LETTER = "[A-ZА-ЯІЇЄҐ]", r"[^\W\d_]"
_TAIL = rf"{_LETTER}{{0,3}}(?:[-./]\w{{1,4}}){{0,3}}"
_WITH_DASH = (
    rf"\d{{0,3}}{_CAPITAL}{_LETTER}{{0,5}}(?:-{_LETTER}{{1,4}})? ?[-–—] ?{_LETTER}{{0,2}}\d{{1,4}}{_TAIL}"
)
_WITHOUT_DASH = rf"{_CAPITAL}{{2,4}}{_LETTER}? ?\d{{1,3}}{_TAIL}"
_DIGITS_FIRST = (
    rf"[1-9]\d\d{_LETTER}{{0,2}}-\d\d{_LETTER}{{0,2}}-\d{_LETTER}?|[1-9]\d{{0,2}}-?{_CAPITAL}{{2,5}}{_TAIL}"
)
_IN_SMALL_LETTERS = rf"[а-яіїєґ]{{2,4}}-\d{{2,3}}{_TAIL}"
# A part-time or a shortened course: “ПМ-21 з”, “ПМ-21 (ск)”.
_MARK = r"(?: ?\((?:з|ск|с|д|мп|мн|м)\)| (?:з|ск|мп|мн)$)?"
CODE = re.compile(
    rf"(?<![\w./-])(?:{_WITH_DASH}|{_IN_SMALL_LETTERS}|{_WITHOUT_DASH}|{_DIGITS_FIRST})(?![\w@-]){_MARK}"
)
# After the word “group”, anything with a digit will do, and so will one capital letter.
NAMED = re.compile(
    rf"(?<!\w)(?i:груп[аи]|групп[аы]|гр\.?|group|section)(?![^\W\d])[ :№«\"“]*"
    rf"({CODE.pattern}|(?:{_LETTER}{{1,6}}[ _-]?)?\d(?:[\w./-]*\w)?|{_CAPITAL}(?![\w.]))"
    r"(?![\w.-]* (?:осіб|особи|студент))"
)
_BEFORE_THE_WORD = re.compile(r"(\d[\w.-]*) група", re.IGNORECASE)
_NO_GROUP = re.compile(r"no groups?|немає груп|без групи", re.IGNORECASE)
_ABOUT_STUDENTS = re.compile(r"спис[ок]|студент|здобувач|курс|груп|student|list|class", re.IGNORECASE)
_FORM_NUMBER = re.compile(r"№ ?\S+")


def is_group(text: str) -> bool:
    return bool(CODE.fullmatch(text) or NAMED.fullmatch(text))


def code_of(text: str) -> str:
    """The group without the word “група” before it."""
    return named[1] if (named := NAMED.fullmatch(text)) else text


def groups_in_title(title: str) -> list[str]:
    """The groups that a line such as “Список студентів групи ПМ-21” or a bare “ПМ-21” names."""
    if named := NAMED.search(title):
        others = (each for each in CODE.findall(title[named.end() :]) if "-" in each)
        return list(dict.fromkeys([named[1], *others]))
    if found := CODE.fullmatch(title) or _BEFORE_THE_WORD.fullmatch(title):
        return [found[found.lastindex or 0]]
    # Rooms, forms and orders have codes too.
    if not (CODE.match(title) or _ABOUT_STUDENTS.search(title)):
        return []
    return [each for each in CODE.findall(_FORM_NUMBER.sub("", title)) if re.search(r"[-–—]", each)]


def first_group(groups: str) -> str:
    """The cell's first academic group. Moodle lists all of a student's groups, but here they have one."""
    listed = [""] if _NO_GROUP.fullmatch(groups) else re.split(r"[,;] ", groups)
    return next(filter(CODE.fullmatch, listed), listed[0])
