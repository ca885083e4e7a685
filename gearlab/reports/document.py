"""The report as HTML, from which the PDF is made and which prints by itself where no PDF can be."""

from dataclasses import dataclass, field
from datetime import date

from django.template.loader import render_to_string
from django.utils import timezone, translation

from calculations.catalogue import CATALOGUE
from calculations.sheet import Sheet
from gearlab.qr import qr_svg
from gearlab.reports.outline import outline
from gearlab.reports.sketches import Sketch


@dataclass(frozen=True)
class Report:
    """Everything that decides how a report looks. The title page's names are among the sheet's inputs.

    `stamp` is one line for the title page, such as the version and the time of a hand-in.
    `check_link` leads to the page that confirms it, and is printed beside it with its QR code.
    """

    sheet: Sheet
    language: str
    draft: bool = False
    stamp: str = ""
    check_link: str = ""
    dated: date = field(default_factory=timezone.localdate)


def printable_html(report: Report, notice: str) -> str:
    """A page for a browser, which shows the `notice` and does not print it."""
    return _render(report, {"standalone": True, "notice": notice})[0]


def html_for_pdf(report: Report) -> tuple[str, list[Sketch]]:
    """The HTML has only the lettering of the sketches."""
    return _render(report, {"lettering_only": True})


def _render(report: Report, options: dict[str, object]) -> tuple[str, list[Sketch]]:
    inputs = report.sheet.inputs
    with translation.override(report.language):
        headings = outline(report.sheet, with_drawings=True)
        context = {
            "report": report,
            "sheet": report.sheet,
            "headings": headings,
            "institution": inputs.get("institution", "").splitlines(),
            "check_code": report.check_link and qr_svg(report.check_link),
            "measured": CATALOGUE[report.sheet.kind].measures,
            "crowded": _is_crowded(report),
            "framed": inputs.get("frame", False),
            **options,
        }
        sketches = [entry.sketch for heading in headings for entry in heading.entries if entry.sketch]
        return render_to_string("reports/report.html", context), sketches


def _is_crowded(report: Report) -> bool:
    """Whether the title page needs smaller type to stay one page."""
    texts = [report.sheet.inputs.get(key, "") for key in ("institution", "student", "group", "instructor")]
    return sum(1 + len(line) // 40 for text in texts for line in text.splitlines()) > 16
