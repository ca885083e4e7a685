"""What the shared mechanism gives each calculator of the catalogue, with no code of the kind's own."""

import json
import re
from html import unescape

import pytest
from django.utils import translation

from calculations.archive import freeze, thaw
from calculations.catalogue import CATALOGUE
from calculations.marking import self_calculation
from calculations.sheet import Figure
from gearlab.output.drawings import WORKING_DRAWINGS, draw
from gearlab.output.reports.document import Report, printable_html
from gearlab.output.reports.pdf import render_pdf
from gearlab.public.calculators.forms import CalculatorForm, as_typed
from gearlab.runtime.languages import languages, plain
from tests.support.browser import assert_usable, reach
from tests.support.pdf import pdf_text

pytestmark = pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE))


def example(calculator):
    return calculator.calculate(calculator.example)


@pytest.mark.parametrize("language", ["en", "uk"])
def test_the_example_is_clean_and_reads_back_as_it_is_typed(calculator, language):
    with translation.override(language):
        sheet = CalculatorForm(calculator, as_typed(calculator, calculator.example)).sheet
    assert sheet.values == example(calculator).values
    assert [finding.code for finding in sheet.findings if finding.level == "error"] == []


def test_a_shared_link_gives_the_same_result_in_the_other_language(calculator, client):
    page = client.get(f"/calc/{calculator.kind}/?example&lang=uk").text
    link = unescape(re.search(r'id="share" href="([^"]+)"', page)[1])
    assert client.get(f"{link}&lang=en").context["form"].sheet.values == example(calculator).values


def test_each_link_onward_can_be_calculated(calculator, client):
    page = client.get(f"/calc/{calculator.kind}/?example").text
    links = re.findall(r'class="onward"><a class="button" href="([^"]+)"', page)
    assert len(links) == len(example(calculator).links)
    assert all(client.get(unescape(link)).context["form"].sheet for link in links)


def test_the_ukrainian_pdf_has_the_results_and_every_figure(calculator):
    sheet = example(calculator)
    text = pdf_text(render_pdf(Report(sheet, "uk")))
    with translation.override("uk"):
        assert all(" ".join(plain(amount).split()) in text for _, amount in sheet.headline)
        assert all(draw(figure.key, sheet, framed=True).export("dxf") for figure in sheet.blocks(Figure))
    assert text.count("Рисунок") == sum(each.key not in WORKING_DRAWINGS for each in sheet.blocks(Figure))
    assert re.findall("[a-z]{8,}", text) == []


def test_a_frozen_sheet_gives_the_same_report(calculator):
    sheet = example(calculator)
    thawed = thaw(json.loads(json.dumps(freeze(sheet, languages()), allow_nan=False, sort_keys=True)))
    assert printable_html(Report(thawed, "uk"), "") == printable_html(Report(sheet, "uk"), "")


def test_in_self_calculation_the_shown_values_earn_every_mark_and_are_withheld(calculator):
    solved, withheld = example(calculator), self_calculation(calculator, withheld=True)
    asked = [each for each in calculator.exercise.quantities if each.key in solved.values]
    answers = {each.answer_key: round(solved.values[each.key], each.decimals) for each in asked}
    assert {mark.grade for mark in withheld.calculate({**calculator.example, **answers}).marks} == {"right"}

    blank = withheld.calculate(calculator.example)
    stored = json.dumps(freeze(blank, languages()))
    given = json.dumps(dict(blank.inputs))
    # Round values also stand in the lab's own words and among the precisions.
    secrets = [repr(solved.values[each.key]) for each in asked if solved.values[each.key] % 0.5]
    assert [secret for secret in secrets if secret not in given and re.search(rf"\b{secret}\b", stored)] == []
    assert secrets


def test_the_page_is_usable_on_a_phone(calculator, new_page):
    page = new_page()
    page.goto(f"/calc/{calculator.kind}/?example&lang=uk")
    assert_usable(page)
    reach(page, ".working summary").click()
    assert_usable(page)
