"""The routes of the open calculators and of their API."""

from django.urls import path

from gearlab.public.calculators import api, drawings, figures, pair_model, views

app_name = "calculators"
urlpatterns = [
    path("calc/", views.index, name="index"),
    path("calc/<slug:kind>/", views.page, name="page"),
    path("calc/<slug:kind>/live", views.live, name="live"),
    path("figure.svg", figures.figure, name="figure"),
    path("pair.model", pair_model.pair_model, name="pair-model"),
    path("drawings/<slug:name>.<slug:file_format>", drawings.drawing, name="drawing"),
    path("api/v1/openapi.json", api.openapi, name="openapi"),
    path("api/v1/calc/<slug:kind>", api.calc, name="api-calc"),
    path("api/v1/report/<slug:kind>", api.report, name="api-report"),
]
