"""The pages for typing a one-time code and choosing a password with it."""

from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache

from gearlab.classroom.accounts.sessions import is_phone, keep_signed_in
from gearlab.classroom.courses.codes import read_code, shown_code
from gearlab.classroom.people.forms import ChoosePasswordForm, CodeForm
from gearlab.classroom.people.one_time import find_code, use_code
from gearlab.classroom.people.views.shared import posted


@never_cache
def enter_code(request: HttpRequest) -> HttpResponse:
    form = CodeForm(posted(request))
    if form.is_valid():
        return redirect("people:choose-password", shown_code(read_code(form.cleaned_data["code"])))
    return render(request, "people/enter_code.html", {"form": form})


@never_cache
def choose_password(request: HttpRequest, code: str) -> HttpResponse:
    """The page of a code. Only a POST uses it up, because messengers and QR readers preview links."""
    if (found := find_code(code)) is None:
        return _spent(request)
    form = ChoosePasswordForm(posted(request), initial={"own_device": is_phone(request)})
    if not form.is_valid():
        context = {"form": form, "person": found.user, "slip": found, "code": code}
        return render(request, "people/choose_password.html", context)
    if not use_code(found, form.cleaned_data["password"]):
        return _spent(request)
    auth.login(request, found.user)
    keep_signed_in(request, own_device=form.cleaned_data["own_device"])
    message = gettext("Your password is set. From now on, sign in with the login %(login)s.")
    messages.success(request, message % {"login": found.user.login})
    return redirect(found.enrolment.course if found.enrolment else "courses:list")


def _spent(request: HttpRequest) -> HttpResponse:
    return render(request, "people/spent_code.html", status=404)
