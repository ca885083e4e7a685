"""The routes of the bench for practice."""

from django.urls import path

from gearlab.public.bench import views

app_name = "bench"
urlpatterns = [
    path("bench/", views.start, name="start"),
    path("bench/<int:number>/", views.page, name="page"),
    path("bench/<int:number>/live", views.live, name="live"),
    path("bench/<int:number>/files/<slug:name>", views.file, name="file"),
]
