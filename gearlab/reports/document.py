"""The report as HTML, from which the PDF is made and which prints by itself where no PDF can be."""

from dataclasses import dataclass, field
from datetime import date

from django.template.loader import render_to_string
from django.utils import timezone, translation

from calculations.sheet import Sheet
from gearlab.reports.outline import outline


@dataclass(frozen=True)
class Report:
    """Everything that decides how a report looks. The title page's names are among the sheet's inputs.

    `stamp` is one line for the title page, such as the version and the time of a hand-in.
    """

    sheet: Sheet
    language: str
    draft: bool = False
    stamp: str = ""
    dated: date = field(default_factory=timezone.localdate)


def report_html(report: Report, *, standalone: bool = False, notice: str = "") -> str:
    """`standalone` links the styles, for a browser, and `notice` is shown there but not printed."""
    inputs = report.sheet.inputs
    with translation.override(report.language):
        context = {
            "report": report,
            "sheet": report.sheet,
            "headings": outline(report.sheet, with_drawings=True),
            "institution": inputs.get("institution", "").splitlines(),
            "crowded": _is_crowded(report),
            "framed": inputs.get("frame", False),
            "standalone": standalone,
            "notice": notice,
        }
        return render_to_string("reports/report.html", context)


def _is_crowded(report: Report) -> bool:
    """Whether the title page needs smaller type to stay one page."""
    texts = [report.sheet.inputs.get(key, "") for key in ("institution", "student", "group", "instructor")]
    return sum(1 + len(line) // 40 for text in texts for line in text.splitlines()) > 16
