"""The route at which an open page asks whether its work has changed."""

from functools import partial

from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions.news import Position, current_position, last_edit, news_of, writers_of
from gearlab.classroom.submissions.views.shared import own_work, signed_out
from gearlab.public.calculators.live import json_response
from gearlab.runtime.load import lanes


@never_cache
@require_safe
@lanes.DRAFTS.serves
def news(request: HttpRequest, pk: int) -> HttpResponse:
    known, now = [request.GET.get(name) for name in Position._fields], current_position(pk)
    if now and known == list(map(str, now)):
        return HttpResponse(status=204)
    return _changed(request, pk=pk)


@partial(signed_in, otherwise=signed_out)
def _changed(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    submission = own_work(user, pk)
    draft, versions = submission.draft, list(submission.versions.values_list("handed_in_by", flat=True))
    hand_ins = {"attempt": len(versions) + 1, "handed_in_by": versions[-1] if versions else None}
    text = {"typed": draft.typed, "edited": last_edit(draft.stamps)}
    return json_response({**news_of(submission), **hand_ins, **text, **writers_of(draft.stamps, user.pk)})
