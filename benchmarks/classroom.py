"""CPU time and queries of an instructor's pages, for a class in a throwaway database."""

from functools import partial

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from benchmarks.measure import cpu_milliseconds, show
from gearlab.courses.models import Assignment
from gearlab.submissions.models import Version
from tests.support.classroom import client_of
from tests.support.crowd import make_crowd

_CLASS_SIZES = (300, 3000)
_REPEATS = 7


def run() -> None:
    real_name = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0, serialize=False)
    try:
        for students in _CLASS_SIZES:
            _measure(make_crowd(students), students)
    finally:
        connection.creation.destroy_test_db(real_name, verbosity=0)


def _measure(assignment: Assignment, students: int) -> None:
    client = client_of(assignment.course.instructors.get())
    for label, address in _pages(assignment).items():
        with CaptureQueriesContext(connection) as captured:
            _open(client, address)
        queries = len(captured)
        time = cpu_milliseconds(partial(_open, client, address), _REPEATS)
        show(f"{label}, {students} students: {queries} queries", f"{time:.0f} ms")


def _pages(assignment: Assignment) -> dict[str, str]:
    version = Version.objects.filter(submission__assignment=assignment).earliest("pk")
    return {
        "queue": assignment.course.get_absolute_url(),
        "review screen": version.get_absolute_url(),
        "class view": reverse("review:class", args=[assignment.pk]),
        "gradebook": reverse("exports:gradebook", args=[assignment.course_id]),
    }


def _open(client: Client, address: str) -> None:
    if (status := client.get(address).status_code) != 200:
        raise RuntimeError(f"{address} answered {status}")
