"""A model on its way to a browser: made once in another process, kept, and asked for again when busy."""

import gzip
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, as_completed
from itertools import islice

import pytest

from calculations.worm.solids import PairShape
from gearlab.output.models import delivery
from gearlab.output.models.packing import pack
from gearlab.output.models.pair import pair_scene
from gearlab.output.reports.rendering import ReportBusyError
from gearlab.runtime.load import capacity
from gearlab.runtime.load.cache import SizedCache

SHAPE = PairShape.standard(2, 32, 4, 10)


@pytest.fixture
def ask(rf, monkeypatch):
    monkeypatch.setattr(delivery, "_MODELS", SizedCache(2**22))

    def ask(shape=SHAPE, *, fixed=False, **headers):
        request = rf.get("/", headers={"Accept-Encoding": "gzip", **headers})
        return delivery.model_response(request, pair_scene, shape, fixed=fixed)

    return ask


def test_a_worker_makes_the_model_and_a_browser_may_keep_it(ask):
    first = ask()
    assert first["Content-Encoding"] == "gzip"
    assert gzip.decompress(first.content) == pack(pair_scene(SHAPE))
    assert ask(**{"Accept-Encoding": "identity"}).content == pack(pair_scene(SHAPE))
    assert first["Cache-Control"] == "private, max-age=0"
    assert ask(fixed=True)["Cache-Control"] == "private, max-age=86400"
    held = {"If-None-Match": first["ETag"]}
    assert ask(**held).status_code == 304
    assert ask(PairShape.standard(2, 32, 4, 10, hand="left"), **held).status_code == 200


def test_sizes_that_make_no_parts_are_refused(ask):
    assert ask(PairShape.standard(2, 32, 4, 10, df1=0.1)).status_code == 422


def test_a_class_that_asks_at_once_has_the_model_made_once_and_holds_few_threads(ask, monkeypatch):
    jobs, may_finish = [], threading.Event()

    def slowly(function, job):
        jobs.append(job)
        may_finish.wait(60)
        return function(job)

    monkeypatch.setattr(delivery, "rendered", slowly)
    served = 1 + capacity.WAITING_FOR_THE_SAME_PDF
    with ThreadPoolExecutor(served + 8) as threads:
        asked = [threads.submit(ask) for _ in range(300)]
        turned_away = [each.result() for each in islice(as_completed(asked, 60), 300 - served)]
        may_finish.set()
    assert {each["Retry-After"] for each in turned_away} == {"2"}
    assert Counter(each.result().status_code for each in asked) == {200: served, 503: 300 - served}
    assert ask().status_code == 200
    assert len(jobs) == 1


def test_a_busy_pool_is_not_remembered(ask, monkeypatch):
    def busy(function, job):
        raise ReportBusyError

    monkeypatch.setattr(delivery, "rendered", busy)
    assert ask().status_code == 503
    monkeypatch.setattr(delivery, "rendered", lambda function, job: function(job))
    assert ask().status_code == 200
