"""The page of an open calculator. It stores nothing, so it has no CSRF token that could expire."""

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.utils.translation import gettext
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_POST

from calculations.calculator import Calculator
from calculations.catalogue import CATALOGUE
from gearlab.calculators.access import may_calculate
from gearlab.calculators.display import live_update
from gearlab.calculators.forms import CalculatorForm, as_typed
from gearlab.reports.delivery import (
    ReportBusyError,
    ask_to_retry,
    pdf_response,
    printable_response,
    report_pdf,
)
from gearlab.reports.document import Report
from gearlab.reports.pdf import PangoMissingError


@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, kind: str) -> HttpResponse:
    calculator = _calculator(request, kind)
    if request.method != "POST":
        return _page(request, CalculatorForm(calculator, _typed_in_link(request, calculator)))
    form = CalculatorForm(calculator, request.POST, final=True)
    if request.POST.get("action") != "report" or form.sheet is None:
        return _page(request, form)
    report = Report(form.sheet, translation.get_language())
    try:
        return pdf_response(report_pdf(report), report)
    except PangoMissingError as error:
        return printable_response(report, error)
    except ReportBusyError as error:
        return ask_to_retry(_page(request, form, trouble=str(error)))


@csrf_exempt
@require_POST
def live(request: HttpRequest, kind: str) -> HttpResponse:
    return live_update(
        CalculatorForm(_calculator(request, kind), request.POST, final="final" in request.POST)
    )


def _calculator(request: HttpRequest, kind: str) -> Calculator:
    if kind not in CATALOGUE:
        raise Http404
    if not may_calculate(request):
        raise PermissionDenied(gettext("The open calculators are switched off on this site."))
    return CATALOGUE[kind]


def _typed_in_link(request: HttpRequest, calculator: Calculator) -> dict[str, str]:
    if "example" in request.GET:
        return as_typed(calculator, calculator.example)
    query = request.GET.dict()
    return {**query, **as_typed(calculator, {key: query[key] for key in calculator.fields if key in query})}


def _page(request: HttpRequest, form: CalculatorForm, trouble: str = "") -> HttpResponse:
    context = {
        "form": form,
        "calculator": form.calculator,
        "trouble": trouble,
        "clear": "clear" in request.GET,
    }
    return render(request, "calculators/page.html", context)
