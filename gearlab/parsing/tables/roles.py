"""What a column of values holds, in a table whose names run down."""

from enum import Enum, auto

from gearlab.parsing.tables import vocabulary
from gearlab.parsing.tables.headings import is_unit


class Role(Enum):
    """What the headings over a column say about it."""

    READING = auto()  # “Вимір 2”
    MEAN = auto()
    NOT_GIVEN = auto()  # calculated values, deviations or remarks
    UNNAMED = auto()  # no heading, a number, or “Value”
    OTHER = auto()  # such as a student's name


def role_of(headings: list[str]) -> Role:
    if any(map(vocabulary.MEAN.search, headings)):
        return Role.MEAN
    if any(map(vocabulary.NOT_GIVEN.search, headings)):
        return Role.NOT_GIVEN
    if any(map(vocabulary.READING.search, headings)):
        return Role.READING
    return Role.UNNAMED if all(map(_says_nothing, headings)) else Role.OTHER


def with_role(roles: dict[int, Role], *wanted: Role) -> list[int]:
    return [place for place, role in roles.items() if role in wanted]


def _says_nothing(heading: str) -> bool:
    return bool(vocabulary.reading_number(heading) or vocabulary.VALUE.search(heading)) or is_unit(heading)
