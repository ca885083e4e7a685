"""Rows saved as people's programs save them."""

import csv
import io
import zipfile
from pathlib import Path

from openpyxl import Workbook

# The XLS, ODS, ODT and DOCX files and features.xlsx were saved by LibreOffice 7.4.
SAMPLES = Path(__file__).parents[1] / "data" / "tables"


def as_text(rows, separator=",", ending="\r\n", **options):
    text = io.StringIO(newline="")
    csv.writer(text, delimiter=separator, lineterminator=ending, **options).writerows(rows)
    return text.getvalue()


def as_workbook(*sheets, merged=(), hidden=(), names=()):
    """`merged` ranges are on the last sheet, and `hidden` lists sheets by their place."""
    book = Workbook()
    book.remove(book.active)
    for place, rows in enumerate(sheets):
        sheet = book.create_sheet(names[place] if names else f"Sheet {place + 1}")
        sheet.sheet_state = "hidden" if place in hidden else "visible"
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.active = len(sheets) - 1
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def as_zip(parts):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return saved.getvalue()


def with_sheet_edited(workbook, old, new):
    """For what openpyxl cannot write, such as a formula's saved result."""
    return with_part_edited(workbook, "xl/worksheets/sheet1.xml", old, new)


def with_shared_strings(rows, strings):
    """A workbook from its XML, with texts kept apart as Excel keeps them. Style 1 shows “57.95 mm”."""

    def links(**targets):
        each = (f'<Relationship Id="{kind}" Type="x/{kind}" Target="{to}"/>' for kind, to in targets.items())
        return f"<Relationships>{''.join(each)}</Relationships>"

    return as_zip(
        {
            "_rels/.rels": links(officeDocument="xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels": links(worksheet="/xl/1.xml", sharedStrings="t.xml", styles="s.xml"),
            "xl/workbook.xml": '<workbook xmlns:r="r"><sheet name="One" r:id="worksheet"/></workbook>',
            "xl/1.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
            "xl/t.xml": f"<sst>{''.join(f'<si>{each}</si>' for each in strings)}</sst>",
            "xl/s.xml": r'<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00\ \m\m"/></numFmts>'
            '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
        }
    )


def with_part_edited(package, name, old, new):
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        parts = {each: archive.read(each) for each in archive.namelist()}
    assert old in parts[name], parts[name]
    return as_zip({**parts, name: parts[name].replace(old, new, 1)})


def as_ods(rows, manifest=""):
    """An ODS workbook from the XML of its one sheet's rows."""
    spaces = " ".join(
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text")
    )
    sheet = f'<office:spreadsheet><table:table table:name="One">{rows}</table:table></office:spreadsheet>'
    body = f"<office:document-content {spaces}><office:body>{sheet}</office:body></office:document-content>"
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return as_zip({"mimetype": kind, "META-INF/manifest.xml": manifest, "content.xml": body})
