"""The site's routes, gathered from its apps."""

from django.urls import include, path

urlpatterns = [
    path("", include("gearlab.public.site.urls")),
    path("", include("gearlab.public.calculators.urls")),
    path("", include("gearlab.public.guide.urls")),
    path("", include("gearlab.public.bench.urls")),
    path("", include("gearlab.classroom.accounts.urls")),
    path("", include("gearlab.classroom.courses.urls")),
    path("", include("gearlab.classroom.review.urls")),
    path("", include("gearlab.classroom.submissions.urls")),
    path("", include("gearlab.classroom.rosters.urls")),
    path("", include("gearlab.classroom.people.urls")),
    path("", include("gearlab.classroom.assignments.urls")),
    path("", include("gearlab.classroom.teams.urls")),
    path("", include("gearlab.classroom.photos.urls")),
    path("", include("gearlab.classroom.carry_over.urls")),
    path("", include("gearlab.classroom.specimens.urls")),
    path("", include("gearlab.classroom.scores.urls")),
    path("", include("gearlab.classroom.exports.urls")),
    path("", include("gearlab.classroom.merging.urls")),
    path("", include("gearlab.classroom.privacy.urls")),
]

handler400 = "gearlab.public.site.views.bad_request"
handler500 = "gearlab.public.site.views.server_error"
