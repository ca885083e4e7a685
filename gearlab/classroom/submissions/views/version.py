"""The student's receipt for a version. An instructor gets `gearlab.classroom.review` at the same address."""

from django.db.models import prefetch_related_objects
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.views.former import former_receipt
from gearlab.classroom.submissions.withdrawal import why_not_withdraw


@signed_in
def version_page(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    if request.method == "POST":
        raise Http404
    own = Submission.objects.visible_to(user, role="student").select_related("assignment__course")
    if (submission := own.filter(versions__receipt=receipt).first()) is None:
        return former_receipt(request, user, receipt)
    prefetch_related_objects(
        [submission], "versions__reviews__instructor", "versions__handed_in_by", "authors"
    )
    history = list(submission.versions.all())[::-1]
    version = next(each for each in history if each.receipt == receipt)
    context = {
        "version": version,
        "sheet": version.sheet(withheld=version.is_withheld_from(user)),
        "submission": submission,
        "latest": submission.latest,
        "withdrawable": not why_not_withdraw(version, timezone.now()),
        "history": history,
        "assignment": submission.assignment,
        "course": submission.assignment.course,
    }
    return render(request, "submissions/version.html", context)
