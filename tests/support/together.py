"""Doing several things at the same moment, each on its own connection to the database."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from django.db import connection


def at_once(*actions):
    """Their results, in order. The test needs `django_db(transaction=True)`."""
    ready = Barrier(len(actions))

    def run(action):
        try:
            connection.ensure_connection()
            ready.wait(60)
            return action()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as threads:
        return list(threads.map(run, actions))
