"""How much one web process takes on at once. docs/limits.md states these figures.

Whatever waits holds a thread. Each kind of waiting is bounded, so some threads are always free.
"""

import os

from django.db import connections

# One process can use one core, and a year's saves alone take half of that.
WEB_PROCESSES = min(2, os.cpu_count() or 1)
# One core is left to the pages.
RENDERERS = min(4, max(1, (os.cpu_count() or 1) - 1))
# Once for visitors, and once more for those who are signed in.
QUEUE_DEPTH = 40
# A browser asks for six drawings at a time.
PLACES_OF_ONE_USER = 8
WAITING_FOR_THE_SAME_PDF = 32
LONG_LISTS = 8
LARGE_REQUESTS_OF_VISITORS = 8
LARGE_REQUESTS_OF_USERS = 32
_FOR_PAGES_AND_SAVES = 24

THREADS = (
    RENDERERS
    + 2 * QUEUE_DEPTH
    + WAITING_FOR_THE_SAME_PDF
    + LONG_LISTS
    + LARGE_REQUESTS_OF_VISITORS
    + LARGE_REQUESTS_OF_USERS
    + _FOR_PAGES_AND_SAVES
)

SECONDS_TO_RENDER = 60
RETRY_SECONDS = 15


def release_database() -> None:
    """Before a long wait, since PostgreSQL has fewer connections than this process has threads."""
    for connection in connections.all(initialized_only=True):
        if not connection.in_atomic_block:
            connection.close()
