"""A handed-in version: the student's receipt, and the instructor's place to decide."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext

from gearlab.accounts.access import signed_in
from gearlab.accounts.models import User
from gearlab.submissions.decisions import OutdatedError, accept, send_back
from gearlab.submissions.edits import counter
from gearlab.submissions.forms import DecisionForm
from gearlab.submissions.models import Version


@signed_in
def version_page(request: HttpRequest, user: User, receipt: str) -> HttpResponse:
    versions = Version.objects.visible_to(user).select_related("submission__assignment__course")
    # Fetched once, so that the decisions shown are the very ones that the form says were seen.
    versions = versions.prefetch_related("reviews__instructor")
    version = get_object_or_404(versions, receipt=receipt)
    assignment = version.submission.assignment
    if not assignment.course.is_taught_by(user):
        if request.method == "POST":
            raise Http404
        return _page(request, version, None)
    form = DecisionForm(request.POST or None, assignment)
    if not form.is_valid():
        return _page(request, version, form)
    try:
        _decide(request, user, version, form)
    except OutdatedError as error:
        messages.error(request, str(error))
        return _page(request, versions.get(pk=version.pk), form, status=409)
    return redirect(assignment.course)


def _decide(request: HttpRequest, instructor: User, version: Version, form: DecisionForm) -> None:
    comment, seen = form.cleaned_data["comment"], counter(request.POST.get("reviews_seen"))
    if form.accepts:
        accept(version, instructor, form.cleaned_data["score"], comment, reviews_seen=seen)
        message = gettext("Accepted: %(names)s.")
    else:
        send_back(version, instructor, comment, reviews_seen=seen)
        message = gettext("Returned: %(names)s.")
    messages.success(request, message % {"names": ", ".join(map(str, version.submission.team))})


def _page(
    request: HttpRequest, version: Version, form: DecisionForm | None, status: int = 200
) -> HttpResponse:
    submission = version.submission
    context = {
        "version": version,
        "sheet": version.sheet(withheld=form is None and version.withheld),
        "submission": submission,
        "latest": submission.latest,
        "history": submission.versions.select_related("handed_in_by")
        .prefetch_related("reviews__instructor")
        .reverse(),
        "assignment": submission.assignment,
        "course": submission.assignment.course,
        "form": form,
        "reviews_seen": version.reviews.count(),
    }
    return render(request, "submissions/version.html", context, status=status)
