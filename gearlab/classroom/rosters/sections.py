"""What the titles above a row say about it: its group, and whether its students have left."""

from dataclasses import dataclass, field

from django.utils.translation import gettext

from gearlab.classroom.rosters.groups import groups_in_title
from gearlab.classroom.rosters.sheets import Line
from gearlab.classroom.rosters.vocabulary import GONE, OTHER_PEOPLE, POST, SUBGROUP

_LONGEST_QUOTE = 60


@dataclass
class Sections:
    """The titles in force, as a sheet is read downwards. Tables side by side each have their own.

    `groups` has the groups that the titles name, by column. `gone` is a title such as “Відраховані”.
    """

    default: str = ""
    gone: str = ""
    groups: dict[int, list[str]] = field(default_factory=dict)
    # Under a group's students, “Відраховані” is about that group. Above them all, it is about the sheet.
    _ends_at_group: bool = False
    _has_students: bool = False
    # Since the last group was named: its last student's number, and what may have begun another group.
    _last_number: int | None = None
    _unknown_title: str = ""
    _restarted: bool = False

    @classmethod
    def of_sheet(cls, name: str) -> "Sections":
        found = groups_in_title(name)
        return cls(found[0] if len(found) == 1 else "", name if _is_not_about_the_class(name) else "")

    def take(self, line: Line, span: range, *, may_be_title: bool = False) -> list[str]:
        """Note a row that is no student, and return the groups that it names."""
        found = _groups_by_column(line)
        if self.groups and POST.match(line.text):
            # A signature may stand under its group or over it.
            may_be_title = any(named != [self.group(span)] for named in found.values())
            found = {}
        if found:
            self.groups = {place: each for place, each in self.groups.items() if place not in span} | found
        if found or SUBGROUP.search(line.text):
            self.start_again()
        elif may_be_title and self._last_number is not None:
            self._unknown_title = line.text
        if _is_not_about_the_class(line.text):
            self.gone, self._ends_at_group = line.text, self._has_students
        elif found and self._ends_at_group:
            self.gone = ""
        return [group for named in found.values() for group in named]

    def group(self, span: range) -> str:
        """The next row's group: from its table's title, a title across the sheet, or the sheet's name."""
        own = [named for place, named in self.groups.items() if place in span] or list(self.groups.values())
        found = {group for named in own for group in named}
        return found.pop() if len(found) == 1 else "" if found else self.default

    def start_again(self) -> None:
        self._last_number, self._unknown_title, self._restarted = None, "", False

    def doubt(self, number: int, *, takes_group: bool) -> str:
        """Note a student's row, and return the doubt that its titles cast on it. 0 is no number."""
        if self._last_number and number == self._last_number + 1 and not self._restarted:
            self._unknown_title = ""
        self._restarted |= number == 1 and bool(self._last_number)
        self._has_students, self._last_number = True, number or self._last_number or 0
        if self.gone:
            return gettext("It stands under “%(words)s”.") % {"words": self.gone[:_LONGEST_QUOTE]}
        if self._restarted and takes_group:
            return gettext("The numbers start again with no new group named, so the group may be wrong.")
        if self._unknown_title and takes_group:
            reason = gettext("“%(words)s” above it may begin another group.")
            return reason % {"words": self._unknown_title[:_LONGEST_QUOTE]}
        return ""


def _groups_by_column(line: Line) -> dict[int, list[str]]:
    found = {place: named for place, text in line.cells.items() if (named := groups_in_title(text))}
    # The word “Група” may have a cell of its own.
    across = [] if found else groups_in_title(line.text)
    return {min(line.cells): across} if across else found


def _is_not_about_the_class(title: str) -> bool:
    return bool(GONE.search(title) or OTHER_PEOPLE.fullmatch(title))
