"""Lanes: small pools of threads, with a queue, for the short requests that a whole class sends at once.

Python runs one thread at a time. Fifty saves in fifty threads all finish late, and each holds the database's
write lock for longer. In a queue they finish one after another, and waiting holds no thread.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import Any, TypeVar

from django.http import HttpRequest
from django.urls import Resolver404, resolve

from gearlab.runtime.load import capacity

_View = TypeVar("_View", bound=Callable[..., Any])

# The environ's key for the seconds that a request spent in its queue.
WAITED = "gearlab.waited"

_LONGEST_PATH = 100


class Lane(ThreadPoolExecutor):
    """A pool for views that wait for nothing but the database."""

    def serves(self, view: _View) -> _View:
        """The decorator that sends a view's requests to this lane."""
        view.lane = self  # type: ignore[attr-defined]
        return view


# Apart, so that no crowd of visitors, and no page, stands before a student's save.
DRAFTS = Lane(capacity.THREADS_OF_A_LANE, thread_name_prefix="drafts")
HANDING_IN = Lane(capacity.THREADS_OF_A_LANE, thread_name_prefix="handing-in")
OPEN_CALCULATORS = Lane(capacity.THREADS_OF_A_LANE, thread_name_prefix="calculators")


def lane_of(path: str) -> Lane | None:
    return _lane_of(path) if len(path) <= _LONGEST_PATH else None


def is_behind(request: HttpRequest) -> bool:
    """Whether the request has waited so long that it should do only what cannot be put off."""
    return bool(request.META.get(WAITED, 0) > capacity.SECONDS_BEHIND)


@lru_cache(maxsize=4096)
def _lane_of(path: str) -> Lane | None:
    try:
        return getattr(resolve(path).func, "lane", None)
    except Resolver404:
        return None
