"""What the fuzzer calls. A reader gives a finite number or a refusal, and never another error."""

import math
from contextlib import suppress

import gearlab.parsing.tables.word  # noqa: F401  (imported late otherwise, and then not traced)
from calculations.inputs import RefusedError, UnfitValueError
from calculations.text import Unit
from calculations.worm.lab import WORM_LAB
from gearlab.parsing.numbers import read_number
from gearlab.parsing.tables.inputs import read_records
from gearlab.parsing.values import read_value
from tests.support.tables import with_shared_strings


def number(data):
    for unit in (Unit.NONE, Unit.MILLIMETRE, Unit.DEGREE):
        with suppress(UnfitValueError):
            assert math.isfinite(read_number(data.decode(errors="ignore"), unit))


def table(data):
    with suppress(RefusedError):
        for record in read_records(data, WORM_LAB):
            for key in record.keys() & WORM_LAB.fields.keys():
                with suppress(UnfitValueError):
                    read_value(WORM_LAB.fields[key], record[key], comma_is_decimal=None)


def workbook(data):
    """The sheet's XML is mutated, since a mutated ZIP only fails its checksum."""
    table(with_shared_strings(data.decode(errors="ignore"), ["<t>z1</t>", "<t>da1, см</t>"]))


_NUMBERS = ["57,95", "Ø 5.795 cm", "11°18′36″", "1 234,5e-2", "2½", "−1'000.5 мм", "1e308 m", "5±1"]
_TEXTS = [
    'sep=;\nTitle\nz1;da1_1;"da2, см";layout\n2;57,95;="20.8";below\n',
    "z1,b2 (mm),ground\n1,28,yes\n#",
]
_SHEET = (
    '<row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c>'
    '<c t="inlineStr"><is><t>b2</t></is></c></row>'
    '<row><c s="1"><v>2</v></c><c><f>1</f><v>5.8e0</v></c><c t="e"><v>#N/A</v></c></row>'
    '<mergeCell ref="A2:B3"/>'
)
TARGETS = {
    "numbers": (number, [each.encode() for each in _NUMBERS]),
    "text": (table, [each.encode(encoding) for each in _TEXTS for encoding in ("utf-8", "utf-16", "cp1251")]),
    "workbook": (workbook, [_SHEET.encode()]),
}
