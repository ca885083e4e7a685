import json
import os
import re
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPException
from itertools import count

import pytest

from tests.support.processes import descendants, is_alive, pool_workers, wait_until
from tests.support.server import serving
from tests.support.sheets import FIVE


def test_everything_acknowledged_is_there_after_a_kill(students, tmp_path):
    saves, handed_in = {}, set()

    def work(server, student, last):
        with suppress(OSError, HTTPException):
            for number in count(1):
                assert student.save(server, f"Thought number {number}.", number)[0] == 200
                saves[student] = number
                if number == last:
                    assert student.hand_in(server)[0] == 200
                    handed_in.add(student)
                    break

    with serving(tmp_path) as server, ThreadPoolExecutor(len(students)) as threads:
        processes = [server.process.pid, *descendants(server.process.pid)]
        lasts = [*range(1, len(students) - 3), None, None, None, None]
        working = [threads.submit(work, server, *each) for each in zip(students, lasts, strict=True)]
        try:
            wait_until(lambda: len(handed_in) >= 3 and len(saves) == len(students))
        finally:
            for pid in processes:
                os.kill(pid, signal.SIGKILL)
    assert [each.exception() for each in working] == [None] * len(students)

    with serving(tmp_path) as server:
        for student, number in saves.items():
            page = student.fetch(server, student.work)[2].decode()
            # The save that was on its way may have been stored too.
            assert int(re.search(r"Thought number (\d+)", page)[1]) in (number, number + 1)
        assert {student.save(server, "Too late.", 10**6)[0] for student in handed_in} == {409}


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT, signal.SIGKILL], ids=lambda each: each.name)
def test_no_worker_outlives_its_server(server, stop):
    assert server.fetch("/api/v1/calc/worm-lab", json.dumps([{}] * 100 + [FIVE]).encode())[0] == 200
    workers = descendants(server.process.pid)
    assert set() < set(pool_workers(server)) < set(workers)
    server.process.send_signal(stop)
    server.process.wait(60)
    wait_until(lambda: not any(map(is_alive, workers)))
    socket.create_server(("127.0.0.1", int(server.url.rpartition(":")[2]))).close()
    assert "Traceback" not in server.log.read_text()
