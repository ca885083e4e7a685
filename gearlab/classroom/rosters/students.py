"""One student of a class list, and what can be wrong with one."""

import re
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext_lazy

from calculations.text import Text, exact
from gearlab.classroom.rosters.names import Name, is_garbled
from gearlab.runtime.languages import plain

LONGEST_NAME = 100
LONGEST_EMAIL = 254
LONGEST_GROUP = 50
DETAILS = {
    "last_name": gettext_lazy("Last name"),
    "first_name": gettext_lazy("First name"),
    "patronymic": gettext_lazy("Patronymic"),
    "email": gettext_lazy("Email"),
    "group": gettext_lazy("Group"),
}


@dataclass(frozen=True)
class Student:
    """A student as one row of a class list gives them."""

    row: int
    last_name: str
    first_name: str
    email: str = ""
    group: str = ""
    patronymic: str = ""

    def __str__(self) -> str:
        return " ".join(self.name.words)

    @property
    def name(self) -> Name:
        return Name(self.last_name, self.first_name, self.patronymic)

    @property
    def details(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in DETAILS}

    def as_json(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in ("last_name", "first_name", "email", "group")}

    def fault(self) -> str:
        """Why the student cannot be enrolled as they are, or nothing."""
        found = _name_fault(*self.name) or self._group_fault() or self._email_fault()
        return plain(found) if found else ""

    def _group_fault(self) -> Text | None:
        if len(self.group) > LONGEST_GROUP:
            return Text("A group's name may have at most {limit} characters.", limit=exact(LONGEST_GROUP))
        return None

    def _email_fault(self) -> Text | None:
        if self.email and not is_email(self.email):
            return Text("“{typed}” is not an email address.", typed=self.email[:LONGEST_NAME])
        return None


def is_email(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= LONGEST_EMAIL


def _name_fault(last: str, first: str, patronymic: str) -> Text | None:
    whole = f"{last} {first}".strip()
    if max(len(last), len(first), len(patronymic)) > LONGEST_NAME:
        return Text("A name may have at most {limit} characters.", limit=exact(LONGEST_NAME))
    if any(map(is_garbled, (last, first, patronymic))):
        return Text("The letters of “{name}” were spoilt in saving. Save the list as XLSX.", name=whole)
    if not whole:
        return Text("The name is missing.")
    if not (last and first):
        return Text("“{name}” needs both a last and a first name.", name=whole)
    if not all(re.search(r"\w", part) for part in (last, first)) or re.search(r"\w@\w+\.|^[\W\d]+$", whole):
        return Text("“{name}” is not a name.", name=whole)
    return None
