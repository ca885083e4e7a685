"""Deciding what a row is. It is sure only if its name looks like one, and it looks like its neighbours."""

import re
from collections.abc import Callable, Iterator
from itertools import chain

from django.utils.translation import gettext

from gearlab.classroom.rosters import names
from gearlab.classroom.rosters.given_names import is_given_name
from gearlab.classroom.rosters.groups import groups_in_title
from gearlab.classroom.rosters.non_students import has_post, why_no_student
from gearlab.classroom.rosters.pieces import EMAIL, LETTER
from gearlab.classroom.rosters.readings import Reading, RowReader
from gearlab.classroom.rosters.roster import Status
from gearlab.classroom.rosters.tables import Table
from gearlab.classroom.rosters.vocabulary import GONE, NOTE, TITLE

Verdict = tuple[Status, str]

_CLOCK_TIME = re.compile(r"\b\d\d?:\d\d\b")
_SAMPLE = 300


class Habits:
    """How the students of a table are written. A demand needs half of them, and a licence more than half."""

    def __init__(self, readings: list[Reading]) -> None:
        named = [each for each in readings[:_SAMPLE] if each.student.first_name and not why_no_student(each)]

        def share(test: Callable[[Reading], object]) -> float:
            return sum(bool(test(each)) for each in named) / max(len(named), 1)

        self.numbers = share(lambda each: each.number) >= 0.5
        self.patronymics = share(lambda each: each.student.patronymic) >= 0.5
        self.several_cells = share(lambda each: len(each.line.cells) > 1) >= 0.5
        self.known_names = share(lambda each: each.is_person or each.student.email) >= 0.5
        self.coded_groups = share(lambda each: re.search(r"\d", each.student.group)) >= 0.5
        self.initials = share(lambda each: names.is_initials(each.student.first_name)) > 0.5
        self.capitals = share(lambda each: each.written.isupper()) > 0.5
        self.small_letters = share(lambda each: each.written.islower()) > 0.5
        self.digits = share(lambda each: re.search(r"\d", str(each.student))) > 0.5


class Judge:
    """The judge of one table's rows."""

    def __init__(self, table: Table, reader: RowReader, readings: list[Reading], separator: str) -> None:
        self._table, self._reader, self._habits = table, reader, Habits(readings)
        self._width = table.header[0].width if table.header and separator == "," else 0

    def verdict(self, reading: Reading) -> Verdict:
        if reason := why_no_student(reading):
            return Status.LEFT_OUT, reason
        if not self._table.columns:
            return _outside_the_tables(reading)
        if reason := self._fault(reading):
            return Status.FAULTY, reason
        doubts = chain(
            self._of_the_rest(reading),
            self._of_contacts(reading),
            self._of_words(reading),
            self._of_order(reading),
            self._of_row(reading),
        )
        reason = next(doubts, "")
        return Status.DOUBTFUL if reason else Status.SURE, reason

    def _fault(self, reading: Reading) -> str:
        if self._width and max(reading.line.cells) >= self._width:
            return gettext("The row has more cells than the header. Put a name with a comma in quotes.")
        return reading.fault or reading.student.fault()

    def _of_the_rest(self, reading: Reading) -> Iterator[str]:
        """Doubts that come from what the row has besides the name."""
        if found := GONE.search(reading.line.text):
            yield gettext("The row says “%(words)s”.") % {"words": found[0]}
        if has_post(reading) and not reading.student.email:
            yield gettext("It may be a signature.")
        for piece in reading.beside_name:
            if LETTER.search(NOTE.sub("", piece)) or _CLOCK_TIME.search(piece) or groups_in_title(piece):
                yield gettext("“%(words)s” stands beside the name, and was not understood.") % {
                    "words": piece
                }
        if not self._table.header and _CLOCK_TIME.search(reading.line.text) and not reading.student.email:
            yield gettext("It has a time, so it may be the author of a message in a chat.")

    def _of_contacts(self, reading: Reading) -> Iterator[str]:
        group, email = reading.student.group, reading.student.email
        is_unlike = self._habits.coded_groups and not re.search(r"\d", group) and not email
        is_spoilt = EMAIL.search(group) or names.is_garbled(group) or not re.search(r"\w", group)
        if group and (is_unlike or is_spoilt or names.is_person(group)):
            yield gettext("“%(words)s” does not look like a group.") % {"words": group}
        if not email.isascii():
            yield gettext("The email has letters that are not Latin.")

    def _of_words(self, reading: Reading) -> Iterator[str]:
        # A platform has the name as its owner typed it, and the email shows that this is a person.
        is_exported = self._table.header and reading.student.email
        for word in reading.student.name.words:
            if names.mixes_alphabets(word) or not (
                (is_exported and LETTER.search(word)) or self._is_usual(word, reading)
            ):
                yield gettext("“%(words)s” does not look like a part of a name.") % {"words": word}

    def _is_usual(self, word: str, reading: Reading) -> bool:
        if self._habits.digits and self._table.header and word.isalnum():
            return True
        is_hasty = is_given_name(reading.student.first_name) or (
            self._habits.small_letters and self._table.header
        )
        return names.is_name_word(word.title() if is_hasty and reading.written.islower() else word)

    def _of_order(self, reading: Reading) -> Iterator[str]:
        """Doubts about which word of the name is which."""
        last, first, patronymic = reading.student.name
        if not patronymic and names.lacks_last_name([last, first], usual=self._habits.patronymics):
            yield gettext("The last name may be missing.")
        is_stated = self._reader.has_parts or self._reader.stated_order is not None
        if names.is_reversed(reading.student.name) and (is_stated or names.is_initials(last)):
            yield gettext("The last name and the first name may be the other way round.")
        if not (self._reader.has_parts or names.are_given_names(first)):
            yield gettext("It is not clear which words are the last name, the first name and the patronymic.")

    def _of_row(self, reading: Reading) -> Iterator[str]:
        """Doubts that come from the neighbours. An email or a group of the row's own outweighs them."""
        student, habits = reading.student, self._habits
        if student.email or (student.group and (reading.is_person or self._table.header)):
            return
        if habits.numbers and not reading.number:
            yield gettext("The other rows are numbered, and this one is not.")
        if not (habits.numbers and reading.number) and self._is_unlike_the_others(reading):
            yield gettext("It is not written like the other students.")
        # Greetings and titles stand at the ends of a pasted list.
        is_inside = self._table.lines[0].number < reading.line.number < self._table.lines[-1].number
        has_support = (
            is_inside
            or reading.number
            or len(reading.line.cells) > 1
            or names.is_family_name(student.last_name)
        )
        is_listed = self._table.header or (habits.known_names and has_support)
        if not (is_listed or reading.is_person or is_given_name(student.first_name)):
            yield gettext("The list has no header, and this may not be a name.")

    def _is_unlike_the_others(self, reading: Reading) -> bool:
        student, habits = reading.student, self._habits
        # Officials sign as “Марія ПРИКЛАДЕНКО”.
        is_first_name_first = reading.written.startswith(student.first_name)
        if (
            is_first_name_first
            and student.last_name.isupper()
            and not (self._table.header or habits.capitals)
        ):
            return True
        if names.is_initials(student.first_name):
            return not habits.initials
        if reading.is_person:
            return is_first_name_first and habits.patronymics and not student.patronymic
        if TITLE.search(reading.written):
            return True
        is_alone = habits.several_cells and len(reading.line.cells) == 1
        return is_alone or habits.patronymics or (reading.written.isupper() and not habits.capitals)


def _outside_the_tables(reading: Reading) -> Verdict:
    if reading.has_stray_name or (
        reading.student.first_name and (reading.is_person or reading.student.email)
    ):
        return Status.DOUBTFUL, gettext("It looks like a person, but stands outside the table.")
    return Status.LEFT_OUT, gettext("Text outside the table.")
