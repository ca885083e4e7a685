from django.urls import URLPattern

app_name = "specimens"
urlpatterns: list[URLPattern] = []
