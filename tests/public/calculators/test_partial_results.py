"""A box that cannot be read hides only the results that depend on it."""

import pytest

from calculations.catalogue import CATALOGUE
from calculations.inputs import Choice, Flag, RefusedError, Words
from calculations.marking import self_calculation
from gearlab.public.calculators.forms import CalculatorForm
from gearlab.public.calculators.progress import progress_of
from tests.support.classroom import READINGS, hand_in, make_work

LAB = CATALOGUE["worm-lab"]


def update_of(client, **typed):
    return client.post("/calc/worm-lab/live", {**READINGS, **typed, "have": ""}).json()


def test_one_unreadable_answer_leaves_the_other_marks():
    # u = 32/1, and d1 = 10·3.15, of which 15.75 is the radius.
    typed = {**READINGS, "own_u": "32", "own_m": "3,1,5", "own_d1": "15.75"}
    form = CalculatorForm(self_calculation(LAB, withheld=True), typed)
    noted = {bound.field.key: (bound.invalid, bound.mark and bound.mark.grade) for bound in form.noted}
    assert noted == {"own_u": (False, "right"), "own_m": (True, None), "own_d1": (False, "wrong")}
    assert (form.sheet, form.shown_sheet.values) == (None, {})
    assert progress_of(form)["own"] == "fault"


@pytest.mark.parametrize("name", ["overall_length", "shims_left_after", "layout"])
def test_a_fault_in_what_is_only_recorded_leaves_the_results_but_no_way_to_take_them_away(client, name):
    update = update_of(client, **{name: "1O"})
    parts = {part["name"]: part["html"] for part in update["parts"]}
    assert f"#field-{name}" in parts["problems"]
    assert "3.15" in parts["outcome"]
    assert [part for part in parts if part == "share" or part.startswith("drawing")] == []
    assert (update["alarm"], update["notes"][name]["invalid"]) == ("refused", True)
    assert "Check what is typed" in update["summary"]
    report = client.post("/calc/worm-lab/", {**READINGS, name: "1O", "action": "report"})
    assert report["Content-Type"].startswith("text/html")


@pytest.mark.parametrize("name", ["z2", "aw_1", "resolution"])
def test_a_fault_in_what_the_results_depend_on_hides_them(client, name):
    assert [part["name"] for part in update_of(client, **{name: "1O"})["parts"]] == ["problems"]


def test_a_hand_in_still_refuses_it(db):
    with pytest.raises(RefusedError):
        hand_in(make_work(), {**READINGS, "overall_length": "1O"})


def values_for(field):
    if isinstance(field, Choice):
        return list(field.options)
    return {Flag: [True], Words: ["Some words"]}.get(type(field)) or [1, field.most]


@pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE))
def test_what_is_declared_as_only_recorded_changes_no_result(calculator):
    given = {key: value for key, value in calculator.example.items() if key not in calculator.only_recorded}
    bare = calculator.calculate(given)
    assert "conclusions" in calculator.only_recorded
    for key in calculator.only_recorded:
        for value in values_for(calculator.fields[key]):
            sheet = calculator.calculate({**given, key: value})
            assert (sheet.values, sheet.verdict) == (bare.values, bare.verdict), key
