"""`gearlab draw`: writes a drawing for one input."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from calculations.catalogue import CATALOGUE, calculator_for
from calculations.inputs import Problem, RefusedError
from calculations.sheet import Figure, Sheet
from calculations.text import Text
from gearlab.output.drawings import NotDrawableError
from gearlab.output.reports.exports import MEDIA_TYPES, Export, export
from gearlab.parsing.records import calculate_typed
from gearlab.public.calculators.files import add_file_argument, format_of, read_one_input, write_output
from gearlab.runtime.command import GearLabCommand


class Command(GearLabCommand):
    help = "Make one drawing of one input, on a standard sheet."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME", help="general-view, mesh, contact-patch, worm, wheel…")
        add_file_argument(parser)
        parser.add_argument("-o", "--output", metavar="OUT.svg|.pdf|.png|.dxf", type=Path, required=True)
        parser.add_argument("--kind", default="worm-lab", help=", ".join(CATALOGUE))
        parser.add_argument("--no-frame", action="store_true", help="leave out the frame and the title block")

    def handle(self, *args: Any, name: str, file: str, output: Path, kind: str, **options: Any) -> None:
        file_format = format_of(output, MEDIA_TYPES)
        calculator = calculator_for(kind)
        sheet = calculate_typed(calculator, read_one_input(file, calculator))
        _check_name(name, sheet)
        wanted = Export(name, sheet, file_format, options["lang"], framed=not options["no_frame"])
        try:
            write_output(output, export(wanted))
        except NotDrawableError as error:
            raise RefusedError([Problem(None, str(error))]) from None


def _check_name(name: str, sheet: Sheet) -> None:
    names = [figure.key for figure in sheet.blocks(Figure)]
    if name not in names:
        reason = Text("There is no such drawing. This input has: {names}.", names=", ".join(names))
        raise RefusedError([Problem("name", reason)])
