"""The pages that settle claims, merge accounts, and add a slip to an account."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course
from gearlab.classroom.merging.cards import claimed_rows, duplicate_pairs
from gearlab.classroom.merging.changes import MergeError, confirm_claim, merge, places_of, redeem_slip
from gearlab.classroom.merging.duplicates import Claim
from gearlab.classroom.merging.forms import LoginsForm, StudentsForm
from gearlab.classroom.merging.models import Namesakes
from gearlab.classroom.merging.plan import courses_of, plan_merge, why_not_merge
from gearlab.classroom.people.views.shared import taught
from gearlab.classroom.submissions.edits import counter


@signed_in
def duplicates(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = taught(user, pk)
    return _duplicates_page(request, course, StudentsForm(None, course))


@signed_in
@require_POST
def confirm(request: HttpRequest, user: User, pk: int, listed: int, claimant: int) -> HttpResponse:
    try:
        student = confirm_claim(taught(user, pk), Claim(listed, claimant), user)
    except MergeError as error:
        messages.error(request, str(error))
    else:
        _announce(request, student)
    return redirect("merging:duplicates", pk)


@signed_in
@require_POST
def tell_apart(request: HttpRequest, user: User, pk: int, first: int, second: int) -> HttpResponse:
    if places_of(taught(user, pk), first, second).count() == 2:
        Namesakes.objects.create(first_id=first, second_id=second)
        messages.success(request, gettext("They stay two students. You can still merge them below."))
    return redirect("merging:duplicates", pk)


@signed_in
def merge_students(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = taught(user, pk)
    form = StudentsForm(request.GET, course)
    return _preview(request, user, form, course) or _duplicates_page(request, course, form)


@signed_in
def merge_accounts(request: HttpRequest, user: User) -> HttpResponse:
    if not user.administers:
        raise Http404
    # Posted, so that no login ends up in an address, and from there in a proxy's log.
    form = LoginsForm(request.POST or None)
    return _preview(request, user, form, None) or render(request, "merging/accounts.html", {"form": form})


@signed_in
@require_POST
def add_slip(request: HttpRequest, user: User, code: str) -> HttpResponse:
    try:
        course = redeem_slip(code, user)
    except MergeError as error:
        messages.error(request, str(error))
        return redirect("courses:list")
    message = gettext("Your place on the class list is now in this account. Your login is still %(login)s.")
    messages.success(request, message % {"login": user.login})
    return redirect(course)


def _duplicates_page(request: HttpRequest, course: Course, form: StudentsForm) -> HttpResponse:
    context = {"course": course, "rows": claimed_rows(course), "pairs": duplicate_pairs(course), "form": form}
    return render(request, "merging/duplicates.html", context)


def _preview(
    request: HttpRequest, user: User, form: forms.Form, course: Course | None
) -> HttpResponse | None:
    """The preview, or the merge once it is confirmed. None if the form has an error to show."""
    if not form.is_valid():
        return None
    kept, absorbed = form.cleaned_data["kept"], form.cleaned_data["absorbed"]
    # Keeping an account that has no password in place of one that has would lock the student out.
    if absorbed.has_usable_password() and not kept.has_usable_password():
        kept, absorbed = absorbed, kept
    if reason := why_not_merge(kept, absorbed, user, course):
        form.add_error(None, reason)
        return None
    if seen := request.POST.get("seen"):
        counting = [
            counter(value) for name, value in request.POST.dict().items() if name.startswith("counts-")
        ]
        try:
            merge(kept, absorbed, user, course, counting=counting, seen=seen)
        except MergeError as error:
            messages.error(request, str(error))
        else:
            _announce(request, User.objects.get(pk=kept.pk))
            return redirect("merging:duplicates", course.pk) if course else redirect("merging:accounts")
    context = {"course": course, "form": form, "plan": plan_merge(kept, absorbed, courses_of(user))}
    return render(request, "merging/preview.html", context)


def _announce(request: HttpRequest, student: User) -> None:
    message = gettext("%(name)s now has one row in the gradebook, and signs in as %(login)s.")
    messages.success(request, message % {"name": student, "login": student.login})
