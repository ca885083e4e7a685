"""How the site gets a report's PDF, and hands it to a browser."""

import os
import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext

from gearlab.reports.document import Report, report_html
from gearlab.reports.pdf import render_pdf
from gearlab.reports.pool import Pool, QueueFullError, WorkerLostError

QUEUE_DEPTH = 40
RETRY_SECONDS = 15

# One core is left to the pages.
_POOL = Pool(workers=min(4, max(1, (os.cpu_count() or 1) - 1)), depth=QUEUE_DEPTH, seconds=60)


class ReportBusyError(Exception):
    """No PDF just now, but asking again shortly should give one."""

    def __str__(self) -> str:
        return gettext("The report cannot be made just now. Nothing is lost: try again in a few seconds.")


def report_pdf(report: Report) -> bytes:
    """Raises `ReportBusyError` or `PangoMissingError`."""
    try:
        return _POOL.run(render_pdf, report)
    except (QueueFullError, WorkerLostError) as error:
        raise ReportBusyError from error


def pdf_response(pdf: bytes, report: Report, *, download: bool = True) -> HttpResponse:
    names = (report.sheet.kind, report.sheet.inputs.get("group", ""), report.sheet.inputs.get("student", ""))
    stem = "-".join(re.findall(r"[\w'ʼ’]+", " ".join(names)))[:80]
    headers = {"Content-Disposition": content_disposition_header(download, f"{stem}.pdf")}
    return HttpResponse(pdf, content_type="application/pdf", headers=headers)


def printable_response(report: Report, reason: Exception) -> HttpResponse:
    """The same report as a page, for a machine that cannot make a PDF."""
    return HttpResponse(report_html(report, standalone=True, notice=str(reason)))


def ask_to_retry(response: HttpResponse) -> HttpResponse:
    response.status_code = 503
    response["Retry-After"] = str(RETRY_SECONDS)
    return response
