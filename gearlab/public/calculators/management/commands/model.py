"""`gearlab model`: writes a 3D model of the worm pair of one input."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from calculations.catalogue import calculator_for
from calculations.inputs import UnfitValueError, refuse
from calculations.text import Text, Unit
from gearlab.output.models.export import (
    MEDIA_TYPES,
    PARTS,
    QUALITIES,
    ModelExport,
    exported_shape,
    has_models,
    model_file,
)
from gearlab.parsing.numbers import read_number
from gearlab.parsing.records import calculate_typed
from gearlab.public.calculators.files import add_file_argument, format_of, read_one_input, write_output
from gearlab.runtime.command import GearLabCommand

_KINDS = "worm-lab, worm, worm-design"


class Command(GearLabCommand):
    help = "Make a 3D model of the worm, the wheel or both, in mesh. Sizes are in mm."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME", help=", ".join(PARTS))
        add_file_argument(parser)
        parser.add_argument("-o", "--output", metavar="OUT.stl|.3mf|.glb|.step", type=Path, required=True)
        parser.add_argument("--kind", default="worm-lab", help=_KINDS)
        parser.add_argument(
            "--backlash", metavar="MM", default="0", help="the wheel's free play along its pitch circle (0)"
        )
        parser.add_argument(
            "--quality", choices=QUALITIES, default="export", help="screen has about a tenth of the triangles"
        )

    def handle(self, *args: Any, name: str, file: str, output: Path, kind: str, **options: Any) -> None:
        file_format = "step" if output.suffix.lower() == ".stp" else format_of(output, MEDIA_TYPES)
        if name not in PARTS:
            refuse("name", Text("There is no such model. Choose one of: {names}.", names=", ".join(PARTS)))
        backlash, calculator = _backlash(str(options["backlash"])), calculator_for(kind)
        sheet = calculate_typed(calculator, read_one_input(file, calculator))
        if not has_models(sheet):
            refuse("kind", Text("This input has no worm pair. Models are made from: {kinds}.", kinds=_KINDS))
        wanted = ModelExport(name, exported_shape(sheet, backlash), file_format, options["quality"])
        write_output(output, model_file(wanted))


def _backlash(typed: str) -> float:
    try:
        return read_number(typed, Unit.MILLIMETRE)
    except UnfitValueError as error:
        refuse("backlash", error.reason)
