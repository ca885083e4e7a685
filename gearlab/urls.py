from django.urls import include, path

urlpatterns = [
    path("", include("gearlab.site.urls")),
    path("", include("gearlab.calculators.urls")),
    path("", include("gearlab.guide.urls")),
    path("", include("gearlab.accounts.urls")),
    path("", include("gearlab.courses.urls")),
    path("", include("gearlab.review.urls")),  # before the next, with which it shares two addresses
    path("", include("gearlab.submissions.urls")),
    path("", include("gearlab.rosters.urls")),
    path("", include("gearlab.people.urls")),
    path("", include("gearlab.assignments.urls")),
    path("", include("gearlab.teams.urls")),
    path("", include("gearlab.photos.urls")),
    path("", include("gearlab.specimens.urls")),
    path("", include("gearlab.exports.urls")),
    path("", include("gearlab.privacy.urls")),
]

handler400 = "gearlab.site.views.bad_request"
handler500 = "gearlab.site.views.server_error"
