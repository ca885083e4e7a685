"""The JSON routes. They store nothing, so they need no account and no CSRF token."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse, StreamingHttpResponse
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe

from calculations.calculator import Calculator
from calculations.catalogue import CATALOGUE, calculator_for
from calculations.inputs import Problem, RefusedError
from calculations.text import Phrase, Text
from gearlab.output.reports.delivery import ask_to_retry, pdf_response, report_pdf
from gearlab.output.reports.document import Report
from gearlab.output.reports.pdf import PangoMissingError
from gearlab.output.reports.pool import QueueFullError
from gearlab.output.reports.rendering import ReportBusyError
from gearlab.output.reports.worker import WorkerLostError
from gearlab.parsing.documents import LARGEST_DOCUMENT, TooLargeError, read_document
from gearlab.parsing.records import calculate_typed, only_record
from gearlab.public.calculators import allowance
from gearlab.public.calculators.access import why_closed
from gearlab.public.calculators.lists import PIECE, streamed_results, whole_results
from gearlab.public.calculators.openapi import description
from gearlab.public.calculators.results import refusal_json, sheet_json
from gearlab.runtime.load import allowances
from gearlab.runtime.load.capacity import RETRY_SECONDS
from gearlab.runtime.web.sizes import takes_up_to

_View = Callable[[HttpRequest, str], HttpResponseBase]

_JSON = "application/json"


def _endpoint(answer: Callable[[HttpRequest, Calculator, Any], HttpResponseBase]) -> _View:
    """Makes a view of a function of the parsed document, with every refusal in one form."""

    @takes_up_to(LARGEST_DOCUMENT)
    @csrf_exempt
    def view(request: HttpRequest, kind: str) -> HttpResponseBase:
        if reason := why_closed(request, kind):
            return _error(kind, reason, 403)
        if request.method != "POST":
            response = _error(kind, Text("Send the input as JSON in a POST request."), 405)
            response["Allow"] = "POST"
            return response
        try:
            with allowance.spending(allowances.API, allowance.address_of(request)):
                return answer(request, calculator_for(kind), read_document(request.read()))
        except allowance.AllowanceSpentError as error:
            return error.response(request)
        except RefusedError as refusal:
            status = 404 if kind not in CATALOGUE else 413 if isinstance(refusal, TooLargeError) else 400
            return _json(refusal_json(kind, refusal), status)

    return view


@_endpoint
def calc(request: HttpRequest, calculator: Calculator, document: Any) -> HttpResponseBase:
    if isinstance(document, list):
        return _list(calculator.kind, document, allowance.address_of(request))
    return _json(sheet_json(calculate_typed(calculator, document)))


@_endpoint
def report(request: HttpRequest, calculator: Calculator, document: Any) -> HttpResponse:
    wanted = Report(calculate_typed(calculator, only_record(document)), translation.get_language())
    try:
        return pdf_response(report_pdf(wanted), wanted)
    except ReportBusyError as error:
        return ask_to_retry(_error(calculator.kind, str(error), error.status), error)
    except PangoMissingError as error:
        return _error(calculator.kind, str(error), 503)


@require_safe
def openapi(request: HttpRequest) -> HttpResponse:
    return _json(description())


def _list(kind: str, records: list[Any], address: str) -> HttpResponseBase:
    try:
        if len(records) > PIECE:
            return StreamingHttpResponse(streamed_results(kind, records, address), content_type=_JSON)
        return HttpResponse(whole_results(kind, records, address), content_type=_JSON)
    except (QueueFullError, WorkerLostError):
        response = _error(
            kind, Text("Other long lists are being calculated. Try again in a few seconds."), 503
        )
        response["Retry-After"] = str(RETRY_SECONDS)
        return response


def _error(kind: str, reason: Phrase, status: int) -> HttpResponse:
    return _json(refusal_json(kind, RefusedError([Problem(None, reason)])), status)


def _json(body: object, status: int = 200) -> HttpResponse:
    return JsonResponse(body, status=status, safe=False, json_dumps_params={"ensure_ascii": False})
