from django.urls import include, path

urlpatterns = [
    path("", include("gearlab.site.urls")),
    path("", include("gearlab.calculators.urls")),
]
