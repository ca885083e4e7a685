import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor, as_completed

import pytest

from gearlab.reports import worker
from gearlab.reports.pool import Pool, QueueFullError
from gearlab.reports.worker import WorkerLostError
from tests.support import jobs


@pytest.fixture
def new_pool():
    pools = []

    def make(**limits):
        pools.append(Pool(**{"workers": 1, "depth": 0, "seconds": 60, **limits}))
        return pools[-1]

    yield make
    for pool in pools:
        pool.close()


def test_jobs_run_in_one_other_process_and_their_errors_come_back(new_pool):
    pool = new_pool()
    first = pool.run(jobs.process_id, None)
    with pytest.raises(ValueError, match="invalid literal"):
        pool.run(int, "x")
    assert pool.run(jobs.process_id, None) == first != os.getpid()


def test_a_full_queue_refuses_at_once_and_the_others_finish(new_pool, tmp_path):
    pool, gate = new_pool(depth=2), tmp_path / "gate"
    with ThreadPoolExecutor(4) as threads:
        futures = [threads.submit(pool.run, jobs.wait_for_file, gate) for _ in range(4)]
        first = next(as_completed(futures))
        gate.touch()
    assert isinstance(first.exception(), QueueFullError)
    assert [future.result() for future in futures if future is not first] == [True] * 3


def test_a_worker_that_died_is_replaced(new_pool):
    pool = new_pool()
    os.kill(first := pool.run(jobs.process_id, None), signal.SIGKILL)
    assert pool.run(jobs.process_id, None) != first


def test_a_job_that_hangs_is_ended_and_the_pool_goes_on(new_pool):
    pool = new_pool(seconds=0.5)
    with pytest.raises(WorkerLostError):
        pool.run(time.sleep, 600)
    assert pool.run(abs, -3) == 3


@pytest.mark.skipif(not hasattr(os, "SCHED_IDLE"), reason="only Linux has this priority")
class TestGivingWay:
    @pytest.fixture(autouse=True)
    def _start_at_the_usual_priority(self, monkeypatch):
        """Beside other tests, a process that gave way from its birth would take minutes to start."""
        run, lower, born = worker.Worker.run, worker._run_only_when_idle, []

        def run_and_lower(*arguments):
            outcome = run(*arguments)
            while born:
                lower(born.pop())
            return outcome

        monkeypatch.setattr(worker, "_run_only_when_idle", born.append)
        monkeypatch.setattr(worker.Worker, "run", run_and_lower)

    def test_it_lasts_as_long_as_the_rush(self, new_pool):
        rush = [False, True, True, False]
        pool = new_pool(gives_way=iter(rush).__next__)
        assert [pool.run(jobs.runs_only_when_idle, None) for _ in rush] == rush

    def test_a_job_that_is_starved_gets_a_second_try_at_the_usual_priority(self, new_pool):
        pool = new_pool(gives_way=lambda: True, seconds=3)
        assert pool.run(jobs.starve_when_idle, None) == "done"
