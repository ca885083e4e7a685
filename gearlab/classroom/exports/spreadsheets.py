"""The gradebook as a CSV or XLSX file, in the active language."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from django.utils.translation import gettext
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from gearlab.classroom.exports.gradebook import Gradebook, GradebookRow
from gearlab.classroom.submissions.models import State
from gearlab.classroom.submissions.templatetags.scores import score
from gearlab.runtime.languages import language

Cell = str | Decimal | None

# A line break would split a row for Moodle, and XML cannot hold most of the others.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]+")
_STARTS_A_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
# A spreadsheet set for the other separator would begin a new cell here, whatever the quotes.
_FORMULA_AFTER_SEPARATOR = re.compile(r'([,;][\s"]*)(?=[=+\-@])')
_PERSONAL_WIDTHS = (20, 20, 30, 20, 12)
_RESULT_WIDTH = 24


def as_csv(gradebook: Gradebook) -> bytes:
    """The gradebook as CSV.

    Where the decimal mark is a comma, Excel expects semicolons. A `sep=` line would cancel the BOM.
    """
    content = io.BytesIO()
    text = io.TextIOWrapper(content, "utf-8-sig", newline="", write_through=True)
    writer = csv.writer(text, delimiter=";" if language().decimal_mark == "," else ",")
    written = lru_cache(maxsize=500)(_csv_cell)  # the same few scores and states fill most cells
    writer.writerows(map(written, row) for row in _rows(gradebook))
    return content.getvalue()


def as_xlsx(gradebook: Gradebook) -> bytes:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet(gettext("Gradebook"))
    rows = _rows(gradebook)
    head = [_xlsx_cell(WriteOnlyCell(sheet), title) for title in next(rows)]
    widths = [*_PERSONAL_WIDTHS, *[_RESULT_WIDTH] * (len(head) - len(_PERSONAL_WIDTHS))]
    for number, (cell, width) in enumerate(zip(head, widths, strict=True), start=1):
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = "C2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(head))}{gradebook.students.count() + 1}"
    sheet.append(head)
    for row in rows:
        sheet.append([_xlsx_cell(WriteOnlyCell(sheet), value) for value in row])
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


class FileFormat(NamedTuple):
    """A format of the gradebook: its writer and its media type."""

    write: Callable[[Gradebook], bytes]
    media_type: str


FORMATS = {
    "csv": FileFormat(as_csv, "text/csv; charset=utf-8"),
    "xlsx": FileFormat(as_xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}


def _rows(gradebook: Gradebook) -> Iterator[list[Cell]]:
    """The header, then a row for each student.

    Students with no email come first, where such a row stops Moodle's import. Further down, Moodle would give
    its scores to the student of the row above.
    """
    # It comes last, so that the other columns keep their places.
    patronymics = gradebook.students.exclude(student__patronymic="").exists()
    yield [*_head(gradebook), *([gettext("Patronymic")] if patronymics else [])]
    standing = cache(_standing)
    for line in gradebook.all_lines():
        scores = [result.score for result in line.results]
        yield [
            *_person(line),
            *scores,
            line.total,
            *(standing(each.state, each.late, each.out_of) for each in line.results),
            *_defences(gradebook, line),
            *([line.enrolment.student.patronymic] if patronymics else []),
        ]


def _head(gradebook: Gradebook) -> list[Cell]:
    titles = _told_apart([str(assignment) for assignment in gradebook.assignments])
    tops = [assignment.top_score for assignment in gradebook.assignments]
    scored = zip([*titles, gettext("Total")], [*tops, gradebook.top_total], strict=True)
    return [
        *(gettext("Last name"), gettext("First name"), gettext("Email address"), gettext("Login")),
        gettext("Group"),
        *(_out_of(title, top) for title, top in scored),
        *(gettext("%(title)s: state") % {"title": title} for title in titles),
        *_defence_head(gradebook, titles),
    ]


def _out_of(title: str, top: Decimal) -> str:
    return gettext("%(title)s (out of %(top)s)") % {"title": title, "top": score(top)}


def _defence_head(gradebook: Gradebook, titles: list[str]) -> list[Cell]:
    """These columns come last, so that the others keep their places. A course with no defence has none."""
    head: list[Cell] = [
        _out_of(gettext("%(title)s: defence") % {"title": title}, assignment.defence_points)
        for title, assignment in zip(titles, gradebook.assignments, strict=True)
        if assignment.defence_points
    ]
    total = _out_of(gettext("Total with defences"), gradebook.top_total_with_defences)
    return head and [*head, total, gettext("Remarks on defences")]


def _defences(gradebook: Gradebook, line: GradebookRow) -> list[Cell]:
    if not gradebook.defended:
        return []
    remarks = (
        f"{assignment}: {_given_out_of(points.top_score)}"
        for assignment, points in zip(gradebook.defended, line.defences, strict=True)
        if points and points.top_score != assignment.defence_points
    )
    scores = [points.score if points else None for points in line.defences]
    return [*scores, line.total_with_defences, "; ".join(remarks)]


def _told_apart(titles: list[str]) -> list[str]:
    counts = Counter(titles)
    return [f"{place}. {title}" if counts[title] > 1 else title for place, title in enumerate(titles, 1)]


def _person(line: GradebookRow) -> list[Cell]:
    student, group = line.enrolment.student, line.enrolment.group
    return [student.last_name, student.first_name, student.email, student.login, group.name if group else ""]


def _standing(state: State | None, late: bool, out_of: Decimal | None) -> str:
    words = [str(state.label) if state else gettext("Not started")]
    if late:
        words.append(gettext("Late").lower())
    if out_of:
        words.append(_given_out_of(out_of))
    return ", ".join(words)


def _given_out_of(top: Decimal) -> str:
    return gettext("scored out of %(top)s") % {"top": score(top)}


def _csv_cell(value: Cell) -> str:
    if not isinstance(value, str):
        return "" if value is None else score(value)
    text = _FORMULA_AFTER_SEPARATOR.sub(r"\1'", _one_line(value))
    return f"'{text}" if text.startswith(_STARTS_A_FORMULA) else text


def _xlsx_cell(cell: SheetCell, value: Cell) -> SheetCell:
    if not isinstance(value, str):
        cell.value = value
    elif text := _one_line(value):
        cell.value = text
        cell.data_type = "s"  # openpyxl takes "=1+1" for a formula, and "#N/A" for an error
        if text.startswith(_STARTS_A_FORMULA):
            cell.quotePrefix = True  # and so would Excel, once the cell is edited
    return cell


def _one_line(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text).strip()
