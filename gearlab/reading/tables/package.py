"""The XML parts of an XLSX file, read as streams and within a budget.

openpyxl builds a whole row or style sheet before anything can be counted, and its streaming mode
tells neither merged cells nor a formula that was never calculated.
"""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from calculations.text import Text, exact
from gearlab.reading.documents import TooLargeError
from gearlab.reading.tables.grid import too_many_cells

LARGEST_UNPACKED = 40 * 2**20

_MOST_ELEMENTS = 2_000_000
_DEEPEST = 50
_CHUNK = 2**18


@dataclass(slots=True)
class Element:
    """Names have no namespace. `inner` holds the text of the elements inside, by their name."""

    name: str
    parent: str
    attributes: dict[str, str]
    inner: dict[str, list[str]] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return "".join(self.inner.get(name, ()))


class Package:
    def __init__(self, content: bytes) -> None:
        self._archive = ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._archive.infolist()}
        self._bytes = self._elements = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def elements(self, name: str, *wanted: str) -> Iterator[Element]:
        """The wanted elements of one part, each as it closes."""
        part = self._parts[name.lower()]
        # Only these methods are unpacked piece by piece, and never past the size that is declared.
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise ValueError("not a method of XLSX")
        self._bytes += part.file_size
        if self._bytes > LARGEST_UNPACKED:
            limit = exact(LARGEST_UNPACKED / 2**20)
            raise TooLargeError(Text("The workbook unpacks to more than {limit} MB.", limit=limit))
        collector = _Collector(wanted)
        with self._archive.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                yield from self._counted(collector, chunk)
        yield from self._counted(collector, b"")

    def _counted(self, collector: "_Collector", chunk: bytes) -> list[Element]:
        self._elements += chunk.count(b"<") - chunk.count(b"</")
        if self._elements > _MOST_ELEMENTS:
            raise too_many_cells()
        return collector.feed(chunk)


class _Collector:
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
        """An empty chunk is the end."""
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
