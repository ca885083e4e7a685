"""What the views of a draft have in common."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils.translation import gettext

from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.models import Submission


def own_work(user: User, pk: int) -> Submission:
    try:
        return Submission.objects.one_of_student(user, pk)
    except Submission.DoesNotExist:
        raise Http404 from None


def ask_to_complete(request: HttpRequest, submission: Submission) -> HttpResponse:
    messages.error(request, gettext("The draft is saved, but not handed in. Mend the marked boxes first."))
    return redirect(f"{submission.get_absolute_url()}?check")


def signed_out(request: HttpRequest, **route: object) -> HttpResponse:
    """The answer to a script, which would follow a redirect and take the sign-in page for success."""
    return JsonResponse({}, status=401)
