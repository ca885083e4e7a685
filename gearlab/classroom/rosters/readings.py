"""Reading one row of a table as a student, before anything is decided about it."""

import re
from dataclasses import dataclass
from functools import cached_property

from gearlab.classroom.rosters import groups, names
from gearlab.classroom.rosters.given_names import is_given_name
from gearlab.classroom.rosters.headings import NAME_PARTS, WHOLE_NAMES, ColumnKind
from gearlab.classroom.rosters.names import Name
from gearlab.classroom.rosters.pieces import EMAIL, NUMBER, Pieces, leftovers, name_part, take_apart
from gearlab.classroom.rosters.sheets import UNREADABLE, Line
from gearlab.classroom.rosters.students import Student, is_email
from gearlab.classroom.rosters.tables import Table
from gearlab.parsing.tables.notation import is_missing_value

_CONTACTS = (ColumnKind.EMAIL, ColumnKind.GROUP, ColumnKind.EMAIL_OR_GROUP)


@dataclass(frozen=True)
class Reading:
    """A row as its columns say that it should be read.

    `written` is the text of its name's cells, and `opening` is its text up to the end of those. `number` is
    its place in the list. `beside_name` and `elsewhere` are the unused pieces of the name's cells and of the
    others.
    """

    line: Line
    student: Student
    written: str
    opening: str
    number: str
    role: str
    fault: str
    beside_name: list[str]
    elsewhere: list[str]
    repeats_header: bool
    # Its name's cell is merged with the one above.
    continues_above: bool
    # It is one cell, to the right of all the columns that are used.
    is_in_the_margin: bool

    @cached_property
    def is_person(self) -> bool:
        return names.is_person(str(self.student))

    @property
    def has_stray_name(self) -> bool:
        """Whether any cell has a person's name, as in a row that has slipped by a column."""
        return any(names.is_person(take_apart(text).name) for text in self.line.cells.values())


class RowReader:
    """A reader of the rows of one table. `family_first` is the order of a whole name, if that is known."""

    def __init__(self, table: Table, family_first: bool | None) -> None:
        self._places = {kind: table.places(kind) for kind in ColumnKind}
        self._header, self._is_text = [line.cells for line in table.header], not table.columns
        self.has_parts = all(self._places[kind] for kind in NAME_PARTS[:2])
        self.name_places = table.places(*(NAME_PARTS if self.has_parts else (*WHOLE_NAMES, *NAME_PARTS)))
        self._contact_places = table.places(*_CONTACTS)
        self._last_place = max((column.place for column in table.columns if column.is_used), default=0)
        headed = [kind is ColumnKind.LAST_FIRST for kind in WHOLE_NAMES[:2] if self._places[kind]]
        self.stated_order = next(iter(headed), None) if family_first is None else family_first
        self._usual_order = names.family_comes_first(self._pieces(line).name for line in table.lines[:200])

    def read(self, line: Line) -> Reading:
        pieces = self._pieces(line)
        last, first, patronymic = self._name(line, pieces)
        email, group = (self._email(line) or pieces.email).lower(), self._group(line) or pieces.group
        student = Student(line.number, last, first, email, group, patronymic)
        written = self._name_cells(line)
        contacts = [_filled(line, place) for place in self._contact_places]
        unused = leftovers([*contacts, *written], [*student.details.values(), pieces.number])
        faults = (line.faults.get(place) for place in (*self.name_places, *self._contact_places))
        return Reading(
            line,
            student,
            " ".join(written),
            self._opening(line),
            self._number(line) or pieces.number,
            " ".join(self._texts(line, ColumnKind.ROLE)),
            next(filter(None, faults), ""),
            beside_name=[run for runs in unused[len(contacts) :] for run in runs],
            elsewhere=[run for runs in unused[: len(contacts)] for run in runs],
            repeats_header=line.cells in self._header,
            continues_above=not line.merged.keys().isdisjoint(self.name_places),
            is_in_the_margin=self._is_in_the_margin(line),
        )

    def _number(self, line: Line) -> str:
        # A formula that numbers the rows may have no saved result.
        if not line.faults.keys().isdisjoint(self._places[ColumnKind.NUMBER]):
            return "0"
        return next(filter(NUMBER.fullmatch, self._texts(line, ColumnKind.NUMBER)), "").rstrip(".)")

    def _opening(self, line: Line) -> str:
        end = max(self.name_places, default=max(line.cells))
        return " ".join(text for place, text in line.cells.items() if place <= end) or line.text

    def _is_in_the_margin(self, line: Line) -> bool:
        is_beyond = self.name_places and len(line.cells) == 1 and min(line.cells) > self._last_place
        return bool(is_beyond) and not names.is_person(line.text)

    def _texts(self, line: Line, *kinds: ColumnKind) -> list[str]:
        return [text for kind in kinds for place in self._places[kind] if (text := _filled(line, place))]

    def _name_cells(self, line: Line) -> list[str]:
        places = line.cells if self._is_text else self.name_places
        return [text for place in places if (text := _filled(line, place))]

    def _pieces(self, line: Line) -> Pieces:
        return take_apart(", ".join(self._name_cells(line)))

    def _name(self, line: Line, pieces: Pieces) -> Name:
        if self.has_parts:
            last, first, patronymic = (name_part(" ".join(self._texts(line, kind))) for kind in NAME_PARTS)
            # A whole name is sometimes typed into the first of the columns.
            if last and first and not (len(last.split()) > 2 and names.is_person(last)):
                return names.with_given_names(last, first, patronymic)
        return names.split_name(pieces.name, family_first=self._order_of(pieces.name))

    def _order_of(self, name: str) -> bool:
        if self.stated_order is not None:
            return self.stated_order
        words = name.split()
        # In “Богдан Іван Петрович” the first word is a last name, and the list's order must decide.
        if len(words) > 2 and names.is_patronymic(words[-1]) and is_given_name(words[0]):
            return self._usual_order
        own = names.own_order(name)
        return self._usual_order if own is None else own

    def _email(self, line: Line) -> str:
        for written in self._texts(line, ColumnKind.EMAIL):
            found = EMAIL.findall(written)
            if found and (len(found) > 1 or re.search(r"^mailto:|[<,;(]", written)):
                return str(found[0])
            if self._header or "@" in written:
                return written.rstrip(".")
        either = (take_apart(text).email for text in self._texts(line, ColumnKind.EMAIL_OR_GROUP))
        return next(filter(None, either), "") or next(
            filter(is_email, self._texts(line, ColumnKind.LOGIN)), ""
        )

    def _group(self, line: Line) -> str:
        merged = [line.merged[place] for place in self._places[ColumnKind.GROUP] if place in line.merged]
        for written in (*self._texts(line, ColumnKind.GROUP), *merged):
            if self._header or re.search(r"\d", written):
                return groups.first_group(written if self._header else groups.code_of(written))
        either = (take_apart(text).group for text in self._texts(line, ColumnKind.EMAIL_OR_GROUP))
        return next(filter(None, either), "")


def _filled(line: Line, place: int) -> str:
    text = line.cells.get(place, "")
    return "" if text == UNREADABLE or is_missing_value(text) else text
