"""The input that each row names, where names run down, and where one such table ends and the next begins."""

from collections.abc import Iterator

from calculations.inputs import Readings
from gearlab.parsing.tables import grid, vocabulary
from gearlab.parsing.tables.grid import Row
from gearlab.parsing.tables.headings import Headings
from gearlab.parsing.tables.notation import is_value

# A number, a section, a label, a symbol and a unit may come before the values.
_MOST_NAME_CELLS = 5


def runs_down(rows: list[Row], headings: Headings) -> bool:
    """Whether more inputs are named down the rows, each with a value, than across any one row."""
    top = rows[: grid.MOST_TITLE_ROWS]
    down = {key for row in top if (key := number_named(row, headings)) and _has_values(row)}
    return len(down) > max((len(row.meanings(headings.meaning)) for row in top), default=0)


def name_place(row: Row, headings: Headings) -> int | None:
    """The column of the first cell that names an input. A unit such as m after a label is no name."""
    words = [place for place in sorted(row.cells)[:_MOST_NAME_CELLS] if not is_value(row.cells[place])]
    texts = ((place, row.text(place)) for place in words)
    return next((place for place, text in texts if headings.column(text) and text != "м"), None)


def number_named(row: Row, headings: Headings) -> str | None:
    place = name_place(row, headings)
    is_number = place is not None and headings.names_a_number(row.text(place))
    return headings.meaning(row.text(place or 0)) if is_number else None


def _has_values(row: Row) -> bool:
    return any(map(is_value, row.cells.values()))


def opens_a_table(row: Row, headings: Headings) -> bool:
    texts = list(row.texts().values())
    says_so = any(vocabulary.PARAMETER.match(text) or vocabulary.VARIANT.fullmatch(text) for text in texts)
    return says_so and len(set(texts)) > 1 and name_place(row, headings) is None


def one_under_another(rows: list[Row], headings: Headings) -> Iterator[list[Row]]:
    """Split the rows before a new header or a list of results, and where a single value comes again."""
    start, seen, after_names = 0, set[str](), 0
    for place, row in enumerate(rows):
        key = number_named(row, headings)
        is_again = key in seen and not isinstance(headings.fields[key or ""], Readings)
        is_results = len(row.cells) == 1 and vocabulary.CALCULATED.search(row.text(min(row.cells)))
        if seen and (is_again or opens_a_table(row, headings) or (is_results and seen >= headings.required)):
            cut = after_names if is_again else place
            yield rows[start:cut]
            start, seen = cut, set()
        if key:
            seen.add(key)
            after_names = place + 1
    yield rows[start:]
