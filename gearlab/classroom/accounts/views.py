"""The pages of an invitation, of one's own account, and of the site's instructors."""

from django.contrib import auth, messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.forms import InvitationForm, NewAccountForm, PasswordForm, PatronymicForm
from gearlab.classroom.accounts.invitations import (
    LIFETIME,
    find_invitation,
    invite,
    open_invitations,
    use_invitation,
)
from gearlab.classroom.accounts.models import Role, User
from gearlab.runtime.web.address import link_to


@never_cache
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    """The page of an invitation. Only a POST uses the link up, because messengers open links for previews."""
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
    """One's own account. A student may add a patronymic, but only an instructor corrects a name."""
    about_name = "patronymic" in request.POST
    form = PasswordForm(user, None if about_name else request.POST or None)
    name_form = None
    if user.teaches or not user.patronymic:
        name_form = PatronymicForm(
            request.POST if about_name else None, initial={"patronymic": user.patronymic}
        )
    if name_form and name_form.is_valid():
        user.patronymic = name_form.cleaned_data["patronymic"]
        user.save(update_fields=["patronymic", "name_order"])
        messages.success(request, gettext("Your patronymic is saved."))
    elif form.is_valid():
        auth.update_session_auth_hash(request, form.save())
        messages.success(request, gettext("Your password is changed."))
    else:
        return render(request, "accounts/account.html", {"form": form, "name_form": name_form})
    return redirect("accounts:account")


@signed_in
def instructors(request: HttpRequest, user: User) -> HttpResponse:
    if not user.administers:
        raise Http404
    form, link = InvitationForm(request.POST if request.method == "POST" else None), ""
    if form.is_valid():
        link = link_to(request, invite(Role.INSTRUCTOR, form.cleaned_data["note"]))
        form = InvitationForm()
    context = {
        "form": form,
        "invitations": open_invitations(),
        "instructors": sorted(User.objects.exclude(role=Role.STUDENT), key=lambda each: each.sort_key),
        "link": link,
        "days": LIFETIME.days,
    }
    return render(request, "accounts/instructors.html", context)


@signed_in
@require_POST
def withdraw(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    if not user.administers:
        raise Http404
    if open_invitations().filter(pk=pk).delete()[0]:
        messages.success(request, gettext("The invitation is withdrawn."))
    else:
        messages.warning(request, gettext("That invitation has already been used or withdrawn."))
    return redirect("accounts:instructors")


def _spent_link(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/spent_link.html", status=404)
