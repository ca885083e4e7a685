"""Signing in and out. A session is long on one's own device, and short on a shared one."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.signals import user_logged_in
from django.contrib.auth.views import LoginView
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.forms import SignInForm

TERM = timedelta(days=180)


def is_phone(request: HttpRequest) -> bool:
    return "Mobi" in request.headers.get("User-Agent", "")


def keep_signed_in(request: HttpRequest, *, own_device: bool) -> None:
    request.session.set_expiry(TERM if own_device else None)


@receiver(user_logged_in)
def _set_default_session_length(request: HttpRequest, **signal: Any) -> None:
    """Give a phone the long session where the form does not ask, as when joining a course."""
    keep_signed_in(request, own_device=is_phone(request))


class SignIn(LoginView):
    """The sign-in page."""

    template_name = "accounts/sign_in.html"
    authentication_form = SignInForm

    def get_initial(self) -> dict[str, Any]:
        return {"own_device": is_phone(self.request)}

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        keep_signed_in(self.request, own_device=form.cleaned_data["own_device"])
        return response


@never_cache
@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    response = redirect("home")
    response.delete_cookie(settings.CSRF_COOKIE_NAME)
    # Browsers heed this only over HTTPS, so device.js clears the storage too.
    response["Clear-Site-Data"] = '"storage"'
    return response
