from django.urls import path

from gearlab.guide import views

app_name = "guide"
urlpatterns = [path("guide/", views.page, name="page")]
