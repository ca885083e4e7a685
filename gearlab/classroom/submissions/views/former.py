"""The receipt of a version for a former author, who sees nothing that the team has done since."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.models import Version


def former_receipt(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    theirs = Version.objects.visible_to(user, role="student")
    version = get_object_or_404(theirs.select_related("submission__assignment__course"), receipt=receipt)
    history = theirs.filter(submission=version.submission).select_related("handed_in_by")
    context = {
        "version": version,
        "sheet": version.sheet(withheld=version.is_withheld_from(user)),
        "history": history.prefetch_related("reviews__instructor").order_by("-number"),
        "assignment": version.submission.assignment,
        "course": version.submission.assignment.course,
    }
    return render(request, "submissions/former_version.html", context)
