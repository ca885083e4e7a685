"""Views that give a draft's or a version's PDF, and a version's drawings and 3D models."""

from collections.abc import Callable
from functools import partial

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.models import Version
from gearlab.classroom.submissions.reports import report_of, stored_pdf
from gearlab.classroom.submissions.sheets import form_of, heading_of
from gearlab.classroom.submissions.views.shared import ask_to_complete, own_work
from gearlab.output.models.downloads import sheet_file_response
from gearlab.output.reports.delivery import (
    ask_to_retry,
    pdf_response,
    printable_response,
    report_pdf,
)
from gearlab.output.reports.document import Report
from gearlab.output.reports.pdf import PangoMissingError
from gearlab.output.reports.rendering import ReportBusyError
from gearlab.runtime.web.address import site_address


@signed_in
def preview(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    submission = own_work(user, pk)
    if not submission.editable:
        return redirect(submission)
    if (sheet := form_of(submission, submission.draft.typed).sheet) is None:
        return ask_to_complete(request, submission)
    course = submission.assignment.course
    today = timezone.localdate(timezone=course.zone)
    report = Report(sheet, course.language, draft=True, dated=today, heading=heading_of(submission))
    return _deliver(request, report, report_pdf, download=True)


@signed_in
def version_pdf(request: HttpRequest, user: User, receipt: str, language: str) -> HttpResponse:
    version = get_object_or_404(Version.objects.visible_to(user), receipt=receipt)
    if language not in dict(settings.LANGUAGES):
        raise Http404
    withheld = version.is_withheld_from(user)
    report, make_pdf = (
        report_of(version, language, site_address(request), withheld=withheld),
        partial(stored_pdf, version, withheld=withheld),
    )
    return _deliver(request, report, make_pdf, download="view" not in request.GET)


@signed_in
def drawing(request: HttpRequest, user: User, receipt: str, name: str, file_format: str) -> HttpResponse:
    version = get_object_or_404(Version.objects.visible_to(user), receipt=receipt)
    sheet = version.sheet(withheld=version.is_withheld_from(user))
    return sheet_file_response(request, sheet, name, file_format)


def _deliver(
    request: HttpRequest, report: Report, make_pdf: Callable[[Report], bytes], *, download: bool
) -> HttpResponse:
    try:
        return pdf_response(make_pdf(report), report, download=download)
    except PangoMissingError as error:
        return printable_response(report, error)
    except ReportBusyError as error:
        return ask_to_retry(render(request, "submissions/busy.html", {"reason": error}), error)
