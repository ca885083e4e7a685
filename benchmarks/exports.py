"""CPU time and peak memory of the gradebook with ten assignments, and CPU time of one photo."""

import tracemalloc
from collections.abc import Callable
from functools import partial

from django.db import connection
from django.urls import reverse
from django.utils import timezone

from benchmarks.measure import cpu_milliseconds, show
from gearlab.courses.models import Course
from gearlab.photos.pictures import prepare
from gearlab.submissions.models import Author, Review, State, Submission, Version
from tests.support.classroom import client_of
from tests.support.crowd import SCORE, make_crowd
from tests.support.photos import phone_photo

_ASSIGNMENTS = 10
_REPEATS = 3


def run() -> None:
    real_name = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0, serialize=False)
    try:
        for students in (300, 3000):
            course = make_crowd(students).course
            for _ in range(_ASSIGNMENTS - 1):
                _add_accepted_work(course)
            _measure(course, students)
    finally:
        connection.creation.destroy_test_db(real_name, verbosity=0)
    time = cpu_milliseconds(partial(prepare, phone_photo(size=(4032, 3024))), _REPEATS)
    show("a plain 12-megapixel JPEG", f"{time:.0f} ms")


def _add_accepted_work(course: Course) -> None:
    """All of it late, which is the slower case."""
    assignment = course.assignments.create(deadline=timezone.now().replace(year=2020))
    enrolments, instructor = list(course.enrolments.all()), course.instructors.get()
    works = Submission.objects.bulk_create(
        Submission(assignment=assignment, state=State.ACCEPTED, revision=1) for _ in enrolments
    )
    Author.objects.bulk_create(
        Author(submission=work, assignment=assignment, enrolment=enrolment)
        for work, enrolment in zip(works, enrolments, strict=True)
    )
    versions = Version.objects.bulk_create(
        Version(submission=work, number=1, handed_in_by=instructor, errors=0, warnings=0) for work in works
    )
    Review.objects.bulk_create(
        Review(version=version, instructor=instructor, outcome=State.ACCEPTED, score=SCORE)
        for version in versions
    )


def _measure(course: Course, students: int) -> None:
    client = client_of(course.instructors.get())
    addresses = {
        "page": reverse("exports:gradebook", args=[course.pk]),
        "CSV": reverse("exports:gradebook-file", args=[course.pk, "csv"]),
        "XLSX": reverse("exports:gradebook-file", args=[course.pk, "xlsx"]),
    }
    for label, address in addresses.items():
        fetch = partial(client.get, address)
        show(f"gradebook {label}, {students} students", f"{cpu_milliseconds(fetch, _REPEATS):.0f} ms")
    peak = _peak_megabytes(partial(client.get, addresses["CSV"]))
    show(f"peak memory of the CSV, {students} students", f"{peak:.1f} MB")


def _peak_megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6
