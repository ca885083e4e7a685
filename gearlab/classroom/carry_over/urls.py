"""The routes that lead from the open calculators to a student's assignment."""

from django.urls import path

from gearlab.classroom.carry_over import views

app_name = "carry_over"
urlpatterns = [
    path("lab/", views.lab, name="lab"),
    path("assignments/<int:pk>/carry-over/", views.compare, name="compare"),
    path("work/<int:pk>/carry-over/", views.carry, name="carry"),
]
