"""The routes of courses and of joining them."""

from django.urls import path

from gearlab.classroom.courses import joining, views

app_name = "courses"
urlpatterns = [
    path("courses/", views.course_list, name="list"),
    path("courses/new/", views.new_course, name="new"),
    path("courses/<int:pk>/settings/", views.edit_course, name="edit"),
    path("courses/<int:pk>/archive/", views.archive, name="archive"),
    path("courses/<int:pk>/calculators/", views.close_calculators, name="calculators"),
    path("courses/<int:pk>/copy/", views.copy, name="copy"),
    path("join/", joining.find_course, name="find"),
    path("join/<str:code>/", joining.join, name="join"),
]
