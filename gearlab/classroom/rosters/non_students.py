"""Recognising the rows of a class list that are certainly not students: titles, totals, signatures, staff."""

import re

from django.utils.translation import gettext

from gearlab.classroom.rosters.given_names import is_given_name
from gearlab.classroom.rosters.headings import meaning
from gearlab.classroom.rosters.names import is_garbled, is_initials, is_name_word
from gearlab.classroom.rosters.pieces import LETTER
from gearlab.classroom.rosters.readings import Reading
from gearlab.classroom.rosters.vocabulary import (
    ALSO_LAST_NAME,
    GONE,
    LABEL,
    MONITOR,
    NOTE,
    OTHER_PEOPLE,
    POST,
    STAFF,
    STUDENT,
    TITLE,
)

_COMMENT = re.compile(r"#+ |```")


def why_no_student(reading: Reading) -> str:
    """Why the row is no student, or nothing if it may be one."""
    words = [text for text in reading.line.cells.values() if LETTER.search(text)]
    # A printed form numbers its spare lines, and may number its columns.
    numbers_columns = (reading.number, reading.written) == ("1", "2")
    if numbers_columns or not (words or reading.fault or is_garbled(reading.written)):
        return gettext("It has no name.")
    if reading.repeats_header:
        return gettext("The header.")
    if STAFF.search(reading.role) and not STUDENT.search(reading.role):
        return gettext("The role is not a student's.")
    if _COMMENT.match(reading.line.text) or reading.is_in_the_margin:
        return gettext("A remark.")
    label = reading.written.strip("*_") or next(iter(words), "")
    if LABEL.fullmatch(label) and not reading.student.patronymic:
        return gettext("A total, a label or a test account.")
    if "@" in reading.student.email or _is_listed(reading):
        return ""
    return _why_no_name(reading, words)


def _why_no_name(reading: Reading, words: list[str]) -> str:
    if _is_bare_name(reading):
        return ""
    if _is_signature(reading):
        return gettext("A signature.")
    return gettext("A title or a heading.") if _is_title(reading, words) else ""


def may_be_title(reading: Reading) -> bool:
    """Whether a row that is no student may begin a new part of the list."""
    is_known = reading.repeats_header or reading.continues_above or reading.is_in_the_margin or reading.role
    is_spare_line = reading.number and not LETTER.search(reading.line.text)
    return not (is_known or is_spare_line or LABEL.fullmatch(reading.written) or has_post(reading))


def has_post(reading: Reading) -> bool:
    """Whether a post such as “Декан” stands before the name."""
    student = reading.student
    if not POST.match(reading.opening) or _is_listed(reading):
        return False
    is_full_name = student.patronymic or student.group or is_given_name(student.first_name)
    return not (_is_bare_name(reading) and is_full_name and ALSO_LAST_NAME.match(reading.opening))


def _is_listed(reading: Reading) -> bool:
    """Whether the row has both a number in the list and a name."""
    name = reading.student.name
    is_name = len(reading.line.cells) > 1 and name.first and all(map(is_name_word, name.words))
    return bool(reading.number and (reading.is_person or is_name))


def _is_bare_name(reading: Reading) -> bool:
    """Whether the row is written just as a name is. Then no word in it is enough to leave it out unasked."""
    name = reading.student.name
    if (
        reading.opening != reading.written
        or reading.number
        or reading.beside_name
        or meaning(reading.written)
    ):
        return False
    is_plain = all(word.istitle() and len(word) > 1 and "." not in word for word in name.words)
    return is_plain and len(name.words) == 2 + bool(name.patronymic)


def _is_signature(reading: Reading) -> bool:
    """A group's monitor is a student too, so a line with their full name may be their only one."""
    has_full_name = reading.is_person and not any(map(is_initials, reading.student.name.words))
    is_monitor = MONITOR.match(reading.opening) and has_full_name
    return "___" in reading.written or (has_post(reading) and not is_monitor)


def _is_title(reading: Reading, words: list[str]) -> bool:
    if reading.is_person or not words:
        return False
    if not reading.written:
        return reading.continues_above or not (reading.number or reading.fault or reading.has_stray_name)
    if not (reading.student.last_name or reading.number):
        return not reading.has_stray_name
    is_note = not reading.student.first_name and (NOTE.fullmatch(words[0]) or GONE.match(words[0]))
    return bool(
        is_note
        or OTHER_PEOPLE.fullmatch(reading.written)
        or TITLE.search(reading.written)
        or all(map(meaning, words))
    )
