"""Finding the tables whose names run down, as in a lab's manual.

The columns beside the names hold the readings of one input, or else an input each, such as a variant.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from calculations.inputs import Number, Readings
from calculations.sheet import Level
from calculations.text import Text
from gearlab.parsing.tables import grid, omissions, vocabulary
from gearlab.parsing.tables.blocks import Block, Entry
from gearlab.parsing.tables.grid import Cell, Row
from gearlab.parsing.tables.headings import Column, Headings, is_unit, unit_in, without_rivals
from gearlab.parsing.tables.notation import are_alike, is_comment, is_missing_value, is_value
from gearlab.parsing.tables.omissions import Omissions
from gearlab.parsing.tables.roles import Role, role_of, with_role
from gearlab.parsing.tables.row_names import name_place, number_named, one_under_another, opens_a_table
from gearlab.parsing.tables.worksheets import Merge

_MOST_ROWS = 500
_UNITS = re.compile(r"одиниц|од\.|розмірн|единиц|units?\b", re.IGNORECASE)


def blocks_down(
    rows: list[Row], merges: tuple[Merge, ...], headings: Headings, separator: str, left_out: Omissions
) -> Iterator[Block]:
    if len(rows) > _MOST_ROWS:
        raise grid.refusal(Text("A table whose names run down may have {limit} rows.", limit=str(_MOST_ROWS)))
    for part in one_under_another(rows, headings):
        if any(number_named(row, headings) for row in part):
            table = _Table(part, headings, left_out)
            if separator == ",":
                table.check_commas()
            yield table.block(merges)
        else:
            for row in part:
                left_out.remark(row)


class _Table:
    """One table with names down: which of its columns hold names and which values, and its header."""

    def __init__(self, rows: list[Row], headings: Headings, left_out: Omissions) -> None:
        self._headings, self._left_out = headings, left_out
        self._named = [row for row in rows if number_named(row, headings)]
        above = rows[: rows.index(self._named[0])]
        first_name = min(name_place(row, headings) or 0 for row in self._named)
        places = sorted({place for row in rows for place in row.cells if place > first_name})
        self._values = [place for place in places if not self._holds_names(place, above)]
        self._header = [row for row in above if self._is_header(row)]
        self._units = [
            place for place in places if place not in self._values and self._holds_units(place, above)
        ]
        self._rows: list[Row] = []
        for row in (self._with_name(row) for row in rows if row not in self._header):
            if not is_comment(row) and self._names_of(row) and row.cells.keys() & self._values:
                self._rows.append(row)
            elif row not in self._named:
                left_out.remark(row)
        self._values = [place for place in self._values if any(place in row.cells for row in self._rows)]

    def check_commas(self) -> None:
        """Refuse a row where an unquoted decimal comma may have split a number in two."""
        usual = max((row.width for row in self._header), default=min(row.width for row in self._named))
        for row in self._named:
            texts = [row.text(place) for place in self._values if place in row.cells]
            is_split = any(whole.isdigit() and part.isdigit() for whole, part in pairwise(texts))
            has_readings = isinstance(
                self._headings.fields[number_named(row, self._headings) or ""], Readings
            )
            if row.width > usual and is_split and not (has_readings and are_alike(texts)):
                reason = Text(
                    "Row {row} has more cells than the others. Put a number with a decimal comma in quotes, "
                    "or separate the cells with semicolons.",
                    row=str(row.number),
                )
                raise grid.refusal(reason)

    def block(self, merges: tuple[Merge, ...]) -> Block:
        known = without_rivals({row.number: column for row in self._rows if (column := self._column(row))})
        roles = {place: self._role(place) for place in self._values}
        several = self._several_inputs(roles, known)
        block = Block({}, {}, {row.number for row in (*self._header, *self._rows)})
        if several:
            self._list_unused(several, {})
            self._rows = [_with_merged(row, merges) for row in self._rows]
            entries = [
                Entry(self._turned([place], roles, known, block), place, self._label(place))
                for place in several
            ]
        else:
            used = with_role(roles, Role.READING, Role.UNNAMED) or with_role(roles, Role.OTHER)
            self._list_unused(used, roles)
            entries = [Entry(self._turned(used + with_role(roles, Role.MEAN), roles, known, block))]
        block.entries = [entry for entry in entries if entry.row.cells]
        return block

    def _turned(
        self, places: list[int], roles: dict[int, Role], known: dict[int, Column], block: Block
    ) -> Row:
        """The cells of some columns as one row. The heading of each is added to the block."""
        cells: dict[int, Cell] = {}
        for place in places:
            # A mean is in the unit of its readings.
            above = self._above(place) + (self._above(places[0]) if roles[place] is Role.MEAN else [])
            unit = next(filter(None, map(unit_in, above)), "")
            for row in (row for row in self._rows if place in row.cells):
                slot = len(block.names)
                cells[slot], block.names[slot] = row.cells[place], " ".join(self._names_of(row)[::-1])
                if column := known.get(row.number):
                    is_mean = column.is_mean or roles[place] is Role.MEAN
                    # A unit over the whole column is not that of a count.
                    own_unit = column.unit or (unit if _has_unit(column) else "")
                    block.columns[slot] = replace(column, unit=own_unit, is_mean=is_mean)
        return Row(self._named[0].number, cells)

    def _list_unused(self, used: list[int], roles: dict[int, Role]) -> None:
        for place in (place for place in self._values if place not in used):
            if roles.get(place) is not Role.MEAN:
                self._left_out.add(omissions.column_named(place), omissions.NOT_READINGS)
            elif used:
                self._left_out.add(omissions.column_named(place), omissions.MEAN, Level.NOTE)

    def _with_name(self, row: Row) -> Row:
        """The row, or if it has only further readings of the row above, a copy with that one's name."""
        if self._rows and not self._names_of(row):
            above = self._rows[-1]
            if isinstance(self._headings.fields.get(number_named(above, self._headings) or ""), Readings):
                names = {place: cell for place, cell in above.cells.items() if place not in self._values}
                return replace(row, cells=row.cells | names)
        return row

    def _holds_units(self, place: int, above: list[Row]) -> bool:
        texts = [row.text(place) for row in self._named if _is_given(row, place)]
        return any(_UNITS.match(row.text(place)) for row in above) or 2 * sum(map(is_unit, texts)) > len(
            texts
        )

    def _holds_names(self, place: int, above: list[Row]) -> bool:
        """Whether a column has labels, symbols or units: words beside the names of numbers, and no values."""
        cells = [row.cells[place] for row in self._named if place in row.cells]
        texts = [row.text(place) for row in self._named if place in row.cells]
        if any(map(is_value, cells)):
            return False
        headed = [row.text(place) for row in above]
        if any(map(vocabulary.NOT_GIVEN.search, headed)):
            return False
        is_known = any(
            self._headings.column(text) or is_unit(text) for text in texts if not is_missing_value(text)
        )
        is_before_values = all(
            at > place
            for row in self._named
            for at, cell in row.cells.items()
            if is_value(cell) and at > min(row.cells)
        )
        return is_known or any(map(_UNITS.match, headed)) or (bool(texts) and is_before_values)

    def _is_header(self, row: Row) -> bool:
        """Whether a row above the first known number heads the values, and is no value or title itself."""
        texts = [row.text(place) for place in self._values if place in row.cells]
        if not texts or (name_place(row, self._headings) is not None):
            return False
        if opens_a_table(row, self._headings) or not self._names_of(row):
            return True
        if len(texts) > 1 and list(map(vocabulary.reading_number, texts)) == list(range(1, len(texts) + 1)):
            return True
        return all(role_of([text]) in (Role.READING, Role.MEAN, Role.NOT_GIVEN) for text in texts)

    def _names_of(self, row: Row) -> list[str]:
        """The words that name a row, from the right: a symbol is more exact than the label before it."""
        places = sorted(row.cells.keys() - self._values, reverse=True)
        return [row.text(place) for place in places if not is_value(row.cells[place])]

    def _column(self, row: Row) -> Column | None:
        names = self._names_of(row)
        # Only the first of the names can be a symbol such as m, if it is also a unit.
        symbol = row.text(name_place(row, self._headings) or 0)
        units = {row.text(place) for place in self._units if _is_given(row, place)}
        stack = [
            f"({text})" if (is_unit(text) or text in units) and text != symbol else text for text in names
        ]
        named = {key: text for text in stack if (key := self._headings.meaning(text))}
        if len(named) > 1:
            reason = Text(
                "Row {row} names two inputs: {names}.", row=str(row.number), names="; ".join(named.values())
            )
            raise grid.refusal(reason)
        return self._headings.stacked(stack)

    def _above(self, place: int) -> list[str]:
        """A column's headings, from the lowest. One that was merged stands only over its first column."""
        texts: list[str] = []
        for row in reversed(self._header):
            before = [each for each in self._values if each <= place and each in row.cells]
            is_spread = before and any(vocabulary.reading_number(text) for text in texts)
            texts += [row.text(before[-1])] if place in row.cells or is_spread else []
        return texts

    def _role(self, place: int) -> Role:
        headings = self._above(place)
        counts = all(vocabulary.reading_number(row.text(place)) for row in self._rows if place in row.cells)
        has_value_column = any(
            vocabulary.VALUE.search(text)
            for each in self._values
            if each != place
            for text in self._above(each)
        )
        # Beside “Value”, a column headed “Reading” holds the numbers of the readings.
        role = role_of(headings)
        return Role.NOT_GIVEN if role is Role.READING and counts and has_value_column else role

    def _label(self, place: int) -> str:
        label = "".join(self._above(place)[:1])
        return vocabulary.VARIANT.sub("", label).strip() if re.search(r"\d", label) else label

    def _several_inputs(self, roles: dict[int, Role], known: dict[int, Column]) -> list[int]:
        """The columns that are an input each. There are none if they are the readings of one input."""
        places = with_role(roles, Role.READING, Role.UNNAMED, Role.OTHER)
        header = [text for row in self._header for text in row.texts().values()]
        if any(map(vocabulary.ONE_OF_MANY.match, header)) or any(map(vocabulary.VARIANT.fullmatch, header)):
            return places if len(places) > 1 else []
        if not any(isinstance(column.field, Readings) for column in known.values()):
            return places if len(places) > 1 else []
        if with_role(roles, Role.READING):
            return []
        single = [row for row in self._rows if row.number in known]
        single = [row for row in single if not isinstance(known[row.number].field, Readings)]
        differ = any(
            len({row.text(place) for place in places if _is_given(row, place)}) > 1 for row in single
        )
        return places if differ or len(with_role(roles, Role.OTHER)) > 1 else []


def _has_unit(column: Column) -> bool:
    return isinstance(column.field, Number) and bool(column.field.unit)


def _is_given(row: Row, place: int) -> bool:
    return place in row.cells and not is_missing_value(row.text(place))


def _with_merged(row: Row, merges: tuple[Merge, ...]) -> Row:
    """The row with a value that several variants share copied to each."""
    cells = dict(row.cells)
    for top, left, bottom, right in merges:
        if top <= row.number <= bottom and left in row.cells:
            cells |= dict.fromkeys(range(left, min(right + 1, grid.MOST_COLUMNS)), row.cells[left])
    return replace(row, cells=cells)
