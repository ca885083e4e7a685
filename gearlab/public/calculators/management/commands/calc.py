"""`gearlab calc`: calculates the inputs of a file, and prints the results."""

import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext

from calculations.catalogue import CATALOGUE, calculator_for
from calculations.inputs import RefusedError
from gearlab.parsing.records import Record
from gearlab.public.calculators.files import add_file_argument, read_input
from gearlab.public.calculators.results import Json, refusal_json, result_of
from gearlab.runtime.command import REFUSED, GearLabCommand
from gearlab.runtime.languages import plain


class Command(GearLabCommand):
    help = "Calculate one input, or a list or table of them, and print the result as JSON."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("kind", metavar="KIND", help=", ".join(CATALOGUE))
        add_file_argument(parser)

    def handle(self, *args: Any, kind: str, file: str, **options: Any) -> None:
        output, complaints = _calculate(kind, file)
        self.stdout.write(json.dumps(output, ensure_ascii=False, indent=2))
        if complaints:
            raise CommandError("\n".join(complaints), returncode=REFUSED)


def _calculate(kind: str, file: str) -> tuple[Json | list[Json], list[str]]:
    """The output, and a line for each of its errors."""
    try:
        calculator = calculator_for(kind)
        document = read_input(file, calculator)
    except RefusedError as refusal:
        result = refusal_json(kind, refusal)
        return result, _errors(result)
    if not isinstance(document, list):
        result = result_of(calculator, document)
        return result, _errors(result)
    results = [_placed(result_of(calculator, record), record) for record in document]
    complaints = [
        f"{_place(record, number)}, {error}"
        for number, (record, result) in enumerate(zip(document, results, strict=True), 1)
        for error in _errors(result)
    ]
    return results, complaints


def _placed(result: Json, record: object) -> Json:
    """The result with its sheet and its column, if it has them. A refusal also says which row to mend."""
    if not isinstance(record, Record):
        return result
    place = {"sheet": record.sheet, "column": record.column, "row": record.row if "errors" in result else 0}
    return result | {name: value for name, value in place.items() if value}


def _place(record: object, number: int) -> str:
    if isinstance(record, Record):
        return plain(record.place)
    return gettext("Input %(number)d") % {"number": number}


def _errors(result: Json) -> list[str]:
    return [error["message"] for error in result.get("errors", ())]
