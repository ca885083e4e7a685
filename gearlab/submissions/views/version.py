"""The student's receipt for a version. An instructor gets `gearlab.review` at the same address."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from gearlab.accounts.access import signed_in
from gearlab.accounts.models import User
from gearlab.submissions.models import Submission


@signed_in
def version_page(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    if request.method == "POST":
        raise Http404
    own = Submission.objects.written_by(user).with_history().prefetch_related("versions__handed_in_by")
    submission = get_object_or_404(own, versions__receipt=receipt)
    history = list(submission.versions.all())[::-1]
    version = next(each for each in history if each.receipt == receipt)
    context = {
        "version": version,
        "sheet": version.sheet(withheld=version.is_withheld_from(user)),
        "submission": submission,
        "latest": submission.latest,
        "history": history,
        "assignment": submission.assignment,
        "course": submission.assignment.course,
    }
    return render(request, "submissions/version.html", context)
