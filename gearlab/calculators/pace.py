"""Live results give way to everything else.

A whole year's typing asks for more drawings than a small machine can make, and a save must never wait
for them. So a process works on one update at a time, and under load leaves out the costly part, or
asks the page to come again. Only a page that says it is `patient` is treated so.
"""

import threading
import time
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from gearlab.calculators.display import live_update
from gearlab.calculators.forms import CalculatorForm

_MOST_WAITING = 4
# Seconds of rest for each second of work. So whole updates take at most a third of a process's time.
_REST = 2


class Pace:
    def __init__(self) -> None:
        self._places = threading.BoundedSemaphore(1 + _MOST_WAITING)
        self._turn = threading.Lock()
        self._rested_at = 0.0

    def answer(
        self, request: HttpRequest, make_form: Callable[[], CalculatorForm], *, shareable: bool = False
    ) -> HttpResponse:
        if "patient" not in request.POST:
            return live_update(make_form(), shareable=shareable)
        if not self._places.acquire(blocking=False):
            return HttpResponse(status=429, headers={"Retry-After": "1"})
        try:
            with self._turn:
                return self._in_turn(make_form, shareable=shareable)
        finally:
            self._places.release()

    def _in_turn(self, make_form: Callable[[], CalculatorForm], *, shareable: bool) -> HttpResponse:
        started = time.monotonic()
        whole = started >= self._rested_at
        response = live_update(make_form(), shareable=shareable, whole=whole)
        if whole:
            self._rested_at = time.monotonic() + _REST * (time.monotonic() - started)
        return response


PACE = Pace()
