import json
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed

from playwright.sync_api import expect

from calculations.worm.lab import WORM_LAB
from gearlab.calculators import pace
from gearlab.calculators.forms import CalculatorForm, as_typed
from tests.support.sheets import SHIFTED


def form():
    return CalculatorForm(WORM_LAB, as_typed(WORM_LAB, SHIFTED))


def test_while_it_rests_a_patient_page_still_gets_the_verdict_and_the_findings(rf, monkeypatch):
    monkeypatch.setattr(pace, "_REST", 1e6)
    paced = pace.Pace()
    whole, brief = (json.loads(paced.answer(rf.post("/", {"patient": 1}), form).content) for _ in range(2))
    assert "Table 2.1" in whole.pop("results")
    assert brief == whole
    assert "results" in json.loads(paced.answer(rf.post("/"), form).content)


def test_a_crowd_is_put_off_and_does_not_hold_the_servers_threads(rf):
    paced, go_on = pace.Pace(), threading.Event()
    with ThreadPoolExecutor(8) as threads:
        asked = [
            threads.submit(paced.answer, rf.post("/", {"patient": 1}), lambda: go_on.wait(60) and form())
            for _ in range(8)
        ]
        finished = as_completed(asked)
        first = [next(finished).result().status_code for _ in range(3)]
        go_on.set()
        assert (first, [each.result().status_code for each in finished]) == ([429] * 3, [200] * 5)


def test_the_page_catches_up_after_being_put_off_and_after_a_brief_answer(new_page):
    page = new_page(viewport={"width": 1280, "height": 800})
    page.goto("/calc/worm-lab/?example")

    def brief(route):
        update = route.fetch().json()
        route.fulfill(json={key: value for key, value in update.items() if key != "results"})

    page.route("**/live", brief, times=1)
    page.route("**/live", lambda route: route.fulfill(status=429), times=1)
    page.fill("#id_b2_1", "37.25")
    expect(page.locator(".table-parameters")).to_contain_text("37.10", timeout=20_000)
    expect(page.locator("#offline")).to_be_hidden()
