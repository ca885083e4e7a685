"""The page that asks before a hand-in is withdrawn, and then withdraws it."""

from datetime import datetime

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.classroom.submissions.withdrawal import (
    WithdrawalError,
    why_not_withdraw,
    withdraw_version,
    would_become_late,
)
from gearlab.runtime.web.arrival import arrival_of


@signed_in
def withdraw(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    # Through the work, since a former author still sees the version but has no say in it.
    works = Submission.objects.visible_to(user, role="student")
    own = Version.objects.filter(submission__in=works).select_related("submission__assignment__course")
    version, now = get_object_or_404(own, receipt=receipt), arrival_of(request)
    if version.withdrawn_at:
        return redirect(version)
    if reason := why_not_withdraw(version, now):
        return _refuse(request, version, reason)
    late = would_become_late(version, now)
    # The deadline may have passed while the question was on the screen.
    if request.method != "POST" or (late and "late" not in request.POST):
        return _question(request, version, now, late=late)
    try:
        withdraw_version(version, writer=user.pk, at=now)
    except WithdrawalError as error:
        return _refuse(request, version, str(error))
    messages.success(request, gettext("The work is withdrawn. Hand it in again when it is ready."))
    return redirect(version.submission)


def _question(request: HttpRequest, version: Version, now: datetime, *, late: bool) -> HttpResponse:
    submission, assignment = version.submission, version.submission.assignment
    context = {
        "version": version,
        "submission": submission,
        "assignment": assignment,
        "course": assignment.course,
        "late": late,
        "cost": assignment.cost_of_lateness(assignment.days_late(now, submission.team)),
    }
    return render(request, "submissions/withdraw.html", context)


def _refuse(request: HttpRequest, version: Version, reason: str) -> HttpResponse:
    messages.error(request, reason)
    return redirect(version)
