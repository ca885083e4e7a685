"""The class view: histograms of the readings, and the commonest findings."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.groups import groups_of
from gearlab.classroom.review.overview import commonest, readings_by_specimen, version_summaries
from gearlab.classroom.review.views.shared import context_of, own_selection


@signed_in
def class_view(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    selection = own_selection(request, user, pk)
    versions = version_summaries(selection)
    context = {
        **context_of(selection),
        "groups": groups_of(selection.assignment.course),
        "teams": len(versions),
        "virtual": sum(version.virtual for version in versions),
        "readings_by_specimen": readings_by_specimen(selection, versions),
        "commonest": commonest(versions),
    }
    return render(request, "review/overview.html", context)
