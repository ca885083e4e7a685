"""Reading every sheet or table of a file, in any format. What they mean is for the caller to decide."""

from collections.abc import Iterator
from contextlib import contextmanager

from calculations.inputs import RefusedError
from calculations.text import Text, exact
from gearlab.parsing.documents import TooLargeError, check_size
from gearlab.parsing.tables import grid
from gearlab.parsing.tables.delimited import best_separator, delimited_rows
from gearlab.parsing.tables.formats import is_old_workbook, is_zip, locked, save_as, table_text
from gearlab.parsing.tables.grid import Meaning
from gearlab.parsing.tables.package import Package
from gearlab.parsing.tables.worksheets import Kind, Unread, Worksheet
from gearlab.parsing.tables.xls import xls_sheets
from gearlab.parsing.tables.xlsx import xlsx_sheets

MOST_WORKSHEETS = 200

# Finding that a sheet is too large takes as long as reading the largest.
_MOST_TOO_LARGE = 2
_OPENDOCUMENT = (
    b"application/vnd.oasis.opendocument.spreadsheet",
    b"application/vnd.oasis.opendocument.text",
)


def read_worksheets(content: bytes, meaning: Meaning = lambda _heading: None) -> list[Worksheet]:
    """Every sheet or table of a file that has a filled cell, in order, the hidden ones too.

    A text file gives one. `meaning` tells the headings that the caller knows, which helps to find a text's
    separator. Raises `RefusedError` if the file cannot be read.
    """
    check_size(len(content))
    if is_zip(content):
        with _refusing_damage():
            return _read_all(_in_package(content))
    if is_old_workbook(content):
        with _refusing_damage():
            return _read_all(xls_sheets(content))
    text = table_text(content)
    separator = best_separator(text, meaning)
    rows = list(grid.within_limits(delimited_rows(text, separator)))
    return [Worksheet(Kind.TEXT, "", rows, separator=separator)] if rows else []


def _in_package(content: bytes) -> Iterator[Unread]:
    # The libraries are slow to import, and most inputs do without them.
    package = Package(content)
    if package.is_workbook:
        return xlsx_sheets(package)
    if package.main.startswith("word/"):
        from gearlab.parsing.tables.word import docx_tables

        package.check_whole()
        return docx_tables(content)
    if package.read("mimetype", 100).startswith(_OPENDOCUMENT):
        from gearlab.parsing.tables.opendocument import opendocument_tables

        if b"encryption-data" in package.read("META-INF/manifest.xml", 2**16):
            raise locked()
        package.check_whole()
        return opendocument_tables(content)
    raise save_as("XLSB" if package.main.endswith(".bin") else "ZIP")


def _read_all(found: Iterator[Unread]) -> list[Worksheet]:
    """Read the worksheets. One that is too large spoils the file only if nothing else can be read."""
    worksheets, errors, room = [], [], grid.MOST_CELLS
    for count, unread in enumerate(found, 1):
        if count > MOST_WORKSHEETS:
            reason = Text("A file may have at most {limit} sheets or tables.", limit=exact(MOST_WORKSHEETS))
            raise TooLargeError(reason)
        try:
            worksheet = unread.read()
            if (room := room - sum(len(row.cells) for row in worksheet.unmerged())) < 0:
                raise grid.too_many_cells()
        except TooLargeError as error:
            errors.append(error)
            worksheet = Worksheet(
                unread.kind, unread.name, [], unread.hidden, fault=error.problems[0].message
            )
        if len(errors) > _MOST_TOO_LARGE:
            raise errors[0]
        worksheets.append(worksheet)
    if errors and not any(each.rows and each.kind is not Kind.PARAGRAPHS for each in worksheets):
        raise errors[0]
    return [each for each in worksheets if each.rows or each.fault]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (RefusedError, ImportError):
        raise
    # The libraries raise errors of every kind on a damaged file.
    except Exception as error:
        raise grid.refusal(Text("The file is damaged. Open it and save it again.")) from error
