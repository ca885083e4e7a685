"""What the fuzzer calls. A reader gives a finite number or a refusal, and never another error."""

import io
import math
from contextlib import suppress

import gearlab.parsing.tables.opendocument
import gearlab.parsing.tables.word  # noqa: F401  (imported late otherwise, and then not traced)
from calculations.inputs import RefusedError, UnfitValueError
from calculations.text import Unit
from calculations.worm.lab import WORM_LAB
from gearlab.classroom.photos.pictures import PhotoRefusedError, prepare
from gearlab.parsing.numbers import read_number
from gearlab.parsing.tables.inputs import read_records
from gearlab.parsing.values import read_value
from tests.support.photos import file_of, quarters
from tests.support.tables import SAMPLES, as_ods, with_part_edited, with_shared_strings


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


def ods(data):
    table(as_ods(data.decode(errors="ignore")))


def docx(data):
    table(with_part_edited(_DOCUMENT, "word/document.xml", b"<w:body>", b"<w:body>" + data))


def photo(data):
    with suppress(PhotoRefusedError):
        prepare(io.BytesIO(data))


_DOCUMENT = (SAMPLES / "manual-table.docx").read_bytes()
_NUMBERS = ["57,95", "Ø 5.795 cm", "11°18′36″", "1 234,5e-2", "2½", "−1'000.5 мм", "1e308 m", "5±1"]
_TEXTS = [
    'sep=;\nTitle\nz1;da1_1;"da2, см";layout\n2;57,95;="20.8";below\n',
    "z1,b2 (mm),ground\n1,28,yes\n#",
    "Параметр;Од.;Вимір 1;2;Середнє\nЧисло z1;шт;2\nda1;см;5,8;5,79;5,8\n;;5,8",
    "Варіант;1;2\nz1;1;2\nb2;28;43",
    "z1;Діаметри, см;;\n;da1;;b2\n;1;2;мм\n2;5,8;5,8;43\nРазом;1\nb2;z1;;b2;z1\n28;1;;43;2",
]
_SHEET = (
    '<row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c>'
    '<c t="inlineStr"><is><t>b2</t></is></c></row>'
    '<row><c s="1"><v>2</v></c><c><f>1</f><v>5.8e0</v></c><c t="e"><v>#N/A</v></c></row>'
    '<mergeCell ref="A2:B3"/>'
)
_ODS_ROWS = (
    '<table:table-column table:number-columns-repeated="2" table:visibility="collapse"/><table:table-row>'
    '<table:table-cell table:number-columns-spanned="2"><text:p>da1<text:s/></text:p></table:table-cell>'
    '</table:table-row><table:table-row table:number-rows-repeated="2"><table:table-cell table:formula="1" '
    'office:value-type="float" office:value="58"><text:p>058</text:p></table:table-cell></table:table-row>'
)
_WORD_TABLE = (
    '<w:tbl><w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/><w:vMerge w:val="restart"/></w:tcPr>'
    "<w:p><w:r><w:t>da1</w:t><w:tab/></w:r></w:p></w:tc></w:tr>"
    "<w:tr><w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p><w:r><w:t>58</w:t></w:r></w:p></w:tc></w:tr></w:tbl>"
)
TARGETS = {
    "numbers": (number, [each.encode() for each in _NUMBERS]),
    "text": (table, [each.encode(encoding) for each in _TEXTS for encoding in ("utf-8", "utf-16", "cp1251")]),
    "workbook": (workbook, [_SHEET.encode()]),
    "ods": (ods, [_ODS_ROWS.encode()]),
    "docx": (docx, [_WORD_TABLE.encode()]),
    "xls": (table, [(SAMPLES / "features.xls").read_bytes()]),
    "photo": (photo, [file_of(quarters(), progressive=each).read() for each in (False, True)]),
}
