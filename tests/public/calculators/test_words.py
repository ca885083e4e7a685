"""No page, report or message of a calculator shows a name that is meant for programs."""

import random
import re
from html import unescape

import pytest
from django.template.loader import render_to_string
from django.utils import translation

from calculations.catalogue import CATALOGUE
from calculations.inputs import Choice, Number
from calculations.marking import self_calculation
from gearlab.output.reports.document import Report, printable_html
from gearlab.public.calculators.forms import CalculatorForm, as_typed
from gearlab.runtime.languages import plain

pytestmark = [
    pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE)),
    pytest.mark.parametrize("language", ["en", "uk"]),
]

_UNSEEN = re.compile(r"<(style|script|svg)\b.*?</\1>|<[^>]+>", re.DOTALL)
_SPOKEN = re.compile(r'\b(?:alt|aria-label|placeholder|title)="([^"]*)"')
# Such as GEARLAB_DEBUG, sigma_HP, material1 and 40Kh-tempered.
_LIKE_A_KEY = re.compile(r"\b[A-Za-z]+_\w+|\b[a-z]{5,}\d\b|\b\d+[A-Za-z]*-[a-z]{4,}")


def seen_in(html):
    return unescape(" ".join([_UNSEEN.sub(" ", html), *_SPOKEN.findall(html)]))


def keys_in(text, calculator, language):
    """In Ukrainian, a key that is an ordinary English word stands out as well."""
    choices = [field for field in calculator.fields.values() if isinstance(field, Choice)]
    keys = {*calculator.fields, *CATALOGUE, *(key for field in choices for key in field.options)}
    words = set(re.findall(r"[A-Za-z][\w-]{3,}", text)) if language == "uk" else set()
    return {*_LIKE_A_KEY.findall(text), *(word for word in words & keys if re.fullmatch("[a-z-]+", word))}


def changes_of(calculator):
    """Each field in turn: emptied, unreadable, at its limits and with some options. Then several at once."""
    changes = []
    for key, field in calculator.fields.items():
        values = [None, "?"]
        if isinstance(field, Number):
            values += [field.least or 0.001, field.most, -field.most - 1]
        changes += [{key: value} for value in (*values, *list(getattr(field, "options", ()))[-3:])]
    chance = random.Random(12)
    return [*changes, *(chance.choice(changes) | chance.choice(changes) for _ in range(10))]


def form_with(calculator, change):
    inputs = {key: value for key, value in {**calculator.example, **change}.items() if value is not None}
    return CalculatorForm(calculator, as_typed(calculator, inputs), final=True)


def test_the_page_and_the_report(calculator, language):
    with translation.override(language):
        form = form_with(self_calculation(calculator, withheld=False), {})
        page = render_to_string(
            "calculators/workspace.html", {"form": form, "actions": "calculators/actions.html"}
        )
    text = seen_in(page + printable_html(Report(form.sheet, language), ""))
    assert len(text.split()) > 300
    assert keys_in(text, calculator, language) == set()


def test_every_refusal_and_finding(calculator, language):
    messages = set()
    with translation.override(language):
        for change in changes_of(calculator):
            form = form_with(calculator, change)
            messages |= {plain(reason) for _, reason in form.refused}
            messages |= {plain(finding.message) for finding in (form.sheet.findings if form.sheet else ())}
    assert len(messages) > 8
    assert [message for message in messages if keys_in(message, calculator, language)] == []
