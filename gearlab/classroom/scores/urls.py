"""The routes for regrading, and for the scores of defences."""

from django.urls import path

from gearlab.classroom.scores import views

app_name = "scores"
urlpatterns = [
    path("assignments/<int:pk>/regrade/", views.regrade_page, name="regrade"),
    path("versions/<slug:receipt>/defence/", views.defence_page, name="defence"),
]
