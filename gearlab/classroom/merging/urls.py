"""The routes of claims and merges."""

from django.urls import path

from gearlab.classroom.merging import views

app_name = "merging"
urlpatterns = [
    path("courses/<int:pk>/duplicates/", views.duplicates, name="duplicates"),
    path("courses/<int:pk>/duplicates/<int:listed>/<int:claimant>/same/", views.confirm, name="confirm"),
    path("courses/<int:pk>/duplicates/<int:first>/<int:second>/apart/", views.tell_apart, name="tell-apart"),
    path("courses/<int:pk>/merge/", views.merge_students, name="students"),
    path("instructors/merge/", views.merge_accounts, name="accounts"),
    path("start/<str:code>/add/", views.add_slip, name="add-slip"),
]
