"""The files that the bench of a draft fetches. Only the draft's authors get them."""

from functools import partial

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.views.shared import own_work, signed_out
from gearlab.public.bench.files import file_response


@require_safe
@partial(signed_in, otherwise=signed_out)
def file(request: HttpRequest, user: User, pk: int, name: str) -> HttpResponse:
    submission = own_work(user, pk)
    if not submission.virtual:
        raise Http404
    return file_response(request, submission.reducer, name)
