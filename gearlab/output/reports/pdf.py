"""Rendering a report as a PDF with WeasyPrint. Not thread-safe: the site calls it only in workers."""

import atexit
import gc
import io
import math
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache, lru_cache, partial
from itertools import islice
from pathlib import Path
from types import ModuleType
from typing import Any

import matplotlib
from django.utils.translation import gettext, gettext_noop

from gearlab.output.reports.document import (
    Report,
    blanks_html,
    galley_html,
    paper_html,
    piece_html,
    report_pieces,
)
from gearlab.output.reports.galley import Galley, by_piece
from gearlab.output.reports.layout_cache import LayoutCache
from gearlab.output.reports.linework import lay_under
from gearlab.output.reports.pagination import paginate
from gearlab.output.reports.pieces import Piece
from gearlab.runtime.paths import ASSETS

_STYLESHEETS = ("formula.css", "report.css", "report-frame.css", "report-galley.css")
# The room that those leave on the first page of text and on the later ones, in mm.
_TEXT_HEIGHTS = (257, 257)
_FRAMED_TEXT_HEIGHTS = (231, 256)
# These come with matplotlib, so the report looks the same on every machine. DejaVu has what STIX lacks.
_FONTS = {
    "STIXGeneral.ttf": ("STIXGeneral", "normal", "normal"),
    "STIXGeneralBol.ttf": ("STIXGeneral", "bold", "normal"),
    "STIXGeneralItalic.ttf": ("STIXGeneral", "normal", "italic"),
    "DejaVuSerif.ttf": ("DejaVu Serif", "normal", "normal"),
    "DejaVuSans.ttf": ("DejaVu Sans", "normal", "normal"),
    "DejaVuSans-Oblique.ttf": ("DejaVu Sans", "normal", "oblique"),
}
_INSTALL_PANGO = {
    "darwin": gettext_noop(
        "Its administrator can install it with Homebrew: “brew install pango”. If it is still not found, "
        "run “export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib” before starting GearLab."
    ),
    "win32": gettext_noop(
        "Its administrator can install MSYS2 from msys2.org, run “pacman -S mingw-w64-ucrt-x86_64-pango” in "
        "its UCRT64 window, and restart GearLab. If MSYS2 is not in its default folder, the variable "
        "WEASYPRINT_DLL_DIRECTORIES must name the folder that holds libpango-1.0-0.dll."
    ),
    "linux": gettext_noop(
        "On Debian or Ubuntu, its administrator can install it with: "
        "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    ),
}

# The lab's report has about 40 pieces.
_LAYOUTS = LayoutCache(size=120)
# Blanks are laid out so many at a time, so that reports of different lengths can share them.
_BLANKS_IN_BATCH = 16


class PangoMissingError(Exception):
    """The system library that WeasyPrint lays text out with is not installed."""

    def __str__(self) -> str:
        cause = gettext("A PDF cannot be made on this machine, because the Pango library is missing.")
        return f"{cause} {gettext(_INSTALL_PANGO.get(sys.platform, _INSTALL_PANGO['linux']))}"


def render_pdf(report: Report) -> bytes:
    _weasyprint()
    with _collecting_once():
        return _typeset(report)


def _typeset(report: Report) -> bytes:
    pieces = report_pieces(report)
    galley = Galley(pieces, _galley_pages(report, [piece for piece in pieces if not piece.flow.is_sheet]))
    pages = paginate(list(galley.boxes()), *(_FRAMED_TEXT_HEIGHTS if report.framed else _TEXT_HEIGHTS))
    sheets_by_page = [galley.sheets_after(page) for page in pages]
    paper = lay_out(paper_html(report, sheets_by_page))
    papers = paper.pages if report.framed else _with_blanks(report, paper.pages, sheets_by_page)
    entries = (item.entry for piece in pieces for item in piece.items if item.entry)
    sketches = [entry.sketch for entry in entries if entry.sketch]
    document = paper.copy(galley.paste(pages, papers))
    pdf: bytes = document.write_pdf(finisher=partial(lay_under, sketches))
    return pdf


def _galley_pages(report: Report, pieces: list[Piece]) -> list[Any]:
    """The WeasyPrint pages of these pieces. Only those that are not in the cache are laid out."""
    contents = [(piece, piece_html(report, piece)) for piece in pieces]
    keys = [(report.language, str(html)) for _, html in contents]
    pages = _LAYOUTS.find(keys)
    if new := {key: content for key, content in zip(keys, contents, strict=True) if key not in pages}:
        galley = lay_out(galley_html(report, list(new.values())))
        laid_out = dict(zip(new, by_piece(galley.pages), strict=True))
        # A student's own text is not kept.
        _LAYOUTS.offer({key: laid_out[key] for key, (piece, _) in new.items() if not piece.is_prose})
        pages |= laid_out
    return [page for key in keys for page in pages[key]]


def _with_blanks(report: Report, others: list[Any], sheets_by_page: list[list[Piece]]) -> list[Any]:
    """The title page and the sheets of a report without frames, with the blanks for its text among them."""
    title_pages = len(others) - sum(map(len, sheets_by_page))
    pages, sheets = others[:title_pages], iter(others[title_pages:])
    batches = math.ceil((len(others) + len(sheets_by_page)) / _BLANKS_IN_BATCH)
    blanks = _blanks(report.language, batches * _BLANKS_IN_BATCH, warning=report.warning)
    for following in sheets_by_page:
        pages += [blanks[len(pages)], *islice(sheets, len(following))]
    return pages


@lru_cache(maxsize=4)
def _blanks(language: str, count: int, *, warning: str) -> list[Any]:
    """Blank pages, numbered from 1. With no frame they are the same in every report."""
    return list(lay_out(blanks_html(language, count, warning=warning)).pages)


def lay_out(html: str) -> Any:
    """A WeasyPrint document, in the report's fonts and styles."""
    fonts, stylesheet = _styles()
    source = _weasyprint().HTML(string=html, url_fetcher=_fetcher())
    return source.render(stylesheets=[stylesheet], font_config=fonts)


@contextmanager
def _collecting_once() -> Iterator[None]:
    """Put off garbage collection. A layout's boxes all live to its end, so it would free none of them."""
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        gc.enable()


def _weasyprint() -> ModuleType:
    try:
        # On failure it prints advice of its own, which would spoil a command's output.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise PangoMissingError from error
    return weasyprint  # type: ignore[no-any-return]


def _fetcher() -> Any:
    """A URL fetcher that opens no file and no network address, whatever a report contains."""
    return _weasyprint().urls.URLFetcher(allowed_protocols={"data"})


@cache
def _styles() -> tuple[Any, Any]:
    weasyprint = _weasyprint()
    fonts = weasyprint.text.fonts.FontConfiguration()
    atexit.register(_release_fonts)
    rules = [
        *map(_font_face, _FONTS),
        *((ASSETS / "static/css" / name).read_text("utf-8") for name in _STYLESHEETS),
    ]
    # The fonts are read here, once, before any report is seen.
    font_files = weasyprint.urls.URLFetcher(allowed_protocols={"file"})
    return fonts, weasyprint.CSS(string="\n".join(rules), font_config=fonts, url_fetcher=font_files)


def _release_fonts() -> None:
    """Release the fonts early. WeasyPrint deletes them in `__del__`, which fails during shutdown."""
    _styles.cache_clear()
    _blanks.cache_clear()
    _LAYOUTS.clear()


def _font_face(file_name: str) -> str:
    family, weight, style = _FONTS[file_name]
    source = f'url("{Path(matplotlib.get_data_path(), "fonts/ttf", file_name).as_uri()}")'
    return (
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; src: {source} }}'
    )
