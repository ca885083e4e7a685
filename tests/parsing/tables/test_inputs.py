from datetime import date

import pytest
from django.utils import translation

from calculations import RefusedError
from calculations.worm.lab import WORM_LAB
from gearlab.parsing.records import calculate_typed
from gearlab.parsing.tables.inputs import read_records
from tests.support.sheets import named
from tests.support.tables import as_text, as_workbook, with_shared_strings, with_sheet_edited

HEADER = ["z1", "z2", "da1", "da2", "b2"]
NUMBERS = [2, 50, 57.95, 208, 43]
READ = {"z1": 2, "z2": 50, "da1": [57.95], "da2": [208], "b2": [43]}


def read(content):
    return read_records(content.encode() if isinstance(content, str) else content, WORM_LAB)


def refusal_of(record):
    with pytest.raises(RefusedError) as refusal:
        calculate_typed(WORM_LAB, record)
    return str(refusal.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize(("separator", "ending"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), (";", "\r\r\n")])
def test_any_encoding_separator_and_line_end(encoding, separator, ending):
    rows = [
        ["Виміри; група ПМ-21, осінь"],
        [],
        ["", "Студент", "Z1", "", "z2", "dа1, мм", "DA2 (mm)", "b2"],
        ["", "", ""],
        ["", "Ґудзь Її", 2, "", 50, "57,95", "208", " 43 "],
    ]
    (record,) = read(as_text(rows, separator, ending).encode(encoding))
    assert (record.row, record) == (5, {**READ, "student": "Ґудзь Її"})


def test_a_lone_cyrillic_letter_in_a_heading():
    assert read("z1;z2;dа1;da2;b2\n2;50;57,95;208;43".encode("cp1251")) == [READ]


def test_a_workbook_as_excel_writes_it():
    strings = ["<t>z1</t>", "<r><t>d</t></r><r><rPr/><t>a1</t></r><rPh><t>x</t></rPh>", "<t>student</t>"]
    strings += ["<t>Sample_x000D_ One</t>"]
    cells = [
        ['t="s"><v>0', 't="s"><v>1', 't="s"><v>2'],
        ["><v>2", 's="1"><v>57.950000000000003', 't="s"><v>3'],
    ]
    rows = "".join("<row>" + "".join(f"<c {cell}</v></c>" for cell in row) + "</row>" for row in cells)
    assert read(with_shared_strings(rows, strings)) == [{"z1": 2, "da1": [57.95], "student": "Sample\r One"}]


def test_the_western_code_page():
    content = as_text([[*HEADER, "student"], [*NUMBERS, "Zoë Müller"]]).encode("cp1252")
    assert read(content) == [{**READ, "student": "Zoë Müller"}]


@pytest.mark.parametrize(
    "text",
    [
        "z1;z2;da1;da2;b2\n-;-;-;-;-\n2;50;57,95;208;43",
        "sep=:\nz1:z2:da1:da2:b2\n2:50:57,95:208:43",
        '"sep=;"\r\nz1;z2;da1;da2;b2\r\n2;50;57,95;208;43\r\n\x1a',
        'z1, z2, da1, da2, b2\n2, 50, "57,95", 208, 43,\n',
        "z1;z2;da1, см;da2 [m];b2_mm\n2;50;5,795;0,208;43",
        "z1;z2;da1, см;da2;b2\n2;50;57,95 мм;208;43",
        "z1, шт;z2;da1;da2;b2\n;;см;мм;(мм)\n2;50;5,795;208;43",
        "№;z₁;z 2;d_a1 (1);da2 1, мм;b2.1;aw\n1;2;50;57,95;208;43;—",
        "# from the bench\nz1;z2;da1;da2;b2\n# first\n2;50;57,95;208;43\nz1;z2;da1;da2;b2\nBy the lab",
        'z1;z2;da1;da2;b2\n="2";\'50;57,95;208;43',
    ],
)
def test_layouts_and_headings(text):
    assert read(text) == [READ]


def test_readings_in_several_columns_or_one():
    (record,) = read('da1_1;da1_2, см;da1_3;da2;da2;b2\n57,95;5,79;;208;207,9;"43; 43,1"')
    assert record == {"da1": [57.95, 57.9], "da2": [208, 207.9], "b2": [43, 43.1]}


def test_a_column_may_be_headed_by_its_label():
    assert read("Caliper step (mm),Група\n0.1,ПМ-21") == [{"resolution": 0.1, "group": "ПМ-21"}]


@pytest.mark.parametrize(
    ("text", "language", "meaning"),
    [
        ("da2\tb2\n1,450\t43,5", "en", 1.45),
        ("da2\tb2\n1,450\t43.5", "uk", 1450),
        ("da2\tb2\n1,450\t43,5\n1,208.5\t43", "en", 1450),
        ("da2\tb2\n1,450\t43", "uk", 1.45),
        ("da2;b2\n1,450;43", "en", 1.45),
        ("da2;b2\n1.450;43", "uk", 1.45),
    ],
)
def test_the_other_cells_settle_a_comma(text, language, meaning):
    with translation.override(language):
        assert read(text)[0]["da2"] == [meaning]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ("58\t1,450\t43", "da2: “1,450” can be read in two ways"),
        ("57.9\t1,450\t43,5", "da2: “1,450” can be read in two ways"),
        ("57,9\t1.450\t43", "da2: “1.450” can be read in two ways. Write 1,450 or 1450."),
        ("12.Тра\t208\t43", "da1: The spreadsheet has turned this into a date"),
        ("12.05.2026\t208\t43", "da1: The spreadsheet has turned this into a date"),
        ("58\t\t43", "da2: This value is required."),
    ],
)
def test_a_doubtful_cell_refuses_its_row(cells, cause):
    assert cause in refusal_of(read("\t".join(HEADER) + f"\n2\t50\t{cells}")[0])


@pytest.mark.parametrize("end", ["", ",aw", ",,"])
def test_an_unquoted_decimal_comma_is_noticed(end):
    commas = "," * end.count(",")
    good, split = read(f"z1,z2,da1,da2,b2{end}\n2,50,57.95,208,43{commas}\n2,50,57,95,208,43{commas}")
    assert good == READ
    assert "more cells than the header" in refusal_of(split)


def test_a_line_of_totals_is_no_input_but_a_line_with_an_error_is():
    records = read("z1;z2\n2;50\n#Н/Д;32\nРазом:;82")
    assert [record.row for record in records] == [2, 3]


def test_no_column_is_dropped_in_silence():
    first, second = read("z1;z2;da1;da2;b2;dm2;;Z1\n2;50;58;208;43;214;worn;2\n2;50;58;208;43;;;4")
    assert named(calculate_typed(WORM_LAB, first)) == [
        ("unknown-input", "dm2"),
        ("unknown-input", "column G"),
    ]
    assert "z1: This is given twice" in refusal_of(second)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("z1;da1, кг\n2;58", "da1: “кг” is not a unit"),
        ("z1 (mm);da1\n2;58", "z1: “mm” is not a unit"),
        ("z1;da1;da2\n;кг;мм\n2;58;208", "da1: “кг” is not a unit"),
        ("z1,da1, см,da2\n2,5.8,208", "“см” has a column of its own"),
        ("2;50;58;208;43", "No header was found. One row must name the columns: z1, z2, da1, da2, b2."),
        ("z1;z2\n;\n", "no rows under its header"),
        ('z1;z2\n2;50\n"2;50\n2;50', "Row 3 opens a quotation mark"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused_whole(text, cause):
    with pytest.raises(RefusedError, match=cause):
        read(text)


def test_each_shown_sheet_that_has_the_table():
    other = [HEADER, [1, 32, 37.8, 100.8, 28]]
    table = [["Bench 3"], [], ["z1", "z2", "da1, см", "da2", "b2"], [2, "50", 5.795, 208, 43]]
    record, last = read(
        as_workbook([["z1", "starts"], ["z2", "teeth"]], other, [HEADER], table, other, hidden=[1])
    )
    assert (record.row, record, last.sheet) == (4, READ, "Sheet 5")


def test_merged_titles_headings_and_cells():
    rows = [
        ["Bench 3"],
        ["group", "z1", "da1", None, "ground"],
        [None, None, 1, 2],
        [21, 2, 57.95, 58, True],
        [None, 1, 37.8, None, False],
    ]
    assert read(as_workbook(rows, merged=["A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "A4:A5"])) == [
        {"group": 21, "z1": 2, "da1": [57.95, 58], "ground": "TRUE"},
        {"group": 21, "z1": 1, "da1": [37.8], "ground": "FALSE"},
    ]


def test_a_formula_gives_its_saved_result():
    workbook = as_workbook([HEADER, [2, "=0.1*500", 57.95, 208, 43]])
    assert "z2: The formula in cell B2 has no saved result" in refusal_of(read(workbook)[0])
    zero = with_sheet_edited(workbook, b"</f>", b"</f><v>0</v>")
    assert "has no saved result" in refusal_of(read(zero)[0])
    assert read(with_sheet_edited(workbook, b"</f>", b"</f><v>50.000000000000007</v>")) == [READ]


@pytest.mark.parametrize(
    ("cell", "cause"), [(date(2026, 5, 12), "into a date"), ("#DIV/0!", "F2 holds the error #DIV/0!")]
)
def test_a_spoilt_cell_matters_only_where_it_is_wanted(cell, cause):
    spoilt, dated = read(as_workbook([[*HEADER, "p", "when"], [*NUMBERS, cell], [*NUMBERS, None, cell]]))
    assert cause in refusal_of(spoilt)
    assert calculate_typed(WORM_LAB, dated).values["m"] == 4
