"""The bench for practice, as the server gives it."""

import json
import re
from html import unescape

import numpy as np
import pytest

from calculations.worm.bench import on_the_bench
from calculations.worm.lab import WORM_LAB
from gearlab.classroom.courses.models import Mode
from gearlab.public.bench.sketches import sketches_of
from gearlab.public.bench.views import practice_reducer
from gearlab.public.calculators import access
from gearlab.public.calculators.forms import as_typed
from tests.support.classroom import client_of, instructor_of, make_assignment, make_work, student_of
from tests.support.pdf import pdf_text

pytestmark = pytest.mark.django_db


def points(path):
    return np.array(re.findall(r"(-?[\d.]+),(-?[\d.]+)", path), dtype=float)


def notes(client, number, **changes):
    typed = as_typed(WORM_LAB, practice_reducer(number).reference() | changes)
    return client.post(f"/bench/{number}/live", typed).json()["notes"]


def test_the_home_page_leads_to_a_reducer_and_then_back_to_the_last_one(client):
    assert 'href="/bench/"' in client.get("/").text
    first = client.get("/bench/", follow=True)
    another = re.search(r'href="([^"]+)">Another reducer', first.text)[1]
    assert f"{another}#apart" != first.redirect_chain[0][0]
    assert client.get(another).status_code == 200
    assert client.get("/bench/").url == f"{another}#apart"
    client.cookies["bench"] = "99999999999"
    assert client.get("/bench/", follow=True).status_code == 200


@pytest.mark.parametrize("path", ["0/", "41/", "1/sizes"])
def test_there_are_no_other_reducers_or_files(client, path):
    assert client.get(f"/bench/{path}").status_code == 404


def test_the_bench_asks_for_all_that_the_lab_does_but_grinding():
    asked = [field.key for group in on_the_bench(practice_reducer(1)).groups for field in group.fields]
    usual = [field.key for group in WORM_LAB.groups for field in group.fields]
    assert sorted([*asked, "ground"]) == sorted(usual)


def test_no_box_is_filled_in_and_the_scripts_get_no_size_of_the_pair(client):
    page = client.get("/bench/3/").text
    assert set(re.findall(r'<input type="text"[^>]* value="([^"]*)"', page)) == {""}
    setup = json.loads(unescape(re.search(r'data-setup="([^"]+)"', page)[1]))
    assert set(setup) == {"address", "practice", "holds", "shims", "packs", "closed"}


def test_pictures_have_decimal_points_in_ukrainian_too(client):
    page = client.get("/bench/3/?lang=uk").text
    numbers = re.findall(r'(?: r| y|data-radius|data-pitch|data-lead|data-wheel-turn)="([^"]+)"', page)
    assert any(float(number) % 1 for number in numbers)
    assert not re.search(r"rotate\(\d+,|M-\d+,\d+-\d00H", page)


def test_readings_are_checked_against_the_reducer_without_giving_its_sizes_away(client):
    shape = practice_reducer(1).shape
    assert not [note for note in notes(client, 1).values() if note["invalid"]]
    # A miscounted tooth looks like a shift, so nothing but the true count can show it.
    miscounted = notes(client, 1, z2=shape.z2 + 1, turns="")["z2"]
    assert "does not fit the reducer on your bench" in miscounted["html"]
    assert str(shape.z2) not in miscounted["html"]
    other_hand = {"left": "right", "right": "left"}[shape.hand]
    assert "Look again" in notes(client, 1, hand=other_hand)["hand"]["html"]


def test_a_sent_form_keeps_the_benchs_state_as_text(client):
    page = client.post("/bench/1/", {"bench": '{"off":["</textarea>"]}'}).text
    assert unescape(re.search(r'name="bench">(.*?)</textarea>', page)[1]) == '{"off":["</textarea>"]}'


def test_the_thread_is_drawn_with_its_hand():
    shapes = {shape.hand: shape for shape in (practice_reducer(number).shape for number in range(1, 9))}
    for hand, rises_to_the_right in (("right", True), ("left", False)):
        (left, left_y), (right, right_y) = points(sketches_of(shapes[hand]).side.crest)[[0, 6]]
        assert left < right
        assert (right_y < left_y) == rises_to_the_right


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_shims_moved_to_the_right_cover_move_the_patch_to_the_left(client, number):
    centring = round(100 * practice_reducer(number).bearings.centring)
    seen = []
    for moved in (-20, 0, 20):
        answer = client.get(
            f"/bench/{number}/files/patch", {"left": 150 - moved, "right": 150 + centring + moved}
        )
        marks = [points(flank["mark"])[:, 0] for flank in answer.json()["flanks"]]
        seen.append((answer.json()["side"], np.mean([(mark.min() + mark.max()) / 2 for mark in marks])))
    sides, places = zip(*seen, strict=True)
    assert sides == ("right", "centred", "left")
    # The tooth runs from −160 to 160.
    assert places[0] > 60
    assert abs(places[1]) < 1
    assert places[2] < -60


@pytest.mark.parametrize(("left", "right"), [(0, 600), (600, 0), (0, 0)])
def test_any_packs_give_a_patch(client, left, right):
    for number in range(1, 7):
        flanks = client.get(f"/bench/{number}/files/patch", {"left": left, "right": right}).json()["flanks"]
        assert all(len(points(flank["mark"])) >= 2 and "nan" not in flank["mark"] for flank in flanks)


@pytest.mark.parametrize("left", ["", "7", "605", "-5", "1e2", "9" * 5000])
def test_a_pack_that_cannot_be_made_is_refused(client, left):
    assert client.get("/bench/1/files/patch", {"left": left, "right": 100}).status_code == 400


def statuses(client):
    pages = [client.get(f"/bench/{path}") for path in ("", "1/", "1/files/patch?left=90&right=90")]
    return [response.status_code for response in (*pages, client.post("/bench/1/live"))]


def test_it_closes_with_the_open_calculators(client, settings):
    settings.OPEN_CALCULATORS = False
    assert statuses(client) == [403] * 4
    assert "/bench/" not in client.get("/").text


def test_it_closes_with_the_labs_calculator_but_not_for_the_instructor(monkeypatch):
    monkeypatch.setattr(access, "_FRESH_SECONDS", 0)
    work = make_work(make_assignment(mode=Mode.SELF_CALCULATION))
    instructor = client_of(instructor_of(work))
    instructor.post(f"/courses/{work.assignment.course_id}/calculators/", {"closes": "1"})
    assert statuses(client_of(student_of(work))) == statuses(client_of(None)) == [403] * 4
    assert statuses(instructor) == [302, 200, 200, 200]


def test_the_report_of_a_practice_says_that_the_reducer_was_virtual(client):
    typed = as_typed(WORM_LAB, practice_reducer(1).reference())
    report = client.post("/bench/1/", {**typed, "action": "report"})
    assert "Performed on a virtual reducer" in pdf_text(report.content)


def test_a_patch_that_was_never_centred_cannot_be_recorded_as_centred(client):
    assert (
        "shims that are in the reducer now" in notes(client, 1, patch_after="centred")["patch_after"]["html"]
    )
