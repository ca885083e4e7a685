"""What the titles above a row say about it: its group, and whether its students have left."""

from dataclasses import dataclass, field

from django.utils.translation import gettext

from gearlab.classroom.rosters.groups import groups_in_title
from gearlab.classroom.rosters.sheets import Line
from gearlab.classroom.rosters.vocabulary import GONE, POST, SUBGROUP


@dataclass
class Sections:
    """The titles in force, as a sheet is read downwards. Tables side by side each have their own.

    `groups` has the groups that the titles name, by column. `gone` is a title such as “Відраховані”.
    """

    default: str = ""
    gone: str = ""
    groups: dict[int, list[str]] = field(default_factory=dict)
    _last_number: int = 0
    _restarted: bool = False
    _has_students: bool = False
    # Under a group's students, “Відраховані” is about that group. Above them all, it is about the sheet.
    _ends_at_group: bool = False

    @classmethod
    def of_sheet(cls, name: str) -> "Sections":
        found = groups_in_title(name)
        return cls(found[0] if len(found) == 1 else "", name if GONE.search(name) else "")

    def take(self, line: Line, span: range) -> list[str]:
        """Note a row that is no student, and return the groups that it names."""
        if self.groups and POST.match(line.text):
            return []
        found = {place: named for place, text in line.cells.items() if (named := groups_in_title(text))}
        if not found and (named := groups_in_title(line.text)):
            found = {min(line.cells): named}
        if found:
            self.groups = {place: each for place, each in self.groups.items() if place not in span} | found
        if found or SUBGROUP.search(line.text):
            self._last_number, self._restarted = 0, False
        if GONE.search(line.text):
            self.gone, self._ends_at_group = line.text, self._has_students
        elif found and self._ends_at_group:
            self.gone = ""
        return [group for named in found.values() for group in named]

    def group(self, span: range) -> str:
        """The next row's group: from its table's title, a title across the sheet, or the sheet's name."""
        own = [named for place, named in self.groups.items() if place in span] or list(self.groups.values())
        found = {group for named in own for group in named}
        return found.pop() if len(found) == 1 else "" if found else self.default

    def start_table(self) -> None:
        self._last_number, self._restarted = 0, False

    def doubt(self, number: str, *, takes_group: bool) -> str:
        """Note a student's row, and return the doubt that its titles cast on it."""
        self._has_students = True
        if number:
            self._restarted |= int(number) == 1 and self._last_number > 1
            self._last_number = int(number)
        if self.gone:
            return gettext("It stands under “%(words)s”.") % {"words": self.gone[:60]}
        if self._restarted and takes_group:
            return gettext("The numbers start again with no new group named, so the group may be wrong.")
        return ""
