"""How much one web process takes on at once. docs/limits.md states these figures.

Whatever waits holds a thread. Each kind of waiting is bounded, so some threads are always free.
"""

import os
import sys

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
# Figures of live results that are being drawn, or wait to be.
NEW_FIGURES = 8
LONG_LISTS = 8
# Short lists that proved too costly for a web thread. A lab's class may send them at once.
SHORT_LISTS = 32
LARGE_REQUESTS_OF_VISITORS = 8
LARGE_REQUESTS_OF_USERS = 32
_FOR_PAGES_AND_SAVES = 24

THREADS = (
    RENDERERS
    + 2 * QUEUE_DEPTH
    + WAITING_FOR_THE_SAME_PDF
    + NEW_FIGURES
    + LONG_LISTS
    + SHORT_LISTS
    + LARGE_REQUESTS_OF_VISITORS
    + LARGE_REQUESTS_OF_USERS
    + _FOR_PAGES_AND_SAVES
)

# While one waits for the database, the other calculates.
THREADS_OF_A_LANE = 2
# A save that has waited in its lane for longer leaves its live result for later.
SECONDS_BEHIND = 1

# With no proxy between, each browser keeps up to six open. One more would wait until another closes.
CONNECTIONS = 8000
# For bodies that are arriving or being worked on.
BUFFERED_MEGABYTES_OF_VISITORS = 128
BUFFERED_MEGABYTES_OF_USERS = 768
# A thread's connection to SQLite holds three files open, and an upload one more. A buffer may hold one.
_OTHER_FILES = 4 * THREADS + BUFFERED_MEGABYTES_OF_VISITORS + BUFFERED_MEGABYTES_OF_USERS + 100

SECONDS_TO_RENDER = 60
RETRY_SECONDS = 15


def make_room_for_connections() -> int:
    """Raises the limit on open files, which a shell sets to 1,024 or less. Gives how many then fit."""
    if sys.platform == "win32":
        return CONNECTIONS
    import resource

    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = CONNECTIONS + _OTHER_FILES
    files = wanted if most == resource.RLIM_INFINITY else min(wanted, most)
    if allowed != resource.RLIM_INFINITY and allowed < files:
        resource.setrlimit(resource.RLIMIT_NOFILE, (files, most))
    return max(files - _OTHER_FILES, files // 2)


def release_database() -> None:
    """Before a long wait, since PostgreSQL has fewer connections than this process has threads."""
    for connection in connections.all(initialized_only=True):
        if not connection.in_atomic_block:
            connection.close()
