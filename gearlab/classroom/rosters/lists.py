"""Reading a class list, as a learning platform exports it or a dean's office types it."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext

from calculations.text import Text
from gearlab.classroom.rosters.doubts import Judge
from gearlab.classroom.rosters.groups import NAMED
from gearlab.classroom.rosters.headings import NAMES, ColumnKind
from gearlab.classroom.rosters.names import is_person
from gearlab.classroom.rosters.non_students import may_be_title
from gearlab.classroom.rosters.readings import Reading, RowReader
from gearlab.classroom.rosters.repeats import Repeats
from gearlab.classroom.rosters.roster import Corrections, Entry, ReadSheet, Roster, Status
from gearlab.classroom.rosters.sections import Sections
from gearlab.classroom.rosters.sheets import Line, Sheet
from gearlab.classroom.rosters.stacked import turned, unstacked
from gearlab.classroom.rosters.students import Student
from gearlab.classroom.rosters.tables import Table, tables_under_headers, tables_without_header
from gearlab.classroom.rosters.vocabulary import GONE
from gearlab.parsing.tables import grid
from gearlab.parsing.tables.worksheets import Kind


def read_roster(sheets: list[Sheet], corrections: Corrections | None = None) -> Roster:
    """Read a class list. Raises `RefusedError` if it is empty or too long."""
    if not sheets:
        raise grid.refusal(Text("The list has no students."))
    reader = _ListReader(sheets, corrections or Corrections())
    roster = Roster([reader.read(str(place), sheet) for place, sheet in enumerate(sheets)])
    if len(roster.students) > grid.MOST_ROWS:
        raise grid.too_many_rows()
    return roster


class _ListReader:
    """A reader of a list's sheets, in order. In a document, a title holds for the tables after it."""

    def __init__(self, sheets: list[Sheet], corrections: Corrections) -> None:
        self._corrections, self._has_several = corrections, len(sheets) > 1
        self._has_tables = any(sheet.kind == Kind.TABLE for sheet in sheets)
        self._sections, self._repeats = Sections(), Repeats()
        self._room = grid.MOST_ROWS + grid.MOST_TITLE_ROWS

    def read(self, key: str, sheet: Sheet) -> ReadSheet:
        chosen = self._corrections.sheets.get(key)
        if reason := sheet.fault or _unchosen(sheet, chosen):
            return ReadSheet(key, sheet, reason=reason)
        if sheet.kind == Kind.SHEET:
            self._sections = Sections.of_sheet(sheet.name)
        sheet, tables = self._tables(sheet)
        self._room -= sum(len(table.lines) for table in tables)
        if self._room < 0:
            raise grid.too_many_rows()
        for place, table in enumerate(tables):
            self._correct_columns(table, f"{key}-{place}")
        entries = [entry for table in tables for entry in self._entries(key, sheet, table)]
        if (
            chosen is None
            and self._has_several
            and sheet.kind == Kind.SHEET
            and not _has_students(tables, entries)
        ):
            return ReadSheet(key, sheet, reason=gettext("No students were found on it."))
        return ReadSheet(key, sheet, [column for table in tables for column in table.columns], entries)

    def _tables(self, sheet: Sheet) -> tuple[Sheet, list[Table]]:
        sheet = replace(sheet, lines=turned(sheet.lines))
        if sheet.kind == Kind.TEXT and (lines := unstacked(sheet.lines)):
            sheet = replace(sheet, lines=lines)
        elif tables := tables_under_headers(sheet):
            return sheet, tables
        if sheet.kind == Kind.PARAGRAPHS and self._has_tables:
            return sheet, [Table(sheet.lines)]
        return sheet, tables_without_header(sheet.lines, family_first=self._corrections.family_first)

    def _correct_columns(self, table: Table, key: str) -> None:
        for column in table.columns:
            column.key = f"{key}-{column.place}"
            if (said := self._corrections.columns.get(column.key)) == ColumnKind.UNUSED:
                column.leave_out(gettext("You chose not to use it."))
            elif said:
                column.kind, column.reason, column.doubtful = ColumnKind(said), "", False

    def _entries(self, key: str, sheet: Sheet, table: Table) -> Iterator[Entry]:
        def key_of(line: Line) -> str:
            return f"{key}-{line.number}-{table.span.start}"

        for line in table.header:
            self._sections.take(_beside_the_headings(line), table.span)
            yield Entry(
                key_of(line), line, Student(line.number, "", ""), Status.HEADING, gettext("The header.")
            )
        reader = RowReader(table, self._corrections.family_first)
        readings = [reader.read(line) for line in table.lines]
        judge = Judge(table, reader, readings, sheet.separator)
        groups = _GroupColumn(table, readings)
        if table.span.start:
            self._sections.start_again()
        for reading in readings:
            entry = Entry(key_of(reading.line), reading.line, reading.student, *judge.verdict(reading))
            if entry.status is Status.LEFT_OUT:
                entry = self._as_title(entry, reading, table.span)
            else:
                entry = self._as_student(entry, reading, table.span, groups)
            yield self._repeats.checked(self._corrected(entry), table, self._where(sheet, entry))

    def _as_title(self, entry: Entry, reading: Reading, span: range) -> Entry:
        """A row that is no student may name the group of those under it. A teacher's own row does not."""
        if "@" in reading.student.email:
            return entry
        named = self._sections.take(entry.line, span, may_be_title=may_be_title(reading))
        if not named or (len(named) > 1 and not self._sections.group(span)):
            return entry
        return replace(entry, status=Status.HEADING, reason=gettext("It names the group."))

    def _as_student(self, entry: Entry, reading: Reading, span: range, groups: "_GroupColumn") -> Entry:
        """The row with its group, its leftovers, and the doubts that come from its place in the list."""
        group, assumed = groups.of(reading, self._sections.group(span))
        takes_group = group != reading.student.group
        doubt = self._sections.doubt(int(reading.number or 0), takes_group=takes_group) or assumed
        if len(entry.line.cells) == 1 and not entry.student.first_name:
            self._sections.take(entry.line, span, may_be_title=True)
        entry = replace(
            entry,
            student=replace(entry.student, group=group),
            leftovers=(*reading.beside_name, *reading.elsewhere),
            has_left=bool(self._sections.gone or GONE.search(entry.line.text)),
        )
        if entry.line.hidden:
            return replace(entry, status=Status.LEFT_OUT, reason=gettext("It is hidden in the file."))
        if doubt and entry.status is Status.SURE:
            return replace(entry, status=Status.DOUBTFUL, reason=doubt)
        return entry

    def _corrected(self, entry: Entry) -> Entry:
        """A row that the instructor has typed is in no doubt, though it may have a fault."""
        if (details := self._corrections.rows.get(entry.key)) is None:
            return entry
        student = Student(entry.line.number, **details)
        fault = student.fault()
        return Entry(entry.key, entry.line, student, Status.FAULTY if fault else Status.SURE, fault)

    def _where(self, sheet: Sheet, entry: Entry) -> str:
        row = gettext("Row %(number)d") % {"number": entry.line.number}
        return f"{row} ({sheet.title})" if self._has_several else row


class _GroupColumn:
    """Where the rows of a table that name no group get one."""

    def __init__(self, table: Table, readings: list[Reading]) -> None:
        students = [each.student for each in readings if each.student.first_name and each.is_person]
        named = [each.group for each in students if each.group]
        self._is_filled = bool(named and table.header and table.places(ColumnKind.GROUP))
        # Merged cells, once saved as text, leave each group in its first row only.
        is_sparse = len(set(named)) == len(named) and 2 * len(named) <= len(students)
        self._is_block = (
            self._is_filled
            and is_sparse
            and bool(students[0].group)
            and not any(each.email for each in students)
        )
        self._above = ""

    def of(self, reading: Reading, in_title: str) -> tuple[str, str]:
        """The row's group, and the doubt about it."""
        if own := reading.student.group:
            self._above = own
            return own, ""
        if self._is_block:
            return self._above, gettext("The group's cell is empty, so the group above is assumed.")
        return "" if self._is_filled else in_title, ""


def _beside_the_headings(header: Line) -> Line:
    """A header may name its group in a cell of its own, or after a heading: “ПІБ (група ПМ-21)”."""
    return replace(header, cells={place: text for place, text in header.cells.items() if NAMED.search(text)})


def _unchosen(sheet: Sheet, chosen: bool | None) -> str:
    if chosen is None:
        return gettext("It is hidden in the file.") if sheet.hidden else ""
    return "" if chosen else gettext("You chose not to use it.")


def _has_students(tables: list[Table], entries: list[Entry]) -> bool:
    if any(table.header and table.places(*NAMES) for table in tables):
        return True
    return any(
        each.student.email or is_person(str(each.student))
        for each in entries
        if each.status is not Status.LEFT_OUT
    )
