import csv
import io
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations import RefusedError
from gearlab.parsing.characters import decode
from tests.support.rosters import MISREAD, flagged, read
from tests.support.sheets import DATA, load
from tests.support.tables import as_text, as_workbook

EXPECTED = load("rosters/expected.json")
SEPARATORS = {
    "canvas.csv": ",",
    "classroom.csv": ",",
    "deans-office.csv": ";",
    "excel-unicode.txt": "\t",
    "moodle-en.csv": ",",
    "moodle-uk.csv": ",",
}
SAVINGS = {
    "semicolons in 1251": lambda rows: as_text(rows, ";").encode("cp1251"),
    "tabs in bare UTF-16": lambda rows: as_text(rows, "\t", "\r").encode("utf-16-le"),
    "all quoted": lambda rows: as_text(rows, quoting=csv.QUOTE_ALL).encode("utf-16"),
    "sep line": lambda rows: ("sep=;\n" + as_text(rows, ";", "\n")).encode("utf-8-sig"),
    "workbook": lambda rows: as_workbook([["Notes"]], rows),
}
LAYOUTS = {
    "as it was": lambda rows: rows,
    "titles and margins": lambda rows: [["Деталі машин, осінь"], [], *(["", *row, ""] for row in rows), []],
    "gaps": lambda rows: [each for row in rows for each in ([f" {cell}\u00a0" for cell in row], [])],
    "columns reversed": lambda rows: [row[::-1] for row in rows],
    "other apostrophes": lambda rows: [[cell.replace("'", "’") for cell in row] for row in rows],
}


def expected(name):
    lacks = {"email": name in EXPECTED["without_email"], "group": name in EXPECTED["without_group"]}
    return [
        {key: "" if lacks.get(key) else text for key, text in each.items()} for each in EXPECTED["students"]
    ]


def students(content, **options):
    roster = read(content, **options)
    assert [(entry.text, entry.reason) for entry in flagged(roster)] == []
    return [student.as_json() for student in roster.students]


def brief(content, **options):
    return ["|".join(each.values()).rstrip("|") for each in students(content, **options)]


@pytest.mark.parametrize("name", SEPARATORS)
def test_each_sample_file(name):
    assert students((DATA / "rosters" / name).read_bytes()) == expected(name)


@pytest.mark.parametrize(("name", "right"), load("rosters/misread/expected.json").items())
def test_each_list_that_was_once_misread(name, right):
    assert ["|".join(each.values()) for each in students((MISREAD / name).read_bytes())] == right


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", SEPARATORS)
def test_each_sample_file_saved_in_other_ways(name, layout):
    text = decode((DATA / "rosters" / name).read_bytes())
    rows = LAYOUTS[layout](list(csv.reader(io.StringIO(text, newline=""), delimiter=SEPARATORS[name])))
    for saving, save in SAVINGS.items():
        assert students(save(rows)) == expected(name), saving


@pytest.mark.parametrize(
    ("text", "student"),
    [
        ("ПІБ\nЗразковий Євген Іванович", "Зразковий|Євген"),
        ("П.І.Б. студента\n1. Зразкевич Євген", "Зразкевич|Євген"),
        ("Прізвище, ім'я та по батькові\nЗразковий Є. І.", "Зразковий|Є. І."),
        ("Прізвище, ім'я, по батькові\nЗразковий Євген Іванович", "Зразковий|Євген"),
        ("Пpiзвище;Iм`я;По батькові\nЗразковий;Євген;Іванович", "Зразковий|Євген"),
        ("Студент\nЄвген Іванович Зразкевич", "Зразкевич|Євген"),
        ("Full name\nМар'яна Прикладенко", "Прикладенко|Мар'яна"),
        ("Full name\nПрикладенко Мар'яна", "Прикладенко|Мар'яна"),
        ("Student\nSample, Mary Ann", "Sample|Mary Ann"),
        ("Name\nMary Ann van der Sample", "van der Sample|Mary Ann"),
        ("Name,Surname,Student's e-mail\nMary,Sample,mailto:M@example.edu", "Sample|Mary|m@example.edu"),
        ('firstname,lastname,username,Groups\nMary,Sample,ms1,"ME-1, Team 2"', "Sample|Mary||ME-1"),
        ("Прізвище,Ім'я\nБали,Євген", "Бали|Євген"),
        ("№;ПІБ;Підпис\n#N/A;Зразковий Євген;_______\n```", "Зразковий|Євген"),
        ("Last name,First name,Role\nSample,Mary,Student\nStudent,Test,Student", "Sample|Mary"),
        ("Студенти\nГрупа:;ПМ-21\n№;ПІБ;\n-;-;-\n1;Зразковий Євген;\n;;звірено", "Зразковий|Євген||ПМ-21"),
        ("ПІБ\nДекан Євген", "Декан|Євген"),
    ],
)
def test_names_and_headings(text, student):
    assert brief(text) == [student]


def test_the_order_of_a_name_can_be_given():
    assert brief("Name\nSample Mary", family_first=True) == ["Sample|Mary"]


def test_groups_from_titles_and_no_students_from_the_rest():
    text = (
        "Список студентів групи ПМ-21\n№;ПІБ\n1;2\n1;Зразковий Євген\n2;\nВсього: 1\n"
        "Група ГМ-22\n№;ПІБ\n1;Прикладенко Мар'яна\n;Декан факультету;________"
    )
    assert brief(text) == ["Зразковий|Євген||ПМ-21", "Прикладенко|Мар'яна||ГМ-22"]


def test_a_merged_group_cell_counts_for_each_row():
    rows = [["Група", "ПІБ"], [21, "Зразковий Євген"], [None, "Прикладенко\nМар'яна"]]
    assert brief(as_workbook(rows, merged=["A2:A3"])) == ["Зразковий|Євген||21", "Прикладенко|Мар'яна||21"]


def test_test_students_staff_and_repeats_are_left_out():
    roster = read(
        b"Student;Email;Role\nSample, Mary;m@example.edu;Student\nStudent, Test;;\n"
        b"Sample, Tom;t@example.edu;Teacher\nSample, Mary;M@example.edu;Student\nSample, Ann;;"
    )
    assert [student.row for student in roster.students] == [2, 6]
    assert [entry.line.number for entry in roster.entries if entry.status == "left-out"] == [3, 4, 5]


@pytest.mark.parametrize(
    ("text", "student"),
    [
        ("1. Зразковий Євген Іванович\n2. Прикладенко Мар'яна", "Зразковий|Євген"),
        ("1\tЗразковий\tЄвген\tІванович\tПМ-21", "Зразковий|Євген||ПМ-21"),
        ("Mary Sample, m@example.edu, ME-1", "Sample|Mary|m@example.edu|ME-1"),
        ("Mary Sample <m@example.edu>", "Sample|Mary|m@example.edu"),
        ("Sample, Mary\nExample, Tom", "Sample|Mary"),
    ],
)
def test_a_list_with_no_header_is_read_by_its_cells(text, student):
    assert brief(text)[0] == student


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["Зразковий", "", ""], "needs both"),
        (["", "e@example.edu", "ПМ-21"], "name is missing"),
        (["Зразковий Євген", "e@example", ""], "not an email"),
        (["Зразковий Євген", "e e@example.edu", ""], "not an email"),
        (["Зразковий Євген", "m@example.edu", ""], "Row 3 gives this email"),
        (["????????? ?????", "", ""], "spoilt in saving"),
        (["Зразковий Євген".encode().decode("cp1251"), "", ""], "spoilt in saving"),
        (["З" * 101 + " Євген", "", ""], "at most 100"),
        (["Зразковий Євген", "", "П" * 51], "at most 50"),
        (["Зразковий Євген", "", date(2026, 11, 1)], "into a date"),
    ],
)
def test_a_bad_row_is_reported_by_its_number(row, cause):
    roster = read(as_workbook([[], ["ПІБ", "Email", "Група"], ["Sample Mary", "m@example.edu"], [], row]))
    (entry,) = flagged(roster)
    assert (entry.line.number, entry.status, len(roster.students)) == (5, "faulty", 1)
    assert cause in entry.reason


def test_an_unquoted_comma_in_a_name_is_noticed():
    (entry,) = flagged(read(b"Name,Group\nMary Ann Sample, Jr,ME-1"))
    assert "more cells than the header" in entry.reason


PIECES = [
    *'",;\t\n @<.#1',
    "ПІБ",
    "Name",
    "Surname",
    "Email",
    "Група",
    "ПМ-21",
    "Євген",
    "Іванович",
    "van",
    "РС",
]


@given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["", "ПІБ\n", "Name;Surname;Email\n"]))
def test_any_text_is_read_or_refused(pieces, header):
    with suppress(RefusedError):
        roster = read(header + "".join(pieces))
        assert all(student.last_name and student.first_name for student in roster.students)
