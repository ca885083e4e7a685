"""The input and output files of the commands."""

import sys
from argparse import ArgumentParser
from collections.abc import Collection
from pathlib import Path
from typing import Any

from django.utils.translation import gettext

from calculations.calculator import Calculator
from calculations.inputs import Problem, RefusedError
from calculations.text import Text
from gearlab.parsing.documents import LARGEST_DOCUMENT, looks_like_json, read_document
from gearlab.parsing.records import only_record
from gearlab.parsing.tables.inputs import read_records
from gearlab.runtime.command import cause_of
from gearlab.runtime.languages import plain


def add_file_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        help=gettext("a JSON, CSV, XLSX, XLS, ODS, DOCX or ODT file, or - for standard input"),
    )


def read_input(name: str, calculator: Calculator, *, only_first: bool = False) -> Any:
    """A JSON document, or the records of a file's tables. The content tells which.

    What was left out of the tables is listed on standard error.
    """
    content = read_file(name)
    if looks_like_json(content):
        return read_document(content)
    records = read_records(content, calculator, only_first=only_first)
    for finding in records.left_out:
        print(plain(finding.message), file=sys.stderr)
    return records


def read_one_input(name: str, calculator: Calculator) -> object:
    return only_record(read_input(name, calculator, only_first=True))


def read_file(name: str) -> bytes:
    """No more of it than shows that it is too large."""
    if name == "-":
        return sys.stdin.buffer.read(LARGEST_DOCUMENT + 1)
    try:
        with Path(name).open("rb") as file:
            return file.read(LARGEST_DOCUMENT + 1)
    except OSError as error:
        reason = Text("The file “{name}” cannot be read: {cause}.", name=name, cause=cause_of(error))
        raise RefusedError([Problem(None, reason)]) from None


def format_of(output: Path, formats: Collection[str]) -> str:
    file_format = output.suffix.lower().removeprefix(".")
    if file_format not in formats:
        endings = ", ".join(f".{each}" for each in formats)
        reason = Text("The file's name must end in one of: {endings}.", endings=endings)
        raise RefusedError([Problem("output", reason)])
    return file_format


def write_output(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        reason = Text("The file “{name}” cannot be written: {cause}.", name=str(path), cause=cause_of(error))
        raise RefusedError([Problem(None, reason)]) from None
