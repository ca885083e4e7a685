from django.urls import include, path

urlpatterns = [
    path("", include("gearlab.site.urls")),
    path("", include("gearlab.calculators.urls")),
    path("", include("gearlab.guide.urls")),
    path("", include("gearlab.accounts.urls")),
    path("", include("gearlab.courses.urls")),
    path("", include("gearlab.submissions.urls")),
]
