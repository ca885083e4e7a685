"""Every sign that a box may need can be typed on a phone."""

import re

import pytest
from playwright.sync_api import expect

from calculations.catalogue import CATALOGUE
from calculations.inputs import Count, Number
from calculations.marking import self_calculation
from calculations.text import Unit
from gearlab.public.calculators.forms import CalculatorForm
from tests.support.browser import assert_usable


@pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE))
def test_a_box_with_a_keypad_of_digits_needs_nothing_else(calculator):
    form = CalculatorForm(self_calculation(calculator, withheld=True), {})
    numbers = [bound for _, fields in form.groups for bound in fields if isinstance(bound.field, Number)]
    on_a_keypad = [bound for bound in numbers if bound.keypad != "text"]
    assert on_a_keypad
    for bound in on_a_keypad:
        assert (bound.field.least or 0) >= 0
        assert bound.field.unit is not Unit.DEGREE
        assert bound.keypad == "decimal" or isinstance(bound.field, Count)


def test_the_keys_beside_a_box_type_an_angle(new_page):
    page = new_page(has_touch=True)
    page.goto("/calc/bevel/?example#field-Sigma")
    box, keys = page.locator("[name=Sigma]"), page.locator("#field-Sigma button")
    box.fill("87")
    keys.first.tap()
    page.keyboard.type("30")
    keys.last.tap()
    expect(box).to_have_value("87°30′")
    expect(box).to_be_focused()
    expect(page.locator("#share")).to_have_attribute("href", re.compile(r"Sigma=87\.5\b"))
    assert_usable(page)


def test_the_minus_key_changes_the_sign(new_page):
    page = new_page(has_touch=True)
    page.goto("/calc/spur/?example")
    page.fill("[name=x2]", "0.2")
    page.tap("#field-x2 button")
    expect(page.locator("#share")).to_have_attribute("href", re.compile(r"x2=(-|%E2%88%92)0\.2\b"))
    page.tap("#field-x2 button")
    expect(page.locator("[name=x2]")).to_have_value("0.2")
