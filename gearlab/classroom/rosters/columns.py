"""What each column of a table holds: by its heading, by its cells, or as the instructor says."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from django.utils.translation import gettext

from gearlab.classroom.rosters.given_names import is_given_name
from gearlab.classroom.rosters.groups import is_group
from gearlab.classroom.rosters.headings import NAME_PARTS, NAMES, WHOLE_NAMES, ColumnKind, meaning
from gearlab.classroom.rosters.names import (
    family_comes_first,
    is_initials,
    is_name_word,
    is_patronymic,
    is_person,
)
from gearlab.classroom.rosters.pieces import EMAIL, NUMBER, name_part, take_apart
from gearlab.classroom.rosters.sheets import Line
from gearlab.classroom.rosters.vocabulary import NOTE, OTHER_NAMES, POST, TITLE
from gearlab.parsing.tables.grid import column_name

_SAMPLE = 60


@dataclass
class Column:
    """A column that has a heading or a filled cell. One that is not used has the `reason`.

    It is `doubtful` if it is not used, yet seems to hold students.
    """

    place: int
    heading: str
    sample: list[str]
    kind: ColumnKind = ColumnKind.UNUSED
    reason: str = ""
    doubtful: bool = False
    key: str = ""

    @property
    def letter(self) -> str:
        return column_name(self.place)

    @property
    def is_used(self) -> bool:
        return self.kind is not ColumnKind.UNUSED

    def mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.sample) > len(self.sample)

    def leave_out(self, reason: str) -> None:
        self.kind, self.reason, self.doubtful = ColumnKind.UNUSED, reason, False


def columns_of(headings: dict[int, str], lines: list[Line]) -> list[Column]:
    """The columns, each with a sample of its cells. Titles and signatures are kept out of the samples."""
    samples: dict[int, list[str]] = defaultdict(list)
    for line in lines:
        is_typical = not _is_title(line)
        for place, text in line.cells.items():
            if len(sample := samples[place]) < _SAMPLE and is_typical and text != headings.get(place):
                sample.append(text)
    return [Column(place, headings.get(place, ""), samples[place]) for place in sorted({*headings, *samples})]


def _is_title(line: Line) -> bool:
    first = next(iter(line.cells.values()))
    if all(NUMBER.fullmatch(text) or is_group(text) for text in line.cells.values()):
        return True
    return bool(TITLE.search(first) or POST.match(first)) and not is_person(take_apart(first).name)


def name_by_headings(columns: list[Column], hidden: Iterable[int]) -> None:
    """Give each column the kind that its heading says or, if that is not known, that its cells show."""
    for column in columns:
        kind = meaning(column.heading)
        if column.place in hidden and kind not in NAMES:
            column.leave_out(gettext("It is hidden in the file."))
        elif kind:
            column.kind = kind
    _keep_one_of_each(columns)
    _settle_names(columns)
    for column in columns:
        if not (column.is_used or column.reason):
            _name_unknown(column, columns)


def _keep_one_of_each(columns: list[Column]) -> None:
    """Of two columns with one meaning, the first that has anything in it counts."""
    first: dict[ColumnKind, Column] = {}
    for column in sorted(columns, key=lambda each: not each.sample):
        if column.is_used and (kept := first.setdefault(column.kind, column)) is not column:
            _leave_for(kept, column)
            column.doubtful = meaning(column.heading) in NAMES and _seems_students(column, kept)


def _leave_for(kept: Column, column: Column) -> None:
    column.leave_out(gettext("Column %(letter)s is used instead.") % {"letter": kept.letter})


def _settle_names(columns: list[Column]) -> None:
    """Leave one way to read the name: from its parts, or from one column."""
    found = {column.kind: column for column in columns}
    named = [found[kind] for kind in NAMES if kind in found]
    if ColumnKind.LAST_NAME in found and ColumnKind.FIRST_NAME in found:
        kept = named[-2:]
    else:
        kept = named[:1]
        if kept and not _spread_over_neighbours(kept[0], columns) and kept[0].kind in NAME_PARTS:
            kept[0].kind = ColumnKind.WHOLE_NAME
    for column in named:
        if column not in kept:
            _leave_for(kept[0], column)


def _spread_over_neighbours(first: Column, columns: list[Column]) -> bool:
    """Read a name from two or three columns that share one heading, as merged cells do."""
    after = [each for each in columns if first.place < each.place <= first.place + 2]
    parts = [first]
    for column in after:
        if column.heading or not column.mostly(_is_name_part):
            break
        parts.append(column)
    if len(parts) == 1 or first.mostly(is_whole_name):
        return False
    _name_parts(parts, family_first=first.kind is not ColumnKind.FIRST_LAST)
    return True


def _name_parts(parts: list[Column], *, family_first: bool) -> None:
    last, first, patronymic = NAME_PARTS
    kinds = [last, first, patronymic] if family_first else [first, patronymic, last]
    if len(parts) == 2:
        kinds.remove(patronymic)
    for column, kind in zip(parts, kinds, strict=True):
        column.kind = kind


def _name_unknown(column: Column, columns: list[Column]) -> None:
    taken = {each.kind for each in columns}
    is_own = not (OTHER_NAMES.search(column.heading) or POST.search(column.heading))
    if is_own and ColumnKind.EMAIL not in taken and column.mostly(EMAIL.fullmatch):
        column.kind = ColumnKind.EMAIL
    elif not column.heading and ColumnKind.GROUP not in taken and _holds_groups(column):
        column.kind = ColumnKind.GROUP
    elif not column.heading and column is columns[0] and column.mostly(NUMBER.fullmatch):
        column.kind = ColumnKind.NUMBER
    else:
        _leave_unknown(column)
        column.doubtful = is_own and _seems_students(column)


def _leave_unknown(column: Column) -> None:
    column.leave_out(gettext("It does not seem to hold names, emails or groups."))
    if column.mostly(_is_person):
        column.reason = gettext("It holds names, but the students are read from another column.")
    elif column.mostly(EMAIL.fullmatch) or _holds_groups(column):
        column.reason = gettext("It may hold emails or groups. If you need them, say what it is.")


def _seems_students(column: Column, read: Column | None = None) -> bool:
    if OTHER_NAMES.search(column.heading) or (read and read.sample == column.sample):
        return False
    # A column of supervisors has a few names many times over.
    return 2 * len(set(filter(_is_person, column.sample))) >= max(len(column.sample), 1)


def name_by_cells(columns: list[Column], *, family_first: bool | None) -> None:
    """Give each column of a table with no header the kind that its cells show."""
    wordy = [each for each in columns if each.mostly(_is_name_part) or each.mostly(is_whole_name)]
    whole = next((each for each in wordy if each.mostly(_is_person)), None)
    parts = [] if whole else _adjacent(wordy)
    if len(parts) > 1:
        names = (" ".join(each) for each in zip(*(part.sample for part in parts), strict=False))
        _name_parts(parts, family_first=_order_of(parts, names) if family_first is None else family_first)
    elif name := whole or next(iter(wordy), None) or _wordiest(columns):
        name.kind = ColumnKind.WHOLE_NAME
    for column in columns:
        if not column.is_used:
            _name_beside(column, columns)


def _adjacent(wordy: list[Column]) -> list[Column]:
    parts = [each for step, each in enumerate(wordy[:3]) if each.place == wordy[0].place + step]
    has_patronymic = any(each.mostly(_is_patronymic) or each.mostly(is_initials) for each in parts[1:])
    return parts if has_patronymic else parts[:2]


def _order_of(parts: list[Column], names: Iterable[str]) -> bool:
    """With nothing else to go by, “Sample, Mary” has the last name first."""
    if len(parts) == 3:
        return not parts[1].mostly(_is_patronymic)
    if parts[0].mostly(is_given_name) != parts[1].mostly(is_given_name):
        return parts[1].mostly(is_given_name)
    return parts[0].sample[0].isascii() or family_comes_first(names)


def _wordiest(columns: list[Column]) -> Column | None:
    def count(column: Column) -> int:
        return sum(" " in take_apart(cell).name for cell in column.sample)

    return max(filter(count, columns), key=count, default=None)


def _name_beside(column: Column, columns: list[Column]) -> None:
    kinds = {each.kind for each in columns}
    emails, groups = any(map(EMAIL.search, column.sample)), any(map(is_group, column.sample))
    if column is columns[0] and column.mostly(NUMBER.fullmatch):
        column.kind = ColumnKind.NUMBER
    elif (
        column.mostly(_is_patronymic)
        and not column.mostly(is_whole_name)
        and not kinds.isdisjoint(WHOLE_NAMES)
    ):
        column.kind = ColumnKind.PATRONYMIC
    elif emails:
        column.kind = ColumnKind.EMAIL_OR_GROUP if groups else ColumnKind.EMAIL
    elif _holds_groups(column) and ColumnKind.GROUP not in kinds:
        column.kind = ColumnKind.GROUP
    else:
        _leave_unknown(column)
        column.doubtful = _seems_students(column)


def _holds_groups(column: Column) -> bool:
    """Whether the cells are groups. Numbers of record books look alike, but no two are the same."""
    return column.mostly(is_group) and (
        len(column.sample) < 4 or len(set(column.sample)) < len(column.sample)
    )


def _is_name_part(text: str) -> bool:
    words = name_part(text).split()
    return (
        0 < len(words) <= 3 and all(map(is_name_word, words)) and not (NOTE.fullmatch(text) and len(text) > 1)
    )


def _is_patronymic(text: str) -> bool:
    return is_patronymic(name_part(text))


def is_whole_name(text: str) -> bool:
    words = take_apart(text).name.replace(",", "").split()
    return len(words) > 1 and all(map(is_name_word, words))


def _is_person(text: str) -> bool:
    """Whether the cell has a whole name. “Олена Петрівна” and “О. П.” lack the last name."""
    name = take_apart(text).name
    return is_person(name) and not (is_initials(name) or _is_first_and_patronymic(name.split()))


def _is_first_and_patronymic(words: list[str]) -> bool:
    return len(words) == 2 and is_given_name(words[0]) and words[1].endswith(("вна", "ович", "Ілліч"))


def lists_of_names(columns: list[Column]) -> list[int]:
    """The places of the columns that each hold a list of people."""
    return [each.place for each in columns if each.mostly(_is_person) and _seems_students(each)]
