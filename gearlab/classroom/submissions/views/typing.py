"""The routes that the draft page's scripts call while the student types."""

import logging
from collections.abc import Mapping
from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.submissions import draft_rows
from gearlab.classroom.submissions.drafts import ArchivedError, ClosedError, TooLongError, save_onto
from gearlab.classroom.submissions.edits import counter, scripted_edits
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.news import writers_of
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.submissions.views.earlier_pages import note_unread_edits
from gearlab.classroom.submissions.views.shared import own_work, signed_out
from gearlab.public.calculators.live import Json, PageState, json_response, live_update
from gearlab.runtime.load import lanes

_log = logging.getLogger(__name__)


_signed_in_script = partial(signed_in, otherwise=signed_out)


@require_POST
@lanes.DRAFTS.serves
@_signed_in_script
def save(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """Stores the edits. If the page asks, the answer also has a live update for what is then typed."""
    submission = own_work(user, pk)
    row = draft_rows.row_of(submission)
    edits = scripted_edits(row.kind, request.POST)
    try:
        saved = save_onto(row, edits, attempt=counter(request.POST.get("attempt")), writer=user.pk)
    except ArchivedError as error:
        return JsonResponse({"message": str(error)}, status=423)
    except (ClosedError, TooLongError) as error:
        return JsonResponse({"message": str(error)}, status=409 if isinstance(error, ClosedError) else 413)
    answer: Json = {"revision": saved.revision, "typed": saved.typed, "clashes": saved.clashes}
    if "writers" in request.POST:
        answer |= writers_of(saved.stamps, user.pk)
    elif not edits:
        note_unread_edits(request, row, user.pk)
    if "have" in request.POST:
        # Where an edit clashed, the page still shows its own text.
        typed = saved.typed | {name: edit.text for name, edit in edits.items()}
        answer["live"] = _update_after_save(submission, typed, _page_state(request))
    return json_response(answer)


@csrf_exempt  # it changes nothing
@require_POST
@lanes.DRAFTS.serves
@_signed_in_script
def live(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    return json_response(_update(own_work(user, pk), request.POST, _page_state(request)))


def _page_state(request: HttpRequest) -> PageState:
    return PageState.of(request.POST, behind=lanes.is_behind(request))


def _update_after_save(submission: Submission, typed: Mapping[str, Any], page: PageState) -> Json | None:
    """None if it fails in any way: the edits are stored, and the page must hear so."""
    try:
        return _update(submission, typed, page)
    except Exception:
        _log.exception("A draft was saved, but its live update failed")
        return None


def _update(submission: Submission, typed: Mapping[str, Any], page: PageState) -> Json:
    if page.can_wait:
        return {"later": True}
    # Of all that an update has, only the title block of a downloaded drawing names the students.
    form = form_of(submission, typed, final=page.final, with_names=page.shows_downloads)
    return live_update(form, page)
