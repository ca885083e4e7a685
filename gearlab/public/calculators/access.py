"""Who may use the calculators that store nothing.

The site can be closed as a whole, and a course can close single calculators. This package knows nothing of
courses, so it asks the module that `settings.CALCULATOR_CLOSURES` names.
"""

from contextlib import suppress
from importlib import import_module
from time import monotonic
from typing import Any

from django import db
from django.conf import settings
from django.http import HttpRequest

from calculations.text import Text
from gearlab.runtime.web.outages import known_user

_FRESH_SECONDS, _SECONDS_IN_AN_OUTAGE = 2, 30

_SWITCHED_OFF = Text("The open calculators are switched off on this site.")
_CLOSED_BY_A_COURSE = Text(
    "This calculator is closed for now, because a course on this site is doing the same calculation by hand. "
    "Students of other courses can use it after signing in."
)


class ClosedKinds:
    """The calculators that are closed to visitors. They are remembered, so a keystroke needs no query."""

    def __init__(self) -> None:
        self._kinds: frozenset[str] = frozenset()
        self._fresh_until = 0.0

    def __contains__(self, kind: str) -> bool:
        if monotonic() >= self._fresh_until:
            # A database that is away may hang a thread for seconds. Meanwhile the last answer stands.
            self._fresh_until = monotonic() + _SECONDS_IN_AN_OUTAGE
            with suppress(db.Error):
                self._kinds = _closures().closed_to_visitors()
                self._fresh_until = monotonic() + _FRESH_SECONDS
        return kind in self._kinds


CLOSED_KINDS = ClosedKinds()


def may_calculate(request: HttpRequest) -> bool:
    """Anyone, unless the site is closed. Then only those who teach, since students would get answers here."""
    return bool(settings.OPEN_CALCULATORS or getattr(request.user, "teaches", False))


def why_closed(request: HttpRequest, kind: str = "") -> Text | None:
    """The reason why this user may not use the calculator, or None if they may."""
    if not may_calculate(request):
        return _SWITCHED_OFF
    if not kind or kind not in CLOSED_KINDS:
        return None
    user = known_user(request)
    if user.is_authenticated and (user.teaches or kind not in _closures().closed_to(user)):
        return None
    return _CLOSED_BY_A_COURSE


def _closures() -> Any:
    return import_module(settings.CALCULATOR_CLOSURES)
