"""The XML parts of an XLSX, DOCX or ODS file, read as streams and within a budget.

openpyxl builds a whole row or style sheet before anything can be counted, and its streaming mode
tells neither merged cells nor a formula that was never calculated.
"""

import io
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from calculations.text import Text, exact
from gearlab.parsing.documents import TooLargeError
from gearlab.parsing.tables.formats import too_large_for_its_format
from gearlab.parsing.tables.grid import (
    LONGEST_CELL,
    MOST_CELLS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    too_many_cells,
    too_many_rows,
)

LARGEST_UNPACKED = 40 * 2**20

_MOST_ELEMENTS = 2_000_000
# Elements and attributes, in a file that a library reads whole. Each takes about 200 bytes.
_MOST_NODES = 600_000
_DEEPEST = 50
_CHUNK = 2**18
_END_OF_ROW = re.compile(rb"</(?:\w{1,9}:)?row>")
# The end of a cell's value or of its own text, unless that is empty.
_END_OF_VALUE = re.compile(rb"</(?<!></)(?:\w{1,9}:)?(?:v>|t></(?:\w{1,9}:)?is>)")


@dataclass(slots=True)
class Element:
    """An XML element, with no namespace in its names.

    `inner` has the text of the elements inside, by name.
    """

    name: str
    parent: str
    attributes: dict[str, str]
    inner: dict[str, list[str]] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return "".join(self.inner.get(name, ()))


class Package:
    """A file opened as a ZIP archive of XML parts, with limits on how much is read."""

    def __init__(self, content: bytes) -> None:
        self._archive = ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._archive.infolist()}
        self._bytes = self._elements = 0
        self.main = next((part for kind, part in self.links("").values() if kind == "officeDocument"), "")

    @property
    def is_workbook(self) -> bool:
        return bool(re.search(r"(^xl/.*|workbook)\.xml$", self.main))

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by the link's id."""
        folder, name = posixpath.split(part)
        if (listing := posixpath.join(folder, "_rels", f"{name}.rels")) not in self:
            return {}
        links = (each.attributes for each in self.elements(listing, "Relationship"))
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for link in links
        }

    def check_whole(self) -> None:
        """Refuse a file that is too large for a library which unpacks every part and builds its tree."""
        parts = self._archive.infolist()
        for part in parts:
            self._charge(part)
        nodes = 0
        for chunk in (chunk for part in parts for chunk in self._chunks(part)):
            nodes += chunk.count(b"<") - chunk.count(b"</") + chunk.count(b"=")
            if nodes > _MOST_NODES:
                raise too_large_for_its_format()

    def read(self, name: str, most: int) -> bytes:
        """The start of a part, or nothing if there is no such part."""
        if name not in self:
            return b""
        self._charge(part := self._parts[name.lower()])
        with self._archive.open(part) as stream:
            return stream.read(most)

    def elements(self, name: str, *wanted: str) -> Iterator[Element]:
        """The wanted elements of one part, each as it closes."""
        part = self._parts[name.lower()]
        self._charge(part)
        self._check_size(part)
        collector = _Collector(wanted)
        for chunk in self._chunks(part):
            yield from collector.feed(chunk)
        yield from collector.feed(b"")

    def _charge(self, part: ZipInfo) -> None:
        # Only these methods are unpacked piece by piece, and never past the size that is declared.
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise ValueError("not a method of office files")
        if self._bytes + part.file_size > LARGEST_UNPACKED:
            limit = exact(LARGEST_UNPACKED / 2**20)
            raise TooLargeError(Text("The file unpacks to more than {limit} MB.", limit=limit))
        self._bytes += part.file_size

    def _chunks(self, part: ZipInfo) -> Iterator[bytes]:
        with self._archive.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def _check_size(self, part: ZipInfo) -> None:
        """Refuse a part that is clearly too large. Counting its tags is much quicker than parsing them."""
        rows = cells = 0
        for chunk in self._chunks(part):
            if len(chunk) == _CHUNK and b"<" not in chunk:
                raise TooLargeError(
                    Text("A cell may have at most {limit} characters.", limit=exact(LONGEST_CELL))
                )
            self._elements += chunk.count(b"<") - chunk.count(b"</")
            cells += len(_END_OF_VALUE.findall(chunk))
            rows += sum(1 for row in _END_OF_ROW.split(chunk)[:-1] if _END_OF_VALUE.search(row))
            if rows > MOST_ROWS + MOST_TITLE_ROWS:
                raise too_many_rows()
            if cells > MOST_CELLS or self._elements > _MOST_ELEMENTS:
                raise too_many_cells()


class _Collector:
    """A streaming XML parser that collects the wanted elements."""

    def __init__(self, wanted: tuple[str, ...]) -> None:
        self._wanted = wanted
        self._path = [""]
        self._open: list[Element] = []
        self._closed: list[Element] = []
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text
        self._parser.StartDoctypeDeclHandler = self._doctype

    def feed(self, chunk: bytes) -> list[Element]:
        """Parse a chunk, and return the elements that it closes. An empty chunk ends the document."""
        self._closed = []
        self._parser.Parse(chunk, not chunk)
        return self._closed

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name in self._wanted:
            self._open.append(Element(name, self._path[-1], attributes))
        elif self._open:
            self._open[-1].inner.setdefault(name, [])
        self._path.append(name)
        if len(self._path) > _DEEPEST:
            raise ValueError("nested too deeply")

    def _end(self, _name: str) -> None:
        if self._path.pop() in self._wanted:
            self._closed.append(self._open.pop())

    def _text(self, text: str) -> None:
        # rPh is a guide to pronunciation, which the cell does not show.
        if self._open and self._path[-2] != "rPh":
            self._open[-1].inner.setdefault(self._path[-1], []).append(text)

    def _doctype(self, *_declaration: object) -> None:
        raise ValueError("a workbook declares no entities")
