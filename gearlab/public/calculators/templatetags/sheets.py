"""Template tags that show a sheet: the verdict, the findings, the featured blocks and the working."""

from collections.abc import Mapping
from typing import Any

from django import template

from calculations.sheet import Sheet
from gearlab.public.calculators.display import FormDisplay, Parts, SheetDisplay
from gearlab.public.calculators.forms import CalculatorForm
from gearlab.public.calculators.progress import LABELS, Progress
from gearlab.public.calculators.stages import StageDisplay, stages_of

register = template.Library()


@register.inclusion_tag("calculators/sheet.html")
def show_sheet(sheet: Sheet, folder: str = "", brief: bool = False) -> dict[str, Parts | bool]:
    return {"parts": SheetDisplay(sheet, folder, brief=brief).parts(), "calculated": True}


@register.simple_tag
def results_of(form: CalculatorForm, shareable: bool) -> FormDisplay:
    return FormDisplay(form, shareable=shareable)


@register.simple_tag
def stages_in(form: CalculatorForm) -> list[StageDisplay]:
    return stages_of(form)


@register.simple_tag
def progress_labels() -> Mapping[Progress, Any]:
    return LABELS
