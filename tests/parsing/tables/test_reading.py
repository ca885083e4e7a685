"""Every sheet and table of a file is given, with what is hidden, merged or unreadable in it."""

import io

import docx
import pytest
from openpyxl import Workbook

from calculations import RefusedError
from gearlab.parsing.tables.cells import AS_DATE, excel_format
from gearlab.parsing.tables.reading import read_worksheets
from gearlab.parsing.tables.worksheets import Kind, Merge
from gearlab.runtime.languages import plain
from tests.support.tables import SAMPLES, as_ods, as_workbook, with_part_edited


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


@pytest.mark.parametrize("name", ["features.xlsx", "features.xls", "features.ods"])
def test_a_workbook_reads_the_same_in_every_format(name):
    first, old = read_worksheets((SAMPLES / name).read_bytes())
    cells = cells_of(first.rows)
    assert plain(cells[4].pop(3).reason) == "Cell D4 holds the error #DIV/0!."
    assert cells[5].pop(3) in ("TRUE", 1)  # LibreOffice has made it a number in the ODS
    assert cells == {
        1: {0: "Список"},
        2: {0: "Ім'я", 2: "Номер", 3: "Дата", 4: "Частка"},
        3: {0: "Ґудзь  Її", 1: "x", 2: "001234", 3: AS_DATE, 4: "12.5%"},
        4: {0: "Two", 1: "y", 2: 6},
        5: {0: "Hidden", 2: 57.95},
        7: {0: 7, 1: 7, 2: 7},
        8: {0: 7, 1: 7, 2: 7},
    }
    assert (first.name, first.hidden, first.hidden_rows, first.hidden_columns) == ("ПМ-21", False, {5}, {1})
    assert first.merges == (Merge(1, 0, 1, 4), Merge(2, 0, 2, 1))
    assert (old.name, old.hidden, cells_of(old.rows)) == ("Old", True, {2: {1: "Three"}})


def test_a_document_reads_the_same_in_every_format():
    word, other = (read_worksheets((SAMPLES / f"manual-table.{end}").read_bytes()) for end in ("docx", "odt"))
    assert word == other
    assert [each.kind for each in word] == [Kind.PARAGRAPHS, Kind.TABLE, Kind.PARAGRAPHS]
    assert word[1].rows[2].cells == {0: "1", 1: "Число витків черв'яка", 2: "z1", 3: "1"}


def test_tracked_changes_content_controls_and_equations_are_read_as_shown():
    paragraph = (
        "<w:p><w:del><w:r><w:delText>Old</w:delText></w:r></w:del><w:ins><w:r><w:t>New </w:t></w:r></w:ins>"
        "<w:sdt><w:sdtContent><w:r><w:t>name </w:t></w:r></w:sdtContent></w:sdt>"
        "<m:oMath><m:r><m:t>d</m:t></m:r><m:r><m:t>a1</m:t></m:r></m:oMath></w:p>"
    )
    content = with_body(paragraph)
    assert read_worksheets(content)[0].rows[0].cells == {0: "New name da1"}


def test_an_ods_formula_with_no_result_is_named():
    row = '<table:table-row><table:table-cell/><table:table-cell table:formula="of:=1"/></table:table-row>'
    assert "cell B1 has no saved result" in plain(read_worksheets(as_ods(row))[0].rows[0].cells[1].reason)


def repeated(rows, columns, text="<text:p>x</text:p>"):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}">{text}</table:table-cell>'
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'


def test_repeated_empty_cells_are_only_counted():
    (sheet,) = read_worksheets(as_ods(repeated(10**9, 10**9, "") + repeated(1, 2)))
    assert cells_of(sheet.rows) == {10**9 + 1: {0: "x", 1: "x"}}


def locked_xls():
    """A FILEPASS record, in the place of the record that follows the workbook's first."""
    content = (SAMPLES / "features.xls").read_bytes()
    return content.replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x00\x00", 1)


def with_body(paragraphs):
    return with_part_edited(
        saved(docx.Document()), "word/document.xml", b"<w:body>", f"<w:body>{paragraphs}".encode()
    )


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: as_ods(repeated(10**9, 1)), "10000 rows"),
        (lambda: as_ods(repeated(1, 10**9)), "500 columns"),
        (lambda: as_ods(repeated(9000, 400)), "500000 filled cells"),
        (lambda: as_ods(" " * 41 * 2**20), "unpacks to more than 40 MB"),
        (lambda: as_ods("<table:table-row/>" * 600_001), "too large for its format"),
        (lambda: as_ods("<table:table-row>"), "damaged"),
        (lambda: as_ods("", manifest="<manifest:encryption-data/>"), "password"),
        (lambda: with_body("<w:p/>" * 600_001), "too large for its format"),
        (lambda: with_body("<w:tbl/>" * 201), "200 sheets or tables"),
        (lambda: with_body("<w:p>"), "damaged"),
        (locked_xls, "password"),
        (lambda: (SAMPLES / "features.xls").read_bytes()[:3000], "damaged"),
    ],
)
def test_what_is_too_large_locked_or_damaged_is_refused(make, cause):
    with pytest.raises(RefusedError, match=cause):
        read_worksheets(make())
