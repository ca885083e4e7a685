"""Views that upload, remove and show photos.

The draft's script gets JSON: the new list, or a refusal. A plain form gets a page of its own.
"""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST, require_safe

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.photos.changes import attach, detach
from gearlab.classroom.photos.models import Photo
from gearlab.classroom.photos.pictures import MOST_BYTES, PhotoRefusedError
from gearlab.classroom.submissions.drafts import ClosedError
from gearlab.classroom.submissions.models import Submission
from gearlab.runtime.web.sizes import takes_up_to

_SIZES = {"full": "content", "small": "preview"}


# The token is checked in `_receive`: the middleware would take in a visitor's file to look for it.
@takes_up_to(MOST_BYTES)
@csrf_exempt
@signed_in
def photos(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    submission = get_object_or_404(Submission.objects.visible_to(user, role="student"), pk=pk)
    if request.method != "POST":
        if _is_from_script(request):
            return _done(request, submission)
        return render(request, "photos/page.html", {"submission": submission})
    return _receive(request, user, submission)


@csrf_protect
def _receive(request: HttpRequest, user: User, submission: Submission) -> HttpResponse:
    try:
        if (upload := request.FILES.get("photo")) is None:
            raise PhotoRefusedError(gettext("Choose a photo first."))
        attach(submission, upload, writer=user.pk)
    except (PhotoRefusedError, ClosedError) as error:
        return _refuse(request, submission, error)
    return _done(request, submission)


@require_POST
@signed_in
def remove(request: HttpRequest, user: User, pk: int, photo_id: int) -> HttpResponse:
    submission = get_object_or_404(Submission.objects.visible_to(user, role="student"), pk=pk)
    try:
        detach(submission, photo_id, writer=user.pk)
    except ClosedError as error:
        return _refuse(request, submission, error)
    return _done(request, submission)


@require_safe
@signed_in
def picture(request: HttpRequest, user: User, pk: int, size: str) -> HttpResponse:
    if size not in _SIZES:
        raise Http404
    content = get_object_or_404(Photo.objects.visible_to(user).values_list(_SIZES[size], flat=True), pk=pk)
    return HttpResponse(bytes(content), content_type="image/jpeg")


def _done(request: HttpRequest, submission: Submission) -> HttpResponse:
    if _is_from_script(request):
        return JsonResponse({"list": render_to_string("photos/attached.html", {"submission": submission})})
    return redirect("photos:list", submission.pk)


def _refuse(request: HttpRequest, submission: Submission, reason: Exception) -> HttpResponse:
    if _is_from_script(request):
        return JsonResponse({"message": str(reason)}, status=400)
    messages.error(request, str(reason))
    return redirect("photos:list", submission.pk)


def _is_from_script(request: HttpRequest) -> bool:
    return request.get_preferred_type(["text/html", "application/json"]) == "application/json"
