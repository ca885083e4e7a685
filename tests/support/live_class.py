"""A class on a real server. Run as a module, it fills a data folder and prints each student's way in."""

import json
import sys
from typing import NamedTuple
from urllib.parse import urlencode

STUDENTS = 12
_TOKEN = "t" * 32


class Student(NamedTuple):
    work: str
    session: str

    def fetch(self, server, path, form=None, **headers):
        body = form and urlencode({"csrfmiddlewaretoken": _TOKEN, **form}).encode()
        return server.fetch(path, body, Cookie=f"sessionid={self.session}; csrftoken={_TOKEN}", **headers)

    def save(self, server, text, count=1):
        """Types the conclusions, as the page's script does."""
        edits = {"conclusions": {"text": text, "seen": 0, "run": "run", "count": count}}
        form = {"attempt": 1, "edits": json.dumps(edits)}
        return self.fetch(server, self.work + "save", form, Accept="application/json")

    def hand_in(self, server):
        """The answer is the receipt's page."""
        return self.fetch(server, self.work, {"attempt": 1, "seen": 0, "shown": "{}", "action": "hand-in"})


def _fill():
    import django

    django.setup()
    from gearlab.operations.database import prepare_database
    from tests.support.classroom import READINGS, client_of, make_assignment, make_work, student_of

    prepare_database()
    assignment = make_assignment()
    works = [make_work(assignment, f"student{number}", READINGS) for number in range(STUDENTS)]
    ways = [
        (work.get_absolute_url(), client_of(student_of(work)).cookies["sessionid"].value) for work in works
    ]
    json.dump(ways, sys.stdout)


if __name__ == "__main__":
    _fill()
