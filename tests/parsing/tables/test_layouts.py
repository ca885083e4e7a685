"""Tables as manuals print them and people keep them. Whatever is not used is listed."""

import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from calculations import RefusedError
from calculations.catalogue import CATALOGUE
from gearlab.parsing.records import calculate_typed
from gearlab.parsing.tables.headings import Headings
from gearlab.parsing.tables.inputs import read_records
from gearlab.runtime.languages import plain
from tests.support.tables import SAMPLES, as_text, as_workbook

FIRST = {"z1": 1, "z2": 32, "da1": [37.8], "da2": [100.8], "b2": [28]}
SECOND = {"z1": 2, "z2": 50, "da1": [58], "da2": [208], "b2": [43]}
THREE = {**FIRST, "da1": [37.8, 37.75, 37.85]}
HEADER, ONE, TWO = list(FIRST), [1, 32, 37.8, 100.8, 28], [2, 50, 58, 208, 43]


def read(content, kind="worm-lab", **options):
    return read_records(content.encode() if isinstance(content, str) else content, CATALOGUE[kind], **options)


def left_out(records, level=None):
    return [plain(each.message) for each in records.left_out if level in (None, each.level)]


@pytest.mark.parametrize(
    "name",
    [
        "manual-table.xlsx",
        "manual-table.docx",
        "manual-table.odt",
        "merged-heading-saved-as.csv",
        "own-labels-with-symbols.csv",
    ],
)
def test_a_students_own_file_gives_the_reducer(name):
    (record,) = read((SAMPLES / name).read_bytes())
    sheet = calculate_typed(CATALOGUE["worm-lab"], record)
    assert record["da1"] == ([37.8] if name.startswith("own") else [37.8, 37.75, 37.85])
    assert (sheet.verdict.code, [sheet.values[key] for key in "mqx"]) == ("standard", [3.15, 10, -1])
    assert not {"unknown-input", "left-out"} & {finding.code for finding in sheet.findings}


def test_a_textbooks_symbol_is_the_allowable_stress():
    (record,) = read((SAMPLES / "spur-textbook-symbol.csv").read_bytes(), "spur")
    sheet = calculate_typed(CATALOGUE["spur"], record)
    assert (sheet.verdict.code, sheet.values["sigma_HP"]) == ("fail", 550)


def test_every_sheet_is_read():
    content = (SAMPLES / "readings-two-sheets.xlsx").read_bytes()
    assert [(each.sheet, each["z2"]) for each in read(content)] == [("ПМ-21", 32), ("ПМ-22", 50)]
    first = read(content, only_first=True)
    assert first == [FIRST]
    assert left_out(first) == [
        "Sheet “ПМ-22”. Rows 1–2. Left out, because only the first table is used here."
    ]


@pytest.mark.parametrize(
    ("kind", "heading", "key", "unit"),
    [
        ("worm-lab", "Зовнішній діаметр черв’яка da1, см", "da1", "см"),
        ("worm-lab", "da1 – діаметр вершин (см)", "da1", "см"),
        ("worm-lab", "Діаметр (da1), мм", "da1", "мм"),
        ("worm-lab", "Діаметр, см (da1)", "da1", "см"),
        ("worm-lab", "Діаметр da1 у сантиметрах", "da1", "сантиметрах"),
        ("worm-lab", "da1 in cm", "da1", "cm"),
        ("worm-lab", "Діаметр da1, кг", "da1", "кг"),
        ("worm-lab", "da1, вимір 2", "da1", ""),
        ("worm-lab", "Ширина вінця колеса, b2", "b2", ""),
        ("worm-lab", "Кількість зубів колеса", "z2", ""),
        ("worm-lab", "Крок p, мм", "p", "мм"),
        ("spur", "Модуль зачеплення m", "m", ""),
        ("spur", "Модуль зачеплення m, мм", "m", "мм"),
        ("spur", "Крутний момент Т₁, кН·м", "T1", "кН·м"),
        ("spur", "[σH], МПа", "sigma_HP", "МПа"),
        ("spur", "Допустиме напруження [σ]F2", "sigma_FP2", ""),
        ("spur", "[σ]H max", "sigma_HPmax", ""),
        ("spur", "N1, кВт", "P1", "кВт"),
        ("spur", "N1, об/хв", "n1", "об/хв"),
        ("spur", "ω1", "n1", "rad/s"),
        ("conchoidal", "ω1", "omega1", ""),
        ("spur-design", "Передатне відношення u", "u", ""),
        ("worm", "σв, МПа", "sigma_u", "МПа"),
    ],
)
def test_a_heading_in_other_words(kind, heading, key, unit):
    column = Headings(CATALOGUE[kind]).column(heading)
    assert (column.field.key, column.unit) == (key, unit)


@pytest.mark.parametrize(
    ("kind", "heading"),
    [
        ("worm-lab", "Відхилення da1, мм"),
        ("worm-lab", "da1 (розрах.)"),
        ("worm-lab", "Δda1"),
        ("worm-lab", "Відношення z2/z1"),
        ("worm-lab", "Сума da1 та da2"),
        ("spur", "σH, МПа"),
        ("spur", "Length, m"),
        ("spur", "Ширина в мм"),
    ],
)
def test_a_heading_that_only_mentions_an_input(kind, heading):
    assert Headings(CATALOGUE[kind]).column(heading) is None


@pytest.mark.parametrize("kind", CATALOGUE)
def test_every_label_with_its_symbol_and_unit_is_known(kind):
    headings = Headings(CATALOGUE[kind])
    for key, field in CATALOGUE[kind].fields.items():
        unit = f", {field.unit}" if getattr(field, "unit", "") else ""
        assert headings.meaning(f"{plain(field.label)} {field.symbol or ''}".strip() + unit) == key


@pytest.mark.parametrize(
    ("text", "records"),
    [
        ("z1;1\nz2;32\nda1;37,8\nda2;100,8\nb2;28", [FIRST]),
        ("z1,1\nz2,32\nda1,37.8,37.75,37.85\nda2,100.8\nb2,28", [THREE]),
        ("z1\t1\t2\nz2\t32\t50\nda1\t37,8\t58\nda2\t100,8\t208\nb2\t28\t43", [FIRST, SECOND]),
        ("z1;1\nz2;32\nda1;37,8\nda2;100,8\nb2;28\n\nz1;2\nz2;50\nda1;58\nda2;208\nb2;43", [FIRST, SECOND]),
        (
            "№;Назва;Позначення;Од.;Значення\n1;Заходи;z1;шт;1\n2;Зубці;z2;—;32\nРозміри\n"
            "3;Черв'як;da1;см;3,78\n4;Колесо;da2;м;0,1008\n5;Вінець;b2;мм;28",
            [FIRST],
        ),
        ("z1;1\nz2;32\nda1;37,8\n;37,75\n;37,85\nda2;100,8\nb2;28", [THREE]),
        ("z1;z2;da1;da2;b2\n1;32;37,8;100,8;28\n;;37,75\n;;37,85\n;;58", [THREE, {"da1": [58]}]),
        ("z1;1\nz2;32\nda1;3,78;см\nda2;100,8;мм\nb2;28;мм", [FIRST]),
        (
            "Параметр;Виміри, см;;;Середнє\n;1;2;3;\nz1;;;;1\nz2;32;32;32;32\nda1;3,78;3,775;3,785;3,78\n"
            "da2;10,08;-;-;10,08\nb2;;;;2,8",
            [THREE],
        ),
        (
            "Студент;One;Two\nz1;1;2\nz2;32;50\nda1;37,8;58\nda2;100,8;208\nb2;28;43",
            [{**FIRST, "student": "One"}, {**SECOND, "student": "Two"}],
        ),
        ("Заходи;Зубці;Діаметри, см;;Вінець, мм\nz1;z2;da1;da2;b2\n1;32;3,78;10,08;28", [FIRST]),
        ("z1;z2;Діаметри;;b2\n;;da1;da2;\n;;см;мм;мм\n1;32;3,78;100,8;28", [FIRST]),
        ("z1;z2;da1;;;;da2;b2\n;;1;2;3;сер.;;\n1;32;37,8;37,75;37,85;37,8;100,8;28", [THREE]),
        ("z1;z2;da1;;;da2;b2\n1;32;37,8;37,75;37,85;100,8;28", [THREE]),
        ("z1;z2;da1 (середнє);da2;b2\n1;32;37,8;100,8;28", [FIRST]),
        ("z1;z2;da1;da2;b2\n1;2;3;4;5\n1;32;37,8;100,8;28", [FIRST]),
        (
            "z1;z2;da1;da2;b2\n1;32;37,8;100,8;28\nГрупа ПМ-22\nz2;z1;b2;da1;da2\n50;2;43;58;208",
            [FIRST, SECOND],
        ),
        ("z1;z2;da1;da2;b2;;z1;z2;da1;da2;b2\n1;32;37,8;100,8;28;;2;50;58;208;43", [FIRST, SECOND]),
        (
            "№ виміру;z1;z2;da1;da2;b2\n1;1;32;37,8;100,8;28\n2;;;37,75\n3;1;32;37,85\nСереднє;;;37,8\n"
            "1;2;50;58;208;43",
            [THREE, SECOND],
        ),
    ],
)
def test_layouts(text, records):
    found = read(text)
    assert (found, left_out(found, "warning")) == (records, [])


def test_variants_across_keep_their_numbers_and_shared_values():
    rows = [
        ["Параметр", "Варіант", None, None],
        [None, 7, 8, 9],
        ["Момент T2, кН·м", 0.5, 0.6, 0.7],
        ["u", 20, 25, 40],
        ["ω1", 100, None, 150],
    ]
    records = read(as_workbook(rows, merged=["A1:A2", "B1:D1", "B5:C5"]), "worm-design")
    assert [(each.label, each.column, each["T2"], round(each["n1"])) for each in records] == [
        ("7", "B", 500, 955),
        ("8", "C", 600, 955),
        ("9", "D", 700, 1432),
    ]


def test_a_variants_number_is_its_label():
    (record,) = read("№;Варіант;T2;u;n1\n1;12а;500;20;950", "worm-design")
    assert (record.label, record) == ("12а", {"T2": 500, "u": 20, "n1": 950})


def test_a_number_merged_across_two_inputs_is_both():
    rows = [["z1", "z2", "m", "b", "x1", "x2"], [24, 72, 3, 50, 0.5]]
    assert read(as_workbook(rows, merged=["E2:F2"]), "spur")[0]["x2"] == 0.5


def test_a_calculated_column_is_no_reading():
    records = read("Параметр;Виміряно;Розраховано\nz1;1;\nz2;32;\nda1;37,8;38\nda2;100,8;101\nb2;28;28,35")
    assert records == [FIRST]
    assert left_out(records, "warning")[0].startswith("Column C. Left out")


@pytest.mark.parametrize(
    "text",
    [
        "Виміряно;;;;;Розраховано;;\nz1;z2;da1;da2;b2;m;q;aw\n1;32;37,8;100,8;28;3,15;10;63",
        "z1;1\nz2;32\nda1;37,8\nda2;100,8\nb2;28\nРозрахункові величини\nm;3,15\naw;63",
        "Параметр;Вимір;Значення;Кількість вимірів\nz1;;1\nz2;;32\nda1;1;37,8;1\nda2;1;100,8;1\nb2;1;28;1",
    ],
)
def test_results_and_counts_beside_the_readings_are_listed_and_not_used(text):
    (record,) = read(text)
    sheet = calculate_typed(CATALOGUE["worm-lab"], record)
    assert {key: record[key] for key in record.keys() & CATALOGUE["worm-lab"].fields} == FIRST
    assert {"unknown-input", "left-out"} & {finding.code for finding in sheet.findings}


@pytest.mark.parametrize(
    "text",
    [
        "T2;u;n1\nкгс·см;;об/хв\n500;20;950",
        "T2;u;n1;Lh\nН·м;;об/хв;тис. год\n500;20;950;12",
        "Момент T2 ×10³;u;n1\n0,5;20;950",
        "Момент;T2;500\nЧисло;u;20\nЧастота;n1;950\nРесурс, тис. год;Lh;12",
        "Параметр;Значення;Одиниця\nT2;500;футофунт\nu;20\nn1;950;об/хв",
    ],
)
def test_a_unit_that_is_not_known_is_never_dropped(text):
    with pytest.raises(RefusedError, match="is not a unit"):
        read(text, "worm-design")


def test_a_second_label_with_the_same_symbol_is_no_reading():
    (record,) = read("z1;z2;da1;Діаметр за кресленням da1;da2;b2\n1;32;37,8;38;100,8;28")
    assert record == {**FIRST, "Діаметр за кресленням da1": "38"}


def test_all_that_a_workbook_does_not_give_is_listed():
    rows = [["Bench 3"], ["aw", 63], HEADER, ONE, TWO, ["Total", 82]]
    book = load_workbook(
        io.BytesIO(as_workbook(rows, [HEADER, TWO], [["Notes"]], [HEADER[:2], [1, 2]], hidden=[1]))
    )
    book.worksheets[0].row_dimensions[5].hidden = book.worksheets[0].column_dimensions["E"].hidden = True
    book.save(content := io.BytesIO())
    records = read(content.getvalue())
    assert records == [FIRST]
    assert left_out(records, "note") == [
        "Sheet “Sheet 1”. Row 1. Left out as a title or a remark.",
        "Sheet “Sheet 1”. Row 6. Left out as a total or a mean.",
    ]
    findings = calculate_typed(CATALOGUE["worm-lab"], records[0]).findings
    assert [plain(each.message)[:75] for each in findings if each.code == "left-out"] == [
        "Sheet “Sheet 1”. Column E. It is hidden, but it was read.",
        "Sheet “Sheet 1”. Row 5. Left out as hidden or filtered out.",
        "Sheet “Sheet 1”. Row 2. Left out as a title or a remark, but it seems to ho",
        "Sheet “Sheet 2”. Left out, because it is hidden.",
        "Sheet “Sheet 3”. Left out, because it has no table of inputs.",
        "Sheet “Sheet 4”. Rows 1–2. Left out, because this table does not name da1, ",
    ]


@pytest.mark.parametrize("title", ["Усі розміри в см", "aw = 63", "2 50 58 208 43"])
def test_a_title_that_changes_the_numbers_is_a_warning(title):
    assert len(left_out(read(f"{title}\nz1;z2;da1;da2;b2\n1;32;37,8;100,8;28"), "warning")) == 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("z1,1\nz2,32\nda1,37,8\nda2,100,8\nb2,28", "Row 3 has more cells"),
        (
            "z1;z1;1\nДіаметр вершин колеса;da1;100,8\nz2;z2;32\nb2;b2;28",
            "Row 2 names two inputs: da1; Діаметр вершин колеса",
        ),
        ("z1;1\nz2;32\nДіаметр da1, кг;37,8", "“кг” is not a unit"),
    ],
)
def test_a_doubtful_table_with_names_down_is_refused(text, cause):
    with pytest.raises(RefusedError, match=cause):
        read(text)


@settings(max_examples=60, derandomize=True)
@given(
    st.permutations(["z1", "z2", "m", "b", "T1"]),
    st.lists(st.lists(st.integers(11, 99), min_size=5, max_size=5), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
    st.integers(0, 2),
)
def test_a_table_reads_the_same_either_way_round(names, inputs, separator, margin):
    across = [names, *inputs]
    for rows in (across, zip(*across, strict=True)):
        text = as_text([["Title"], *([""] * margin + list(row) for row in rows)], separator)
        assert read(text, "spur") == [dict(zip(names, each, strict=True)) for each in inputs]
