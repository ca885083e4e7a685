from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from gearlab.accounts import views
from gearlab.accounts.forms import SignInForm

_sign_in = LoginView.as_view(template_name="accounts/sign_in.html", authentication_form=SignInForm)

app_name = "accounts"
urlpatterns = [
    path("sign-in/", _sign_in, name="sign-in"),
    path("sign-out/", LogoutView.as_view(next_page="home"), name="sign-out"),
    path("account/", views.account, name="account"),
    path("instructors/", views.instructors, name="instructors"),
    path("invitation/<slug:token>/", views.invitation, name="invitation"),
]
