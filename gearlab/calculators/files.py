"""The input and output files of the commands."""

import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext

from calculations.inputs import Problem, RefusedError
from calculations.text import Text
from gearlab.command import cause_of
from gearlab.reading.documents import LARGEST_DOCUMENT, read_document


def add_file_argument(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=gettext("the input, or - for standard input"))


def read_input(name: str) -> Any:
    if name == "-":
        return read_document(sys.stdin.buffer.read(LARGEST_DOCUMENT + 1))
    try:
        with Path(name).open("rb") as file:
            return read_document(file.read(LARGEST_DOCUMENT + 1))
    except OSError as error:
        reason = Text("The file “{name}” cannot be read: {cause}.", name=name, cause=cause_of(error))
        raise RefusedError([Problem(None, reason)]) from None


def write_output(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        reason = Text("The file “{name}” cannot be written: {cause}.", name=str(path), cause=cause_of(error))
        raise RefusedError([Problem(None, reason)]) from None
