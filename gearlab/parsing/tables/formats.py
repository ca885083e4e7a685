"""Detecting a file's format by its content. Standard input has no file name, and a name can be wrong."""

import re

from calculations.inputs import RefusedError
from calculations.text import Text
from gearlab.parsing.characters import decode
from gearlab.parsing.documents import TooLargeError
from gearlab.parsing.tables.grid import refusal

# For an upload form's `accept`.
EXTENSIONS = ".xlsx,.xlsm,.xls,.ods,.docx,.odt,.csv,.tsv,.txt"

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_SIGNATURES = {
    b"%PDF-": "PDF",
    b"{\\rtf": "RTF",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"\x1f\x8b": "GZIP",
    b"Rar!\x1a": "RAR",
    b"7z\xbc\xaf": "7Z",
}
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096


def is_zip(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def is_old_workbook(content: bytes) -> bool:
    """Whether the file may be XLS. Other files of that container are refused, and named."""
    if not content.startswith(_OLD_OFFICE):
        return False
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise locked()
    if "WordDocument".encode("utf-16-le") in content and "Workbook".encode("utf-16-le") not in content:
        raise refusal(Text("DOC files cannot be read. Save the document as DOCX."))
    return True


def save_as(found: str) -> RefusedError:
    return refusal(Text("{format} files cannot be read. Save the table as XLSX or CSV.", format=found))


def locked() -> RefusedError:
    return refusal(Text("The file is locked with a password. Save it without one."))


def too_large_for_its_format() -> TooLargeError:
    reason = Text("The file is too large for its format. Copy the table into an XLSX or CSV file.")
    return TooLargeError(reason)


def table_text(content: bytes) -> str:
    """Decode a text table. A file that is clearly of another format is refused, and the format is named."""
    for signature, name in _SIGNATURES.items():
        if content.startswith(signature):
            raise save_as(name)
    text = decode(content).rstrip("\x1a\0").lstrip("\ufeff")
    if _MARKUP.match(text[:_SAMPLE]):
        raise save_as("HTML/XML")
    if 20 * len(_CONTROL.findall(sample := text[:_SAMPLE])) > len(sample):
        raise refusal(Text("This file is not a table. Save the table as XLSX or CSV."))
    if not text.strip():
        raise refusal(Text("The input is empty."))
    return text
