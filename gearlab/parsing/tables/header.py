"""The header of a table whose names run across. It may take several rows: labels, symbols, units, numbers."""

from calculations.inputs import Number, Readings
from gearlab.parsing.tables import vocabulary
from gearlab.parsing.tables.grid import Row
from gearlab.parsing.tables.headings import Column, Headings, is_unit, unit_in, without_rivals
from gearlab.parsing.tables.notation import is_missing_value, is_value

_MOST_ABOVE = 2
_MOST_BELOW = 3


def is_header(row: Row, headings: Headings) -> bool:
    return len(row.meanings(headings.meaning)) > 1 and any(map(headings.names_a_number, row.texts().values()))


class Header:
    """The rows from `start` to before `stop`, around a main row that names inputs."""

    def __init__(self, rows: list[Row], main: int, earliest: int, headings: Headings) -> None:
        self._headings, self._main = headings, rows[main]
        self.start, self.stop = main, main + 1
        while self.start > max(earliest, main - _MOST_ABOVE) and self._heads(rows[self.start - 1]):
            self.start -= 1
        while self.stop < min(len(rows), main + 1 + _MOST_BELOW) and self._continues(rows[self.stop]):
            self.stop += 1
        self.rows = rows[self.start : self.stop]
        self._lines = [row.texts() for row in self.rows]
        for upper, lower in zip(self._lines[-2::-1], self._lines[:0:-1], strict=True):
            self._spread(upper, lower)

    def has(self, row: Row) -> bool:
        """Whether a row repeats one of these, as at the top of a page."""
        return any(row.cells == each.cells for each in self.rows)

    def names(self) -> dict[int, str]:
        lowest = {place: text for line in self._lines for place, text in line.items()}
        return lowest | self._lines[self.rows.index(self._main)]

    def columns(self) -> dict[int, Column]:
        stacks = {place: self._stack(place) for place in sorted(self.names())}
        known = {
            place: column for place, stack in stacks.items() if (column := self._headings.stacked(stack))
        }
        return without_rivals(known)

    def _stack(self, place: int) -> list[str]:
        """A column's headings, from the lowest. In a row of units, any text is meant as a unit."""
        stack = []
        for row, line in zip(self.rows, self._lines, strict=True):
            text = line.get(place, "")
            is_meant = is_unit(text) or not (self._is_subheading(text) or text[:1] in "([")
            in_units = row.number > self._main.number and _has_units(row) and is_meant
            stack += [f"({text})" if in_units else text] if text else []
        return stack[::-1]

    def _heads(self, row: Row) -> bool:
        """Whether the row above adds names or units, and so is no title."""
        texts = row.texts().values()
        tests = (unit_in, self._headings.names_a_number, vocabulary.CALCULATED.search)
        adds = any(test(text) for text in texts for test in tests)
        return adds and len(row.cells) > 1 and not any(map(is_value, row.cells.values()))

    def _continues(self, row: Row) -> bool:
        """Whether the row below has units, symbols or the numbers of readings, and so is no input."""
        known = {place: self._headings.column(text) for place, text in self._main.texts().items()}
        fields = {place: column.field for place, column in known.items() if column}
        values = {place for place, cell in row.cells.items() if is_value(cell)}
        numbers = [vocabulary.reading_number(text) for text in row.texts().values()]
        if {1, 2} <= set(numbers) and any(isinstance(each, Readings) for each in fields.values()):
            single = {place for place, each in fields.items() if not isinstance(each, Readings)}
            in_order = all(each in (None, 1) or each - 1 in numbers for each in numbers if each)
            return (
                in_order
                and not values & single
                and all(vocabulary.reading_number(row.text(at)) for at in values)
            )
        numeric = {place for place, each in fields.items() if isinstance(each, Number)}
        names = (text for place, text in row.texts().items() if place in numeric or place not in fields)
        return not values and (_has_units(row) or any(map(self._headings.names_a_number, names)))

    def _spread(self, upper: dict[int, str], lower: dict[int, str]) -> None:
        """Extend each heading over the subheadings on its right. A merged cell is saved as text only once."""
        for place in sorted(lower.keys() - upper.keys()):
            if place - 1 not in upper or place - 1 not in lower:
                continue
            if self._is_subheading(lower[place]) or vocabulary.CALCULATED.search(upper[place - 1]):
                upper[place] = upper[place - 1]

    def _is_subheading(self, text: str) -> bool:
        is_known = vocabulary.reading_number(text) or (self._headings.column(text) and not is_unit(text))
        return bool(is_known or vocabulary.MEAN.search(text) or vocabulary.NOT_GIVEN.search(text))


def _has_units(row: Row) -> bool:
    """Whether it is a row of units. One m is not enough, since it is also the module."""
    texts = [text.strip("()[]") for text in row.texts().values()]
    units = [text for text in texts if is_unit(text) and not is_missing_value(text)]
    return bool(units) and (units != ["m"] or len(texts) == 1)
