"""An instructor's pages and exports for a course of ten assignments, at 300 students and at 3,000."""

import tracemalloc
from collections.abc import Callable
from functools import partial

from django.core.management import call_command
from django.db import connection
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from benchmarks.measure import cpu_milliseconds, show
from gearlab.courses.models import Assignment, Course
from gearlab.submissions.models import Author, Review, State, Submission, Version
from tests.support.classroom import client_of
from tests.support.crowd import SCORE, make_crowd

_ASSIGNMENTS = 10


def run() -> None:
    usual, tenfold = _measure(300), _measure(3000)
    for label, (time, detail) in usual.items():
        more_time, more_detail = tenfold[label]
        show(f"{label} ({detail}, {more_detail})", f"{time:.0f}, {more_time:.0f} ms: ×{more_time / time:.1f}")


def _measure(students: int) -> dict[str, tuple[float, str]]:
    """CPU time, and the number of queries of a page or the peak memory of an export."""
    real_name = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0, serialize=False)
    try:
        assignment = make_crowd(students)
        for _ in range(_ASSIGNMENTS - 1):
            _add_accepted_work(assignment.course)
        print(f"  {students} students, {Version.objects.count()} versions")
        return _figures(assignment)
    finally:
        call_command("flush", interactive=False, verbosity=0)
        connection.creation.destroy_test_db(real_name, verbosity=0)


def _figures(assignment: Assignment) -> dict[str, tuple[float, str]]:
    course, figures = assignment.course, {}
    for label, (user, address) in _pages(assignment).items():
        fetch = partial(_open, client_of(user), address)
        figures[label] = cpu_milliseconds(fetch, 7), f"{_queries(fetch)} queries"
    for extension in ("csv", "xlsx"):
        address = reverse("exports:gradebook-file", args=[course.pk, extension])
        fetch = partial(_open, client_of(course.instructors.get()), address)
        figures[f"gradebook as {extension}"] = cpu_milliseconds(fetch, 1), f"{_peak_megabytes(fetch):.1f} MB"
    return figures


def _pages(assignment: Assignment) -> dict[str, tuple[object, str]]:
    course, version = (
        assignment.course,
        Version.objects.filter(submission__assignment=assignment).earliest("pk"),
    )
    draft = assignment.submissions.filter(state=State.DRAFT).earliest("pk")
    instructor, student = course.instructors.get(), draft.team[0].student
    return {
        "queue": (instructor, course.get_absolute_url()),
        "review screen": (instructor, version.get_absolute_url()),
        "gradebook": (instructor, reverse("exports:gradebook", args=[course.pk])),
        "class view": (instructor, reverse("review:class", args=[assignment.pk])),
        "people": (instructor, reverse("people:list", args=[course.pk])),
        "assignments": (instructor, reverse("assignments:list", args=[course.pk])),
        "an assignment's form": (instructor, reverse("assignments:edit", args=[assignment.pk])),
        "a student's course": (student, course.get_absolute_url()),
        "a student's draft": (student, draft.get_absolute_url()),
    }


def _open(client: Client, address: str) -> None:
    if (status := client.get(address).status_code) != 200:
        raise RuntimeError(f"{address} answered {status}")


def _queries(work: Callable[[], object]) -> int:
    made = []
    with connection.execute_wrapper(lambda execute, *query: (made.append(query), execute(*query))[1]):
        work()
    return len(made)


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


def _peak_megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6
