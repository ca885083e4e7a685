"""What a column of a class list can hold, and the headings that say so."""

import re
from functools import lru_cache

from django.db import models
from django.utils.translation import gettext_lazy

from gearlab.classroom.rosters.vocabulary import OTHER_NAMES, POST
from gearlab.parsing.characters import folded


class ColumnKind(models.TextChoices):
    """What a column of a class list holds."""

    UNUSED = "unused", gettext_lazy("Not used")
    LAST_FIRST = "last-first", gettext_lazy("Whole name, last name first")
    FIRST_LAST = "first-last", gettext_lazy("Whole name, first name first")
    WHOLE_NAME = "whole-name", gettext_lazy("Whole name, in either order")
    LAST_NAME = "last-name", gettext_lazy("Last name")
    FIRST_NAME = "first-name", gettext_lazy("First name")
    PATRONYMIC = "patronymic", gettext_lazy("Patronymic")
    EMAIL = "email", gettext_lazy("Email")
    GROUP = "group", gettext_lazy("Group")
    EMAIL_OR_GROUP = "email-or-group", gettext_lazy("Email or group")
    # Many systems use the email as the login.
    LOGIN = "login", gettext_lazy("Login, if it is an email")
    ROLE = "role", gettext_lazy("Role in the course")
    NUMBER = "number", gettext_lazy("Number in the list")


WHOLE_NAMES = (ColumnKind.LAST_FIRST, ColumnKind.FIRST_LAST, ColumnKind.WHOLE_NAME)
NAME_PARTS = (ColumnKind.LAST_NAME, ColumnKind.FIRST_NAME, ColumnKind.PATRONYMIC)
NAMES = (*WHOLE_NAMES, ColumnKind.LAST_NAME, ColumnKind.FIRST_NAME)

_LONGEST_HEADING = 200
# A line that was split by the wrong separator.
_SEVERAL_CELLS = re.compile(r"[;|]|^,|,$|,,")
_HEADINGS = {
    ColumnKind.LAST_NAME: "last name|surname|family name|last|прізвище|фамилия",
    ColumnKind.FIRST_NAME: "first name|given name|given names|forename|first|name|ім'я|имя|ім'я по батькові"
    "|имя отчество|ініціали",
    ColumnKind.PATRONYMIC: "по батькові|отчество|patronymic|middle name",
    ColumnKind.LAST_FIRST: "піб|п.і.б.|піп|п.і.п.|пі|фио|прізвище ім'я|прізвище ім'я по батькові"
    "|прізвище ініціали|фамилия имя|фамилия имя отчество|last name first name|surname first name"
    "|surname name|last first|sortable name",
    ColumnKind.FIRST_LAST: "ім'я прізвище|first name last name|first name surname|name surname|first last",
    ColumnKind.WHOLE_NAME: "full name|повне ім'я|student|students|студент|студенти|учень"
    "|здобувач|здобувач освіти|display name|коротке ім'я|відображуване ім'я",
    ColumnKind.EMAIL: "email|email address|mail|електронна пошта|електронна адреса"
    "|адреса електронної пошти|ел пошта|ел адреса|е-пошта|пошта|емейл|імейл|корпоративна пошта"
    "|электронная почта|адрес электронной почты",
    ColumnKind.LOGIN: "sis login id|login id|login|username|user principal name|userprincipalname|логін",
    ColumnKind.GROUP: "group|groups|group1|group name|section|sections"
    "|cohort|cohort1|class|група|групи|назва групи"
    "|академічна група|навчальна група|шифр групи|номер групи|группа|группы",
    ColumnKind.ROLE: "role|roles|роль|ролі",
    ColumnKind.NUMBER: "№|№ з/п|№ п/п|з/п|п/п|n|n з/п|n п/п|номер",
}
# Words that a heading may have or lack: “Прізвище та ім'я студента”, “Student's email”.
_PADDING = {
    folded(word)
    for word in (
        "and",
        "of",
        "student",
        "students",
        "s",
        "та",
        "і",
        "й",
        "студента",
        "студентів",
        "здобувача",
    )
} | {folded(word) for word in ("вищої", "освіти", "учня", "користувача", "user")}
# A longer heading is known by its key words: “Корпоративна електронна пошта”, “Вкажіть вашу групу”.
_KEY_WORDS = {
    ColumnKind.EMAIL: r"\bпошт[аиу]\b|\be-?mail\b|\bімейл|\bемейл",
    ColumnKind.LAST_FIRST: r"\bп\.? ?і\.? ?б\b|\bпрізвище\W+(?:та |і |й )?(?:ім'я|ініціали)",
    ColumnKind.FIRST_LAST: r"\bім'я\W+(?:та |і |й )?прізвище",
    ColumnKind.GROUP: r"^(?:\S+ ){0,3}груп[аиу]\W*$",
}
_SOMEONE_ELSES = re.compile(r"@|\d|__|^\(|старост|декан|спис|здоров|інвалід|кров", re.IGNORECASE)


def _letters(heading: str) -> str:
    words = re.findall(r"[^\W_]+", folded(re.sub(r"\(.*\)|\[.*\]", "", heading)).replace("ʼ", "'"))
    return "".join(word for word in words if word not in _PADDING) or "".join(words[:1])


_MEANINGS = {_letters(name): kind for kind, names in _HEADINGS.items() for name in names.split("|")}


@lru_cache(maxsize=1024)
def meaning(heading: str) -> ColumnKind | None:
    """What a column with this heading holds, or None if the heading is not known."""
    if len(heading) > _LONGEST_HEADING or _SEVERAL_CELLS.search(heading):
        return None
    # “Student name” is a whole name, where “Name” alone may be a part.
    if re.fullmatch(r"student\W*s?\W*name", heading.casefold()):
        return ColumnKind.WHOLE_NAME
    return _MEANINGS.get(_letters(heading)) or _by_key_words(heading.casefold())


def _by_key_words(heading: str) -> ColumnKind | None:
    if any(words.search(heading) for words in (_SOMEONE_ELSES, OTHER_NAMES, POST)):
        return None
    return next((kind for kind, words in _KEY_WORDS.items() if re.search(words, heading)), None)
