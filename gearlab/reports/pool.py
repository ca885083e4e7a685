"""A bounded pool of processes, so that rendering a PDF never holds up a web thread's neighbours."""

import faulthandler
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

import django

_Job = TypeVar("_Job")
_Result = TypeVar("_Result")


class QueueFullError(Exception):
    """As many jobs are waiting as the pool takes."""


class WorkerLostError(Exception):
    """The job's process died or ran out of time, and so did the one that tried it again."""


class Pool:
    def __init__(self, *, workers: int, depth: int, seconds: float) -> None:
        self._seconds = seconds
        self._places = threading.BoundedSemaphore(workers + depth)
        # Jobs wait here and not in the executor, where one worker's death would fail them all.
        self._turns = threading.BoundedSemaphore(workers)
        self._idle: list[ProcessPoolExecutor] = []

    def run(self, function: Callable[[_Job], _Result], job: _Job) -> _Result:
        """Wait for a free process and for its result. An exception in the job is raised here."""
        if not self._places.acquire(blocking=False):
            raise QueueFullError
        try:
            with self._turns:
                return self._run_twice_if_need_be(function, job)
        finally:
            self._places.release()

    def close(self) -> None:
        while self._idle:
            self._idle.pop().shutdown()

    def _run_twice_if_need_be(self, function: Callable[[_Job], _Result], job: _Job) -> _Result:
        """The first failure may be that of a process which died while it was idle."""
        for worker in (self._idle_worker, _new_worker):
            executor = worker()
            try:
                future = executor.submit(_within, self._seconds, function, job)
                if not isinstance(future.exception(), BrokenProcessPool):
                    self._idle.append(executor)
                return future.result()
            except BrokenProcessPool:
                executor.shutdown()
        raise WorkerLostError

    def _idle_worker(self) -> ProcessPoolExecutor:
        try:
            return self._idle.pop()
        except IndexError:
            return _new_worker()


def _new_worker() -> ProcessPoolExecutor:
    # Spawned, because forking a server with running threads can copy a held lock.
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare_process)


def _prepare_process() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the server's to handle
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    if hasattr(os, "nice"):
        os.nice(10)  # on a busy machine, pages come before PDFs
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    django.setup()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        # An orderly exit first, which removes temporary files.
        os.kill(os.getpid(), signal.SIGTERM)
        time.sleep(2)
        os._exit(0)


def _within(seconds: float, function: Callable[[_Job], _Result], job: _Job) -> _Result:
    # This watchdog runs outside the interpreter, so it also ends a process that is stuck in C code.
    faulthandler.dump_traceback_later(seconds, exit=True)
    try:
        return function(job)
    finally:
        faulthandler.cancel_dump_traceback_later()
