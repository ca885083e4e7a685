from django.urls import path

from gearlab.exports.views import gradebook

app_name = "exports"
urlpatterns = [
    path("courses/<int:pk>/gradebook/", gradebook.gradebook_page, name="gradebook"),
    path("courses/<int:pk>/gradebook.<slug:extension>", gradebook.gradebook_file, name="gradebook-file"),
]
