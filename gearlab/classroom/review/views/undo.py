"""Undoing a decision. The page after a decision offers it, and names the reviews that it would undo."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.review.selection import Selection
from gearlab.classroom.review.views.shared import own_selection
from gearlab.classroom.submissions.decisions import withdraw
from gearlab.classroom.submissions.edits import counter
from gearlab.classroom.submissions.models import Review, Version

_OFFER, _WITHDRAWN = "undo-offer", "withdrawn-review"


def offer_undo(request: HttpRequest, selection: Selection, reviews: Sequence[Review], news: str) -> None:
    address = f"{reverse('review:undo', args=[selection.assignment.pk])}?{selection.query}"
    request.session[_OFFER] = {"news": news, "address": address, "reviews": [each.pk for each in reviews]}


def take_offer(request: HttpRequest) -> Any:
    return request.session.pop(_OFFER, None)


def take_withdrawn(request: HttpRequest, version: Version) -> Review | None:
    """What was typed for a decision that has just been undone, so that the form can start from it."""
    if request.session.get(_WITHDRAWN, {}).get("version_id") != version.pk:
        return None
    kept = request.session.pop(_WITHDRAWN)
    numbers = {name: Decimal(str(kept[name])) for name in ("score", "penalty") if kept.get(name) is not None}
    return Review(**kept | numbers)


@require_POST
@signed_in
def undo(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    selection = own_selection(request, user, pk)
    keys = {counter(key) for key in request.POST.getlist("review")}
    own = Review.objects.filter(instructor=user, version__submission__assignment=selection.assignment)
    reviews = list(own.filter(pk__in=keys).select_related("version"))
    undone = [review for review in reviews if withdraw(review)]
    if undone:
        messages.success(request, gettext("Decisions undone: %(number)d.") % {"number": len(undone)})
    if kept := len(reviews) - len(undone):
        message = gettext("Not undone, because a newer version or decision has followed: %(number)d.")
        messages.error(request, message % {"number": kept})
    if len(reviews) != 1:
        return redirect(selection.queue_url)
    if undone:
        request.session[_WITHDRAWN] = _typed(undone[0])
    return redirect(selection.url_of(reviews[0].version))


def _typed(review: Review) -> dict[str, object]:
    names = ("version_id", "comment", "field_comments", "marks")
    score = None if review.score is None else float(review.score)
    return {
        "score": score,
        "penalty": float(review.penalty),
        **{name: getattr(review, name) for name in names},
    }
