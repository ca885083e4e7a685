"""The guide's page and its 3D model, for the layout that the reader chose."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from gearlab.output.models.delivery import model_response
from gearlab.public.guide.figures import general_view
from gearlab.public.guide.layouts import LAYOUTS, USUAL_LAYOUT
from gearlab.public.guide.model import guide_scene
from gearlab.public.guide.parts import BULKY, JOBS


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    asked = request.GET.get("layout", "").strip().lower() or USUAL_LAYOUT
    known = asked in LAYOUTS
    shown = asked if known else USUAL_LAYOUT
    figure = general_view(shown, get_language())
    context = {
        "layouts": LAYOUTS,
        "shown": shown,
        "unknown_layout": not known,
        "general_view": figure.svg,
        "parts": [(part, JOBS[part.number], part.number in BULKY) for part in figure.parts],
    }
    return render(request, "guide/page.html", context, status=200 if known else 404)


@require_safe
def model(request: HttpRequest, layout: str) -> HttpResponse:
    if layout not in LAYOUTS:
        raise Http404
    return model_response(request, guide_scene, layout, fixed=True)
