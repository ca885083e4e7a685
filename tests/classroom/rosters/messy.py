"""Messy class lists made at random, each with the students that it really has."""

import random
from typing import NamedTuple

from tests.support.tables import as_text, as_workbook

LAST = [
    "Зразок",
    "Пробко",
    "Вигаданко",
    "Тестенко",
    "Прикладенко",
    "Ґалаґан",
    "Пробкевич",
    "Макет",
    "Ескіз-Чернетка",
    "Шаблон",
    "Модель",
    "Взірець",
]
GIVEN = [
    ("Олена", "Петрівна"),
    ("Тарас", "Ігорович"),
    ("Мар'яна", "Іллівна"),
    ("Богдан", "Ілліч"),
    ("Квітослава", "Юріївна"),
    ("Добромир", "Андрійович"),
    ("Ія", "Олегівна"),
]
GROUPS = ["ПМ-21", "ПМ-з22", "ГМ-21.2", "131-21-1", "МТ-31мп", "1ПМ-23б"]
TITLES = [
    "Список здобувачів вищої освіти",
    "МЕХАНІКО-МАШИНОБУДІВНИЙ ІНСТИТУТ",
    "Деталі машин",
    "станом на 01.09.2026",
    "2026/2027 н. р.",
    "Осінній семестр",
]
FOOTERS = [
    "Всього: 25",
    "Разом по групі 25 осіб",
    "Декан факультету ________ М. І. Підписенко",
    "Провідний фахівець Підписенко М. І.",
    "Марія ПІДПИСЕНКО",
    "Зав. кафедри",
    "Звірено з наказом",
    "* навчається за індивідуальним графіком",
]
EXTRAS = {
    "Фінансування": lambda chance: chance.choice(["бюджет", "контракт", "Бюджет"]),
    "Телефон": lambda chance: f"050{chance.randrange(10**6, 10**7)}",
    "№ залікової книжки": lambda chance: f"ПМ{chance.randrange(2100, 9999)}",
    "Дата народження": lambda chance: f"{chance.randrange(10, 28)}.03.2007",
    "Примітка": lambda chance: chance.choice(["", "", "гуртожиток"]),
    "Бали": lambda chance: str(chance.randrange(100)),
}


class Truth(NamedTuple):
    last_name: str
    first_name: str
    patronymic: str
    email: str
    group: str


class MessyList:
    """One office's way to write a list. A `tidy` one has no stray lines and no notes in the names' cells."""

    def __init__(self, seed, *, tidy=False):
        chance = self._chance = random.Random(seed)
        self._tidy, self._last_names, self.students = tidy, chance.sample(LAST, len(LAST)), []
        self._format = chance.choice(["xlsx", "xlsx", ";", ",", "\t"])
        self._names = chance.choice(["ПІБ", "Прізвище, ім'я, по батькові", "Студент", "parts", "merged"])
        self._has_header = tidy or chance.random() < 0.75
        self._has_emails, self._is_numbered = chance.random() < 0.4, chance.random() < 0.7
        self._group_in = chance.choice(["column", "title", "bare title", "nowhere"])
        self._extras = chance.sample(sorted(EXTRAS), chance.randrange(3))
        self._margin = [""] * chance.randrange(2)
        self.content = self._saved(
            [self._block(group) for group in chance.sample(GROUPS, chance.randint(1, 3))]
        )

    def _saved(self, blocks):
        arrangement = self._chance.choice(["under", "beside", "sheets"])
        if arrangement == "sheets" and self._format == "xlsx":
            return as_workbook(*(self._framed(block) for block in blocks))
        if arrangement == "beside" and self._has_header:
            rows = self._framed(_side_by_side(blocks))
        else:
            rows = self._framed([row for block in blocks for row in block])
        if self._format == "xlsx":
            return as_workbook(rows)
        width = max(map(len, rows))
        return as_text([row + [""] * (width - len(row)) for row in rows], self._format).encode()

    def _framed(self, rows):
        chance = self._chance
        titles = [[each] for each in chance.sample(TITLES, chance.randrange(3) * self._has_header)]
        footers = chance.sample(FOOTERS[:3] if self._tidy else FOOTERS, chance.randrange(3))
        rows = [*titles, *rows, [], *([""] * chance.randrange(2) + [each] for each in footers)]
        return [self._margin + row for row in rows]

    def _block(self, group):
        title = {"title": [[f"Група {group}"]], "bare title": [[group]]}.get(self._group_in, [])
        names = {"parts": ["Прізвище", "Ім'я", "По батькові"], "merged": ["ПІБ", "", ""]}.get(
            self._names, [self._names]
        )
        header = [self._row("№ з/п", names, "Група", "E-mail", self._extras)] * self._has_header
        return (
            title + header + [self._student(number, group) for number in range(1, self._chance.randint(3, 5))]
        )

    def _student(self, number, group):
        chance, name = self._chance, [self._last_names.pop(), *self._chance.choice(GIVEN)]
        email = f"s{len(self.students)}@example.org" if self._has_emails and chance.random() < 0.8 else ""
        self.students.append(Truth(*name, email, "" if self._group_in == "nowhere" else group))
        cells = name if self._names in ("parts", "merged") else [" ".join(name)]
        if not self._tidy and chance.random() < 0.3:
            cells[-1] = chance.choice(
                ["{} (староста)", "{}, контракт", "{} *", "{} (з 15.09)", "{} - новенька"]
            ).format(cells[-1])
        if not self._tidy and chance.random() < 0.2:
            cells = [cell.replace("і", "i").replace("о", "o", 1).replace(" ", "\u00a0 ") for cell in cells]
        return self._row(f"{number}.", cells, group, email, [EXTRAS[each](chance) for each in self._extras])

    def _row(self, number, names, group, email, extras):
        contacts = [group] * (self._group_in == "column") + [email] * self._has_emails
        return [number] * self._is_numbered + names + extras[:1] + contacts + extras[1:]


def _side_by_side(blocks):
    width = 1 + max(len(row) for block in blocks for row in block)
    padded = [[row + [""] * (width - len(row)) for row in block + [[]] * 6] for block in blocks]
    return [[cell for row in rows for cell in row] for rows in zip(*padded, strict=False)]
