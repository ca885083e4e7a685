"""Every sheet and table of a file is given, with what is hidden, merged or unreadable in it."""

import io

import docx
import pytest
from openpyxl import Workbook

from gearlab.parsing.tables.cells import AS_DATE, excel_format
from gearlab.parsing.tables.reading import read_worksheets
from gearlab.parsing.tables.worksheets import Kind, Merge
from tests.support.tables import as_workbook


def saved(book):
    book.save(content := io.BytesIO())
    return content.getvalue()


def cells_of(rows):
    return {row.number: row.cells for row in rows}


def test_what_a_workbook_hides_is_given_and_marked():
    book = Workbook()
    for row in (["Name", None, "Mark"], ["One", "x", 5], ["Two", "y", 4]):
        book.active.append(row)
    book.active.merge_cells("A1:B1")
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["B"].hidden = True
    book.create_sheet("Empty")
    book.create_sheet("Old").sheet_state = "hidden"
    book["Old"]["B2"] = "Three"
    first, old = read_worksheets(saved(book))
    assert (first.hidden, first.hidden_rows, first.hidden_columns) == (False, {3}, {1})
    assert first.merges == (Merge(1, 0, 1, 1),)
    assert first.unmerged()[0].cells == {0: "Name", 1: "Name", 2: "Mark"}
    assert first.rows[0].cells == {0: "Name", 2: "Mark"}
    assert (old.name, old.hidden, cells_of(old.rows)) == ("Old", True, {2: {1: "Three"}})


def test_a_sheet_that_is_too_large_does_not_spoil_the_others():
    small, large = read_worksheets(as_workbook([["One"]], [[None] * 500 + ["Two"]]))
    assert (cells_of(small.rows), small.fault) == ({1: {0: "One"}}, None)
    assert (large.name, large.rows, bool(large.fault)) == ("Sheet 2", [], True)


@pytest.mark.parametrize(
    ("number", "code", "value", "shown"),
    [
        (164, "000000", 1234, "001234"),
        (164, "000000", 12345678, 12345678),
        (164, "000000", 57.95, 57.95),
        (164, r"00\-000", 1234, "01-234"),
        (164, "[$-422]000;@", 7, "007"),
        (164, '0.00" mm"', 58, 58),
        (164, r"0.0\ \m\m", 58, 58),
        (164, "[Red]0.00E+00", 58, 58),
        (164, "[$-422]General", 58, 58),
        (164, "#,##0.00\\ [$грн.-422];[Red]-0", 58, 58),
        (164, "0.0%", 0.125, "12.5%"),
        (9, None, 0.07, "7%"),
        (164, '[$-422]d\\ mmmm\\ yyyy" р."', 46154, AS_DATE),
        (164, "[$-F800]dddd", 46154, AS_DATE),
        (164, "[h]:mm", 0.5, AS_DATE),
        *((number, None, 46154, AS_DATE) for number in (14, 22, 27, 36, 45, 50, 58, 71, 81)),
        *((number, None, 46154, 46154) for number in (0, 2, 37, 44, 48, 49, 59)),
    ],
)
def test_a_number_is_what_its_format_shows(number, code, value, shown):
    assert excel_format(number, code).cell(float(value)) == shown


def test_a_document_gives_its_tables_and_the_text_between():
    document = docx.Document()
    document.add_paragraph("Group 21")
    table = document.add_table(3, 3)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Name"
    table.cell(1, 2).merge(table.cell(2, 2)).text = "21"
    table.cell(2, 0).text = "One"
    table.cell(2, 1).add_table(1, 1).cell(0, 0).text = "Inner"
    document.add_paragraph("Two\t\t22\nThree")
    title, outer, inner, end = read_worksheets(saved(document))
    assert (title.kind, cells_of(title.rows)) == (Kind.PARAGRAPHS, {1: {0: "Group 21"}})
    assert cells_of(outer.rows) == {1: {0: "Name"}, 2: {2: "21"}, 3: {0: "One"}}
    assert outer.merges == (Merge(1, 0, 1, 1), Merge(2, 2, 3, 2))
    assert (inner.name, cells_of(inner.rows)) == ("2", {1: {0: "Inner"}})
    assert cells_of(end.rows) == {1: {0: "Two", 1: "22"}, 2: {0: "Three"}}
