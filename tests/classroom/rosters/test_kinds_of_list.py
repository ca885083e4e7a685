"""Lists as offices, platforms and chats write them. Each is read right, or the instructor is asked."""

import pytest

from tests.support.rosters import flagged, read
from tests.support.tables import as_workbook

OLENA, TARAS, IRYNA = "Зразок Олена Петрівна", "Пробний Тарас Ігорович", "Вигаданко Ірина Олегівна"
BOTH, IN_GROUP = [OLENA, TARAS], [f"{OLENA} ПМ-21", f"{TARAS} ПМ-21"]
TWO_GROUPS = [f"{OLENA} ПМ-21", f"{TARAS} ПМ-22"]
SHORT = ["Зразок Олена", "Пробний Тарас"]
WITH_EMAILS = ["Зразок Олена z@example.org", "Пробний Тарас p@example.org"]

CLEAN = {
    "an order with its preamble": (
        "МІНІСТЕРСТВО ОСВІТИ І НАУКИ УКРАЇНИ;;\nЗАТВЕРДЖУЮ;;\nДекан;М. І. Прикладенко;\nФорма № Н-5.03;;\n"
        f"Спеціальність 131 Прикладна механіка;;\n2 курс, група ПМ-21;;\n№;ПІБ;Форма\n1;{OLENA};б\n"
        f"2;{TARAS};к\n"
        ";Всього студентів: 2;\n;М. П.;\n;20.12.2026;",
        IN_GROUP,
    ),
    "a form's questions": (
        "Позначка часу,Ваше прізвище та ім'я,Вкажіть вашу групу,Ваша пошта\n"
        "01.09.2026 10:15:00,Зразок Олена,ПМ-21,z@example.org",
        ["Зразок Олена ПМ-21 z@example.org"],
    ),
    "a registry's export": (
        f"ID картки;Здобувач;Дата народження;Статус навчання;Група;ПІБ англійською\n"
        f"101;{OLENA};01.02.2007;Навчається;ПМ-21;Zrazok Olena\n"
        f"102;{TARAS};03.04.2007;Навчається;ПМ-21;Probnyi Taras",
        IN_GROUP,
    ),
    "supervisors beside students": (
        f"№;ПІБ студента;ПІБ керівника\n1;{OLENA};Прикладенко М. І.\n2;{TARAS};Тестенко Б. І.",
        BOTH,
    ),
    "a header of two lines": (
        "№;Студент;;;Група\n;Прізвище;Ім'я;По батькові;\n1;Зразок;Олена;Петрівна;ПМ-21\n"
        "2;Пробний;Тарас;Ігорович;ПМ-21",
        IN_GROUP,
    ),
    "contacts under one heading": (
        "№;ПІБ;Контакти;\n;;Телефон;Пошта\n1;Зразок Олена;0501234567;z@example.org\n"
        "2;Пробний Тарас;;p@example.org",
        WITH_EMAILS,
    ),
    "two tables with other columns": (
        f"Група ПМ-21;;\n№;ПІБ;\n1;{OLENA};\nГрупа ПМ-22;;\nПрізвище;Ім'я;По батькові\n"
        "Пробний;Тарас;Ігорович",
        TWO_GROUPS,
    ),
    "groups as headings": (f"ПМ-21;ПМ-22\n{OLENA};{TARAS}", TWO_GROUPS),
    "a group with a remark": (f"ПМ-21 (денна форма)\n1. {OLENA}\nПМ-22 (25 осіб)\n1. {TARAS}", TWO_GROUPS),
    "the group in its own column's row": (f"Група;ПІБ\nПМ-21;\n;{OLENA}\nПМ-22;\n;{TARAS}", TWO_GROUPS),
    "whole names under “Прізвище”": (f"Прізвище;Група\n{OLENA};ПМ-21\n{TARAS};ПМ-21", IN_GROUP),
    "a whole name in the first of the parts": (f"Прізвище;Ім'я\n{OLENA};\nПробний;Тарас Ігорович", BOTH),
    "first name and patronymic together": ("Зразок\tОлена Петрівна\nПробний\tТарас Ігорович", BOTH),
    "first name first": ("Олена Петрівна Зразок\nТарас Ігорович Пробний", BOTH),
    "both orders in a chat": ("Олена Зразок\nПробний Тарас", SHORT),
    "bullets": (f"• {OLENA};\n- {TARAS}.", BOTH),
    "one line": ("Зразок Олена, Пробний Тарас", SHORT),
    "a mail client's line": ("Олена Зразок <z@example.org>; Тарас Пробний <p@example.org>", WITH_EMAILS),
    "dashes and telephones": (f"1) {OLENA} - 050 123 45 67\n2) {TARAS} +380501234567", BOTH),
    "the group first": (f"ПМ-21 {OLENA}\nгр. ПМ-21 {TARAS}", IN_GROUP),
    "the group in brackets": (f"{OLENA} (ПМ-21)\n{TARAS} (ПМ-22)", TWO_GROUPS),
    "record books with no header": (f"1\t{OLENA}\tПМ2101\n2\t{TARAS}\tПМ2102", BOTH),
    "the monitor in the list": (
        f"№;ПІБ;Примітка\n1;{OLENA};староста групи\n2;{TARAS} - заст. старости;",
        BOTH,
    ),
    "a Markdown table": (
        f"| № | ПІБ | Група |\n|---|---|---|\n| 1 | {OLENA} | ПМ-21 |\n| 2 | {TARAS} | ПМ-21 |",
        IN_GROUP,
    ),
    "cells on lines, with groups": (f"№\nПІБ\nГрупа\n1\n{OLENA}\nПМ-21\n2\n{TARAS}\nПМ-22", TWO_GROUPS),
    "cells on lines, with no numbers": (f"ПІБ\nГрупа\n{OLENA}\nПМ-21\n{TARAS}\nПМ-22", TWO_GROUPS),
    "an email under each name": ("Олена Зразок\nz@example.org\nТарас Пробний\np@example.org", WITH_EMAILS),
    "Moodle's participants page": (
        "Ім'я / Прізвище\tЕлектронна пошта\tРолі\tГрупи\tОстанній вхід на курс\n"
        "Олена Зразок\tz@example.org\tСтудент\tНемає груп\t2 дні\n"
        "Тарас Пробний\tp@example.org\tСтудент\tНемає груп\tНіколи\n"
        "Марія Прикладенко\tm@example.org\tВикладач\tНемає груп\tзараз",
        WITH_EMAILS,
    ),
    "Moodle with the patronymic in the first name": ("Ім'я,Прізвище\nОлена Петрівна,Зразок", [OLENA]),
    "a Teams attendance report": (
        "1. Summary\nMeeting title\tДеталі машин\nAttended participants\t3\n\n2. Participants\n"
        "Name\tFirst Join\tEmail\tRole\nМарія Прикладенко\t9/1/26, 10:00 AM\tm@example.org\tOrganizer\n"
        "Олена Зразок (Guest)\t9/1/26, 10:01 AM\tz@example.org\tAttendee\n"
        "Пробний Тарас\t9/1/26, 10:02 AM\tp@example.org\tPresenter\n\n3. In-Meeting Activities\n"
        "Name\tJoin Time\tEmail\tRole\nПробний Тарас\t9/1/26, 10:02 AM\tp@example.org\tPresenter",
        WITH_EMAILS,
    ),
    "foreign students": (
        "№;ПІБ\n1;Мамедов Ельчин Рашид огли\n2;Лі Вей\n3;Аль Хасан Омар\n4;Зразок Анна-Марія Петрівна",
        ["Мамедов Ельчин Рашид огли", "Лі Вей", "Аль Хасан Омар", "Зразок Анна-Марія Петрівна"],
    ),
    "last names that are other words": (
        "ПІБ\nСтароста Олена Петрівна\nБогдан Тарас Ігорович\nЗразкевич Ірина Олегівна\nКурс Іван Ілліч",
        ["Староста Олена Петрівна", "Богдан Тарас Ігорович", "Зразкевич Ірина Олегівна", "Курс Іван Ілліч"],
    ),
    "initials with no spaces": ("Зразок О.П.\nТ.І.Пробний", ["Зразок О.П.", "Пробний Т.І."]),
    "a quotation mark for the apostrophe": ('ПІБ\nЗразок Мар"яна Петрівна', ["Зразок Мар'яна Петрівна"]),
    "a sheet of notes, and marks on another": (
        as_workbook(
            [["Здати до п'ятниці"]], [["ПІБ"], [OLENA], [TARAS]], [["ПІБ", "ЛР1"], ["Зразок О. П.", 5]]
        ),
        BOTH,
    ),
    "names across": (f"ПІБ;{OLENA};{TARAS}\nГрупа;ПМ-21;ПМ-22", TWO_GROUPS),
    "initials in a column": ("Прізвище;Ініціали\nЗразок;О. П.", ["Зразок О. П."]),
    "groups with marks": (
        f"Група ПМ-21 (ск)\n{OLENA}\nпм-22\n{TARAS}",
        [f"{OLENA} ПМ-21 (ск)", f"{TARAS} пм-22"],
    ),
    "a team before the group": (f"ПІБ;Групи\n{OLENA};Бригада 1, ПМ-21", IN_GROUP[:1]),
    "a second page": (
        f"Група ПМ-21;\n№;ПІБ\n1;{OLENA}\nПродовження списку групи;\n№;ПІБ\n2;{TARAS}",
        IN_GROUP,
    ),
    "Google's list of users": ("First Name [Required],Last Name [Required]\nОлена,Зразок", SHORT[:1]),
    "a rare first name": (
        "Зразок Олена\nМакет Квітослава\nПробний Тарас",
        [SHORT[0], "Макет Квітослава", SHORT[1]],
    ),
    "numbers by a formula": (as_workbook([["№", "ПІБ"], [1, OLENA], ["=A2+1", TARAS]]), BOTH),
    "a room's code in a title": (f"Група ПМ-21\nАудиторія ГК-305\nПІБ\n{OLENA}\n{TARAS}", IN_GROUP),
    "rare names that are also office words": (
        "ПІБ;Група\nКурс Квітослава;ПМ-21\nДекан Добромир;ПМ-21\nРазом Іван Ілліч;ПМ-21",
        ["Курс Квітослава ПМ-21", "Декан Добромир ПМ-21", "Разом Іван Ілліч ПМ-21"],
    ),
    "a hidden sheet": (as_workbook([["ПІБ"], [IRYNA]], [["ПІБ"], [OLENA], [TARAS]], hidden=[0]), BOTH),
    "a name merged over two rows": (
        as_workbook([["ПІБ", "Телефон"], [OLENA, "050"], [None, "067"], [TARAS, "063"]], merged=["A2:A3"]),
        BOTH,
    ),
}

# The last row of each is the doubtful one.
DOUBTFUL = {
    "expelled, in a column": (f"ПІБ;Примітка\n{OLENA};\n{IRYNA};відрахована 01.10", "відрахована"),
    "on leave, by the name": (f"ПІБ\n{OLENA}\n{IRYNA} (академвідпустка)", "академвідпустка"),
    "under a title": (f"ПІБ\n{OLENA}\nВідраховані:\n{IRYNA}", "under “Відраховані:”"),
    "a maiden name": (f"ПІБ\n{OLENA}\nВигаданко (Тестенко) Ірина Олегівна", "Тестенко"),
    "two in a cell": (f"ПІБ\n{OLENA}\n{TARAS} {IRYNA}", "Вигаданко"),
    "two short names in a cell": (f"ПІБ\n{OLENA}\nПробний Тарас Вигаданко Ірина", "not clear which words"),
    "a signature with no post": (f"ПІБ\n{OLENA}\nМ. І. Прикладенко", "other way round"),
    "an unknown post": (f"№;ПІБ\n1;{OLENA}\n;Прикладенко Марія Іванівна", "numbered"),
    "an unknown title": (f"ПІБ\n{OLENA}\nПрикладна механіка", "механіка"),
    "a title in capitals": (f"ПІБ\n{OLENA}\nПРИКЛАДНА МЕХАНІКА", "not written like"),
    "a greeting": (f"{OLENA}\nДякую Вам", "not written like"),
    "a chat's author": (f"{OLENA}\nТарас Пробний, [01.09.2026 10:15]", "10:15"),
    "a digit for a letter": (f"ПІБ\n{OLENA}\nПр0бний Тарас Ігорович", "Пр0бний"),
    "the same row twice": (f"ПІБ\n{OLENA}\n{OLENA}", "Row 2 has the same name"),
    "the same name in two groups": (f"ПІБ;Група\n{OLENA};ПМ-21\n{OLENA};ПМ-22", "Row 2 has the same name"),
    "swapped cells": (
        "Прізвище;Ім'я;По батькові\nЗразок;Олена;Петрівна\nІрина;Вигаданко;",
        "other way round",
    ),
    "no last name": (f"ПІБ\n{OLENA}\nІрина Олегівна", "last name may be missing"),
    "a group only in its first row": (f"Група;ПІБ\nПМ-21;{OLENA}\n;{TARAS}", "group above is assumed"),
    "an unknown title between groups": (
        f"Група ПМ-21\n{OLENA}\nЗаочна форма\n{TARAS}",
        "may begin another group",
    ),
    "a bare number between groups": (f"ПІБ\nПМ-21\n{OLENA}\n231\n{TARAS}", "“231” above it"),
    "another group's curator": (f"ПМ-21\n{OLENA}\nКуратор групи ПМ-22\n{TARAS}", "may begin another group"),
    "teachers": (f"ПІБ\n{OLENA}\nВикладачі:\n{TARAS}", "under “Викладачі:”"),
    "the monitor's own line": (f"{OLENA}\nСтароста: {IRYNA}", "signature"),
    "a name or a post": (f"ПІБ\n{OLENA}\nDean Sample", "may be a signature"),
    "an official's name": (f"{OLENA}\nІван МАКЕТ", "not written like"),
    "a curator by her given names": (f"{OLENA}\nКуратор Марія Іванівна", "may be a signature"),
    "ditto": (f"ПІБ;Група\n{OLENA};ПМ-21\n{TARAS};-//-", "not look like a group"),
    "a Cyrillic letter in an email": (f"ПІБ;Email\n{OLENA};\n{TARAS};p@exаmple.org", "not Latin"),
    "an email for a group": (f"ПІБ;Група\n{OLENA};ПМ-21\n{TARAS};p@example.org", "not look like a group"),
}


def shown(student):
    return " ".join(filter(None, [str(student), student.group, student.email]))


@pytest.mark.parametrize("kind", CLEAN)
def test_a_list_that_is_read_with_no_question(kind):
    content, students = CLEAN[kind]
    roster = read(content)
    assert [(entry.text, entry.reason) for entry in flagged(roster)] == []
    assert list(map(shown, roster.students)) == students


@pytest.mark.parametrize("kind", DOUBTFUL)
def test_a_row_that_is_asked_about(kind):
    text, cause = DOUBTFUL[kind]
    roster = read(text)
    (entry,) = flagged(roster)
    assert (entry.line.number, entry.status) == (text.count("\n") + 1, "doubtful")
    assert cause in entry.reason
    assert list(map(str, roster.students)) == [OLENA]


def test_the_three_parts_of_a_name():
    roster = read("ПІБ\nЗразок Олена Петрівна\nМамедов Ельчин Рашид огли\nПробний Анна Марія Ігорівна")
    assert [each.name for each in roster.students] == [
        ("Зразок", "Олена", "Петрівна"),
        ("Мамедов", "Ельчин", "Рашид огли"),
        ("Пробний", "Анна Марія", "Ігорівна"),
    ]


def test_a_student_above_the_header_is_asked_about():
    (entry,) = flagged(read(f"{IRYNA}\nПІБ\n{OLENA}"))
    assert (str(entry.student), entry.status) == (IRYNA, "doubtful")


def test_numbers_that_start_again_cast_doubt_on_the_group():
    roster = read(f"Група ПМ-21;\n№;ПІБ\n1;{OLENA}\n2;{TARAS}\nЗаочна форма;\n1;{IRYNA}")
    assert [str(entry.student) for entry in flagged(roster)] == [IRYNA]


def test_a_second_column_of_students_is_in_doubt():
    (sheet,) = read(f"ПІБ;Друга половина\n{OLENA};{TARAS}").sheets
    assert [(column.letter, column.doubtful) for column in sheet.columns] == [("A", False), ("B", True)]


def test_the_rest_of_a_cell_is_listed():
    _header, entry = read(f'ПІБ;Групи\n"3. {OLENA} (староста), контракт";ПМ-21, Бригада 2').entries
    assert (entry.status, entry.leftovers) == ("sure", ("староста), контракт", "Бригада 2"))


def test_a_sheet_gives_its_group_by_its_name():
    roster = read(as_workbook([["ПІБ"], [OLENA]], [["ПІБ"], [TARAS]], names=["ПМ-21", "Аркуш2"]))
    assert list(map(shown, roster.students)) == [f"{OLENA} ПМ-21", TARAS]
