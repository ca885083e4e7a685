import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.expression import PI, Variable, arctan, cos, root, sqrt
from calculations.notation import Notation
from calculations.text import Amount, Language, Sexagesimal, Symbol, Text, Unit

A, B, C = (Variable(value, Symbol(letter), 2) for value, letter in ((12.5, "a"), (4, "b"), (-0.5, "c")))
UKRAINIAN = Language("uk", ",", lambda words: {"arctan": "arctg", "mm": "мм"}.get(words, words))


@pytest.mark.parametrize(
    ("term", "formula", "substitution", "value"),
    [
        (A * B, "a·b", "12.5·4", 50),
        (A - (B + C), "a − (b + c)", "12.5 − (4 + (−0.5))", 9),
        (A - B - C, "a − b − c", "12.5 − 4 − (−0.5)", 9),
        (A / (B * 2), "a/(b·2)", "12.5/(4·2)", 1.5625),
        (A / B * 2, "(a/b)·2", "(12.5/4)·2", 6.25),
        (6 * B / (1 + C), "6·b/(1 + c)", "6·4/(1 + (−0.5))", 48),
        ((B + C) ** 2, "(b + c)^2", "(4 + (−0.5))^2", 12.25),
        (sqrt(B) * PI, "√(b)·π", "√(4)·π", 2 * math.pi),
        (arctan(B / 4), "arctan(b/4)", "arctan(4/4)", 45),
    ],
)
def test_one_term_gives_formula_numbers_and_value(term, formula, substitution, value):
    assert Notation().formula(term) == formula
    assert Notation().substitution(term) == substitution
    assert term.value == pytest.approx(value)


_TERMS = st.recursive(
    st.sampled_from([A, B, C]),
    lambda terms: st.builds(
        lambda left, right, sign: left / right if sign == "/" and abs(right.value) > 0.01
        else left * right if sign == "*" else left - right if sign == "-" else left + right,
        terms, terms, st.sampled_from("+-*/"),
    ),
    max_leaves=8,
)  # fmt: skip


@given(_TERMS)
def test_printed_numbers_evaluate_to_the_value(term):
    printed = Notation().substitution(term).replace("−", "-").replace("·", "*")
    assert eval(printed) == pytest.approx(term.value, abs=1e-9)


def test_a_term_cannot_slip_out_as_a_number():
    for escape in (float, bool):
        with pytest.raises(TypeError):
            escape(A * B)


def test_ukrainian_has_its_comma_and_its_names():
    assert Notation(UKRAINIAN).substitution(arctan(A / B)) == "arctg(12,5/4)"
    assert Notation(UKRAINIAN).phrase(Amount(-40.4, 2, Unit.MILLIMETRE)) == "−40,40\u00a0мм"


@pytest.mark.parametrize(
    ("phrase", "printed"),
    [
        (Amount(2.675), "2.68"),
        (Amount(-0.001), "0.00"),
        (Amount(100, trim=True), "100"),
        (Amount(0.05, signed=True), "+0.05"),
        (Amount(9.09, unit=Unit.DEGREE), "9.09°"),
        (Sexagesimal(9.090278), "9°05′25″"),
        (Sexagesimal(9.99999), "10°00′00″"),
        (Text("{a} and {b}", a="{b}", b=Symbol("d", "a1", "′")), "{b} and da1′"),
    ],
)
def test_phrases(phrase, printed):
    assert Notation().phrase(phrase) == printed


def test_roots_and_powers_of_functions_of_angles():
    term = root(3, 2 / cos(Variable(60, Symbol("γ"), 2, is_angle=True)) ** 2)
    assert term.value == pytest.approx(2)
    assert (Notation().formula(term), Notation().substitution(term)) == ("³√(2/cos^2(γ))", "³√(2/cos^2(60°))")
