"""`gearlab report`: writes the PDF report for one input."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from calculations.catalogue import CATALOGUE, calculator_for
from gearlab.output.reports.document import Report
from gearlab.output.reports.pdf import PangoMissingError, render_pdf
from gearlab.parsing.records import calculate_typed
from gearlab.public.calculators.files import add_file_argument, read_one_input, write_output
from gearlab.runtime.command import GearLabCommand


class Command(GearLabCommand):
    help = "Make the PDF report of one input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_argument(parser)
        parser.add_argument("-o", "--output", metavar="OUT.pdf", type=Path, required=True)
        parser.add_argument("--kind", default="worm-lab", help=", ".join(CATALOGUE))

    def handle(self, *args: Any, file: str, output: Path, kind: str, lang: str, **options: Any) -> None:
        calculator = calculator_for(kind)
        sheet = calculate_typed(calculator, read_one_input(file, calculator))
        try:
            write_output(output, render_pdf(Report(sheet, lang)))
        except PangoMissingError as error:
            raise CommandError(str(error)) from None
