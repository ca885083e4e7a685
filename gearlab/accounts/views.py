from django.contrib import auth, messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache

from gearlab.accounts.access import signed_in
from gearlab.accounts.forms import NewAccountForm, PasswordForm
from gearlab.accounts.invitations import LIFETIME, find_invitation, invite, use_invitation
from gearlab.accounts.models import Role, User


@never_cache
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    """Only sending the form spends the link, because messengers open links to preview them."""
    found = find_invitation(token)
    if found is None:
        return _spent_link(request)
    form = NewAccountForm(request.POST or None)
    if form.is_valid():
        with form.newcomer() as user:
            if not use_invitation(found, user):
                return _spent_link(request)
            auth.login(request, user)
            return redirect("courses:list")
    return render(request, "accounts/invitation.html", {"form": form, "invitation": found})


@signed_in
def account(request: HttpRequest, user: User) -> HttpResponse:
    form = PasswordForm(user, request.POST or None)
    if not form.is_valid():
        return render(request, "accounts/account.html", {"form": form})
    auth.update_session_auth_hash(request, form.save())
    messages.success(request, gettext("Your password is changed."))
    return redirect("accounts:account")


@signed_in
def instructors(request: HttpRequest, user: User) -> HttpResponse:
    if not user.administers:
        raise Http404
    context = {
        "instructors": sorted(User.objects.exclude(role=Role.STUDENT), key=lambda each: each.sort_key),
        "link": request.build_absolute_uri(invite(Role.INSTRUCTOR)) if request.method == "POST" else "",
        "days": LIFETIME.days,
    }
    return render(request, "accounts/instructors.html", context)


def _spent_link(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/spent_link.html", status=404)
