"""The public page behind a report's QR code. It shows no names, and gives no access to the work."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from gearlab.classroom.courses.codes import read_code
from gearlab.classroom.submissions.models import Version


@never_cache
@require_safe
def check(request: HttpRequest, seal: str) -> HttpResponse:
    version = (
        Version.objects.select_related("submission__assignment__course").filter(seal=read_code(seal)).first()
    )
    if version is None:
        return render(request, "exports/unknown_report.html", status=404)
    context = {
        "title": version.submission.assignment.calculator.title,
        "zone": version.submission.assignment.course.zone,
        "number": version.number,
        "moment": version.handed_in_at,
        "withdrawn_at": version.withdrawn_at,
        "superseded": version.submission.versions.standing().filter(number__gt=version.number).exists(),
        "self_calculated": version.steps_marked > 0,
        "sheet": None if version.withheld else version.sheet(),
    }
    return render(request, "exports/check.html", context)
