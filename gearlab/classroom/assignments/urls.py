"""The URLs for making and changing assignments."""

from django.urls import path

from gearlab.classroom.assignments import variant_views, views

app_name = "assignments"
urlpatterns = [
    path("courses/<int:pk>/assignments/", views.assignment_list, name="list"),
    path("courses/<int:pk>/assignments/new/", views.new, name="new"),
    path("courses/<int:pk>/student-view/", views.student_view, name="student-view"),
    path("courses/<int:pk>/student-view/leave/", views.leave_student_view, name="leave-student-view"),
    path("assignments/<int:pk>/edit/", views.edit, name="edit"),
    path("assignments/<int:pk>/variants/", variant_views.variants, name="variants"),
    path("assignments/<int:pk>/release/", views.release, name="release"),
    path("assignments/<int:pk>/delete/", views.delete, name="delete"),
]
