"""The report as HTML: the source of the PDF, and a printable page for servers that cannot make one."""

import re
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils import timezone, translation
from django.utils.safestring import SafeString

from calculations.catalogue import CATALOGUE
from calculations.sheet import Sheet
from gearlab.output.reports.outline import outline
from gearlab.output.reports.pieces import Piece, pieces_of
from gearlab.runtime.qr import qr_svg

# The templates begin a new line only between blocks, where white space is parsed and then thrown away.
_BETWEEN_BLOCKS = re.compile(r">\s*\n\s*<")


class Heading(NamedTuple):
    """What a title page says of the assignment that the report was written for. Any part may be empty."""

    title: str = ""
    lab_number: str = ""
    variant: str = ""
    virtual: bool = False


@dataclass(frozen=True)
class Report:
    """A report to render, with all that decides how it looks. The names are among the sheet's inputs.

    `stamp` is one line for the title page, such as the version and the time of a hand-in.
    `check_link` leads to the page that confirms it, and is printed beside it with its QR code.
    """

    sheet: Sheet
    language: str
    draft: bool = False
    stamp: str = ""
    check_link: str = ""
    dated: date = field(default_factory=timezone.localdate)
    heading: Heading = field(default_factory=Heading)
    withdrawn: bool = False

    @property
    def warning(self) -> str:
        """What every page says if the report is not handed-in work, or else nothing."""
        with translation.override(self.language):
            if self.withdrawn:
                return translation.gettext("Withdrawn: not handed in")
            return translation.gettext("Draft: not handed in") if self.draft else ""

    @property
    def framed(self) -> bool:
        return bool(self.sheet.inputs.get("frame"))


def printable_html(report: Report, notice: str) -> str:
    """A page for a browser, which shows the `notice` and does not print it."""
    return _render("reports/printable.html", report, pieces=report_pieces(report), notice=notice)


def report_pieces(report: Report) -> list[Piece]:
    with translation.override(report.language):
        return pieces_of(outline(report.sheet, with_drawings=True))


def piece_html(report: Report, piece: Piece) -> SafeString:
    """One piece of the PDF's text, with room left for its drawing."""
    return _render("reports/piece.html", report, piece=piece, for_pdf=True)


def galley_html(report: Report, contents: list[tuple[Piece, SafeString]]) -> str:
    """A document that has each of these pieces, given with its HTML, on a small page of its own."""
    html = _render("reports/galley.html", report, contents=contents)
    return _BETWEEN_BLOCKS.sub("><", html)


def paper_html(report: Report, sheets_by_page: list[list[Piece]]) -> str:
    """The rest of the PDF: the title page, the framed sheets and, in a framed report, the blank pages."""
    return _render("reports/paper.html", report, sheets_by_page=sheets_by_page, for_pdf=True)


def blanks_html(language: str, count: int, *, warning: str) -> str:
    """Numbered blank pages for the text of reports without frames."""
    context = {"language": language, "numbers": range(count), "warning": warning}
    with translation.override(language):
        return render_to_string("reports/blanks.html", context)


def _render(template: str, report: Report, **options: object) -> SafeString:
    context = {
        "report": report,
        "sheet": report.sheet,
        "institution": report.sheet.inputs.get("institution", "").splitlines(),
        "check_code": lambda: qr_svg(report.check_link),
        "measured": CATALOGUE[report.sheet.kind].measures,
        "crowded": _is_crowded(report),
        **options,
    }
    with translation.override(report.language):
        return render_to_string(template, context)


def _is_crowded(report: Report) -> bool:
    """Whether the title page needs smaller type to stay one page."""
    texts = [report.sheet.inputs.get(key, "") for key in ("institution", "student", "group", "instructor")]
    return sum(1 + len(line) // 40 for text in texts for line in text.splitlines()) > 16
