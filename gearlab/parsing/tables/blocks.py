"""One table of inputs, whichever way it ran in the file, and the reading of its rows into records."""

from dataclasses import dataclass, field

from calculations.calculator import Calculator
from calculations.inputs import Number, Readings, Words
from calculations.text import Text
from gearlab.parsing.numbers import LONGEST_NUMBER, converted
from gearlab.parsing.records import Record, field_key
from gearlab.parsing.tables import vocabulary
from gearlab.parsing.tables.grid import Cell, Row, column_name
from gearlab.parsing.tables.headings import Column
from gearlab.parsing.tables.notation import are_alike, is_missing_value, marks_by_column, rough_number
from gearlab.parsing.units import conversion_factor
from gearlab.parsing.values import Unreadable, split_readings
from gearlab.runtime.languages import plain

SHIFTED = Text(
    "The row has more cells than the header. Put a number with a decimal comma in quotes, "
    "or separate the cells with semicolons."
)
_TWICE = Unreadable(Text("This is given twice, with different values."))


@dataclass
class Entry:
    """The cells of one input. `column` is set if it was one of several columns in the file."""

    row: Row
    column: int | None = None
    label: str = ""
    fault: Text | None = None


@dataclass
class Block:
    """A table of inputs. The cells of its `entries` have a heading in `names` and, if known, in `columns`.

    `lines` are the numbers of its rows in the file.
    """

    names: dict[int, str]
    columns: dict[int, Column]
    lines: set[int]
    entries: list[Entry] = field(default_factory=list)

    @property
    def keys(self) -> frozenset[str]:
        return frozenset(column.field.key for column in self.columns.values())

    def read(self, calculator: Calculator, separator: str) -> list[tuple[Entry, Record]]:
        reader = _Reader(self, calculator, separator)
        read: list[tuple[Entry, Record]] = []
        for entry in self.entries:
            record = reader.record(entry)
            is_further = read and (reader.is_further_reading(entry.row) or _only_repeats(read[-1][1], record))
            if not (is_further and _joined(read[-1][1], record)):
                read.append((entry, record))
        return read


def _only_repeats(record: Record, more: Record) -> bool:
    """Whether a row has nothing but readings like those of the input above it, which has more."""
    has_more = any(isinstance(value, float) for value in record.values())
    is_bare = bool(more) and not more.label and all(isinstance(value, list) for value in more.values())
    return (
        has_more and is_bare and all(record.get(key) and are_alike(record[key] + more[key]) for key in more)
    )


def _joined(record: Record, more: Record) -> bool:
    """Add further readings to a record, unless they are of something else."""
    single = {key: value for key, value in more.items() if not isinstance(value, list)}
    if record.fault or more.fault or any(record.get(key, value) != value for key, value in single.items()):
        return False
    for key, value in more.items():
        record[key] = record.get(key, []) + value if isinstance(value, list) else value
    return True


class _Reader:
    """A reader of one table's entries into records."""

    def __init__(self, block: Block, calculator: Calculator, separator: str) -> None:
        self._names = block.names
        self._columns = {place: column.checked() for place, column in block.columns.items()}
        numeric = [place for place, column in self._columns.items() if isinstance(column.field, Number)]
        self._marks = marks_by_column([entry.row for entry in block.entries], numeric, separator)
        unknown = {
            place: name.strip(" :*") for place, name in self._names.items() if place not in self._columns
        }
        self._like_keys = {place for place, name in unknown.items() if field_key(calculator, name)}
        has_readings = any(isinstance(column.field, Readings) for column in self._columns.values())
        self._counters = [
            place
            for place, name in unknown.items()
            if has_readings
            and vocabulary.READING.search(name)
            and all(vocabulary.reading_number(each.row.text(place)) for each in block.entries)
        ]
        variants = [place for place, name in unknown.items() if vocabulary.VARIANT.fullmatch(name)]
        numbers = [place for place, name in unknown.items() if vocabulary.ROW_NUMBER.fullmatch(name)]
        self._labels = [*variants, *numbers]

    def is_further_reading(self, row: Row) -> bool:
        """Whether the row holds a second or third reading, where the readings run down."""
        return any(vocabulary.reading_number(row.text(place)) != 1 for place in self._counters)

    def record(self, entry: Entry) -> Record:
        row, record = entry.row, Record()
        record.row, record.fault = row.number, entry.fault
        record.label = entry.label or next(filter(None, map(row.text, self._labels)), "")
        if record.fault:
            return record
        means = {}
        for place, cell in row.cells.items():
            if (column := self._columns.get(place)) and column.is_mean:
                means[place] = cell
            elif column:
                self._put(record, place, cell)
            elif place not in self._labels and place not in self._counters:
                record[self._unknown_name(place)] = row.text(place)
        # A mean stands in for readings that the table does not have.
        for place, cell in means.items():
            if not record.get(self._columns[place].field.key):
                self._put(record, place, cell)
        return record

    def _unknown_name(self, place: int) -> str:
        name = self._names.get(place, "")[:LONGEST_NUMBER]
        # Under a heading such as “Calculated”, an input's key must not be taken for that input.
        if place in self._like_keys:
            return plain(Text("{name} (not a reading)", name=name))
        return name or plain(Text("column {letter}", letter=column_name(place)))

    def _put(self, record: Record, place: int, cell: Cell) -> None:
        wanted = self._columns[place].field
        if isinstance(cell, str) and not isinstance(wanted, Words) and is_missing_value(cell):
            return
        if isinstance(wanted, Readings):
            record.setdefault(wanted.key, []).extend(
                self._value(each, place) for each in split_readings(cell)
            )
        else:
            value = self._value(cell, place)
            record[wanted.key] = value if record.get(wanted.key, value) == value else _TWICE

    def _value(self, cell: Cell, place: int) -> Cell:
        wanted, unit = self._columns[place].field, self._columns[place].unit
        if isinstance(cell, Unreadable) or not isinstance(wanted, Number):
            return cell
        if isinstance(cell, float):
            return converted(cell, conversion_factor(unit, wanted.unit) or 1)
        # A share that is formatted as 2% is 0.02.
        if not wanted.unit and cell.endswith("%") and (percent := rough_number(cell[:-1])) is not None:
            return converted(percent, 0.01)
        # The apostrophe is how a spreadsheet is told to keep a cell as text.
        return self._marks[place].number(cell.strip().removeprefix("'"), wanted.unit, unit)
