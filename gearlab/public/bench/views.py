"""The bench for practice. Like an open calculator, it needs no account and stores nothing on the server."""

import secrets

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.worm.bench import DealtReducer, deal
from calculations.worm.lab import WORM_LAB
from gearlab.public.bench.bench import STATE_BOX, Bench
from gearlab.public.bench.files import file_response
from gearlab.public.bench.lab import lab_on_the_bench
from gearlab.public.calculators.access import why_closed
from gearlab.public.calculators.allowance import limit_visitors
from gearlab.public.calculators.forms import CalculatorForm
from gearlab.public.calculators.live import PageState, json_response, live_update
from gearlab.public.calculators.views import answer_form
from gearlab.runtime.languages import plain
from gearlab.runtime.load import lanes

# Few enough that all their models stay in the cache, so visitors cannot keep the workers busy.
_NUMBERS = range(1, 41)
_COOKIE = "bench"
_SECONDS_REMEMBERED = 180 * 24 * 3600


def practice_reducer(number: int) -> DealtReducer:
    return deal(f"practice {number}")


@never_cache
@require_safe
def start(request: HttpRequest) -> HttpResponse:
    """Leads to the reducer that this browser had last, or else to any."""
    _check_open(request)
    by_text = {str(number): number for number in _NUMBERS}
    number = by_text.get(request.COOKIES.get(_COOKIE, "")) or secrets.choice(_NUMBERS)
    # At its first step, so that a phone shows the whole reducer.
    return redirect(reverse("bench:page", args=[number]) + "#apart")


@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
@limit_visitors
def page(request: HttpRequest, number: int) -> HttpResponse:
    reducer = _reducer(request, number)
    address = reverse("bench:page", args=[number])
    context = {
        "bench": Bench(reducer, f"{address}files/", request.POST.get(STATE_BOX, ""), practice=True),
        "address": address,
        "number": number,
        "next_number": number % len(_NUMBERS) + 1,
    }
    lab = lab_on_the_bench(reducer, request.POST)
    response = answer_form(request, lab, "bench/page.html", context, virtual=True)
    secure = settings.SESSION_COOKIE_SECURE
    response.set_cookie(
        _COOKIE, str(number), _SECONDS_REMEMBERED, path=reverse("bench:start"), secure=secure, samesite="Lax"
    )
    return response


@csrf_exempt
@require_POST
@lanes.OPEN_CALCULATORS.serves
@limit_visitors
def live(request: HttpRequest, number: int) -> HttpResponse:
    state = PageState.of(request.POST)
    lab = lab_on_the_bench(_reducer(request, number), request.POST)
    form = CalculatorForm(lab, request.POST, final=state.final)
    return json_response(live_update(form, state))


@require_safe
@limit_visitors
def file(request: HttpRequest, number: int, name: str) -> HttpResponse:
    return file_response(request, _reducer(request, number), name)


def _reducer(request: HttpRequest, number: int) -> DealtReducer:
    if number not in _NUMBERS:
        raise Http404
    _check_open(request)
    return practice_reducer(number)


def _check_open(request: HttpRequest) -> None:
    """The bench works out any readings that are typed in, so it closes with the lab's calculator."""
    if reason := why_closed(request, WORM_LAB.kind):
        raise PermissionDenied(plain(reason))
