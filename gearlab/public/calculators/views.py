"""The page of an open calculator. It stores nothing, so it has no CSRF token that could expire."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.calculator import Calculator
from calculations.catalogue import CATALOGUE, FAMILIES
from calculations.inputs import Field, Readings
from gearlab.output.reports.delivery import (
    ask_to_retry,
    pdf_response,
    printable_response,
    report_pdf,
)
from gearlab.output.reports.document import Heading, Report
from gearlab.output.reports.pdf import PangoMissingError
from gearlab.output.reports.rendering import ReportBusyError
from gearlab.public.calculators.access import why_closed
from gearlab.public.calculators.allowance import limit_visitors
from gearlab.public.calculators.forms import CalculatorForm, as_typed
from gearlab.public.calculators.live import PageState, json_response, live_update
from gearlab.runtime.languages import plain
from gearlab.runtime.load import lanes


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    _check_open(request)
    return render(request, "calculators/index.html", {"families": FAMILIES})


@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
@limit_visitors
def page(request: HttpRequest, kind: str) -> HttpResponse:
    return answer_form(request, _calculator(request, kind), "calculators/page.html", {"shareable": True})


def answer_form(
    request: HttpRequest,
    calculator: Calculator,
    template: str,
    context: Mapping[str, Any],
    *,
    virtual: bool = False,
) -> HttpResponse:
    """The page of a form that stores nothing, or its report if that was asked for.

    With `virtual` the report says that the reducer was virtual.
    """

    def page_of(form: CalculatorForm, trouble: str = "") -> HttpResponse:
        shown = {"form": form, "calculator": calculator, "trouble": trouble, "clear": "clear" in request.GET}
        return render(request, template, {**shown, **context})

    if request.method != "POST":
        return page_of(CalculatorForm(calculator, _typed_in_link(request, calculator)))
    form = CalculatorForm(calculator, request.POST, final=True)
    if request.POST.get("action") != "report" or form.sheet is None:
        return page_of(form)
    report = Report(form.sheet, translation.get_language(), heading=Heading(virtual=virtual))
    try:
        return pdf_response(report_pdf(report), report)
    except PangoMissingError as error:
        return printable_response(report, error)
    except ReportBusyError as error:
        return ask_to_retry(page_of(form, trouble=str(error)), error)


@csrf_exempt
@require_POST
@lanes.OPEN_CALCULATORS.serves
@limit_visitors
def live(request: HttpRequest, kind: str) -> HttpResponse:
    state = PageState.of(request.POST)
    form = CalculatorForm(_calculator(request, kind), request.POST, final=state.final)
    return json_response(live_update(form, state, shareable=True))


def _calculator(request: HttpRequest, kind: str) -> Calculator:
    if kind not in CATALOGUE:
        raise Http404
    _check_open(request, kind)
    return CATALOGUE[kind]


def _check_open(request: HttpRequest, kind: str = "") -> None:
    if reason := why_closed(request, kind):
        raise PermissionDenied(plain(reason))


def _typed_in_link(request: HttpRequest, calculator: Calculator) -> dict[str, str]:
    if "example" in request.GET:
        return as_typed(calculator, calculator.example)
    query = request.GET.dict()
    named = {key: _split(field, query[key]) for key, field in calculator.fields.items() if key in query}
    return {**query, **as_typed(calculator, named)}


def _split(field: Field, text: str) -> str | list[str]:
    return text.split(";") if isinstance(field, Readings) else text
