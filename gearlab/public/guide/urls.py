"""The URLs of the guide and of its 3D models."""

from django.urls import path

from gearlab.public.guide import views

app_name = "guide"
urlpatterns = [
    path("guide/", views.page, name="page"),
    path("guide/<slug:layout>.model", views.model, name="model"),
]
