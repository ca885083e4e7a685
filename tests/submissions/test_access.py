"""Every route of the classroom's apps and the guide, as everyone who could ask for it."""

import pytest
from django.urls import reverse

from gearlab.accounts import urls as accounts
from gearlab.accounts.invitations import invite
from gearlab.accounts.models import Role
from gearlab.courses import urls as courses
from gearlab.guide import urls as guide
from gearlab.submissions import urls as submissions
from gearlab.submissions.models import StoredPdf
from tests.support.classroom import (
    client_of,
    draft_form,
    hand_in,
    instructor_of,
    make_assignment,
    make_user,
    make_work,
    student_of,
)

IN = "sign in"
# The visitor, the student, a classmate, the instructor, another course's instructor, the administrator.
TABLE = {
    ("accounts:sign-in", "get"): (200, 200, 200, 200, 200, 200),
    ("accounts:sign-out", "post"): (302, 302, 302, 302, 302, 302),
    ("accounts:account", "get"): (IN, 200, 200, 200, 200, 200),
    ("accounts:instructors", "get"): (IN, 404, 404, 404, 404, 200),
    ("accounts:instructors", "post"): (IN, 404, 404, 404, 404, 200),
    ("accounts:invitation", "get"): (200, 200, 200, 200, 200, 200),
    ("courses:list", "get"): (IN, 200, 200, 200, 200, 200),
    ("courses:new", "get"): (IN, 404, 404, 200, 200, 200),
    ("courses:new", "post"): (IN, 404, 404, 200, 200, 200),
    ("courses:edit", "get"): (IN, 404, 404, 200, 404, 404),
    ("courses:edit", "post"): (IN, 404, 404, 200, 404, 404),
    ("courses:find", "get"): (200, 200, 200, 200, 200, 200),
    ("courses:join", "get"): (200, 302, 302, 302, 200, 200),
    ("guide:page", "get"): (200, 200, 200, 200, 200, 200),
    ("submissions:course", "get"): (IN, 200, 200, 200, 404, 404),
    ("submissions:assignment", "get"): (IN, 302, 302, 302, 404, 404),
    ("submissions:work", "get"): (IN, 302, 404, 404, 404, 404),
    ("submissions:work", "post"): (IN, 302, 404, 404, 404, 404),
    ("submissions:save", "post"): (401, 409, 404, 404, 404, 404),
    ("submissions:live", "post"): (401, 200, 404, 404, 404, 404),
    ("submissions:preview", "get"): (IN, 302, 404, 404, 404, 404),
    ("submissions:version", "get"): (IN, 200, 404, 200, 404, 404),
    ("submissions:version", "post"): (IN, 404, 404, 200, 404, 404),
    ("submissions:drawing", "get"): (IN, 200, 404, 200, 404, 404),
    ("submissions:pdf", "get"): (IN, 200, 404, 200, 404, 404),
}


def test_the_table_has_every_route():
    apps = (accounts, courses, guide, submissions)
    routes = {f"{app.app_name}:{pattern.name}" for app in apps for pattern in app.urlpatterns}
    assert routes == {route for route, _ in TABLE}


def arguments(version):
    work = version.submission
    return {
        "invitation": [invite(Role.INSTRUCTOR).split("/")[-2]],
        "join": [work.assignment.course.code],
        "assignment": [work.assignment.pk],
        "version": [version.receipt],
        "drawing": [version.receipt, "tolerances", "svg"],
        "pdf": [version.receipt, "en"],
        **dict.fromkeys(("edit", "course"), (work.assignment.course.pk,)),
        **dict.fromkeys(("work", "save", "live", "preview"), (work.pk,)),
    }


@pytest.mark.django_db
@pytest.mark.parametrize(("route", "method"), TABLE)
def test_each_person_gets_what_the_table_says(route, method):
    work = make_work()
    version = hand_in(work)
    StoredPdf.objects.create(version=version, language="en", content=b"%PDF")
    people = (
        None,
        student_of(work),
        student_of(make_work(work.assignment, "classmate")),
        instructor_of(work),
        make_assignment("stranger").course.instructors.get(),
        make_user("head", Role.ADMINISTRATOR),
    )
    url = reverse(route, args=arguments(version).get(route.partition(":")[2]))
    data = draft_form({"edits": "{}"}) if method == "post" else None
    answers = [getattr(client_of(person), method)(url, data) for person in people]
    got = tuple(IN if "/sign-in/" in each.get("Location", "") else each.status_code for each in answers)
    assert got == TABLE[route, method]


@pytest.mark.django_db
def test_a_students_course_page_shows_nothing_of_classmates():
    work = make_work(last_name="Author")
    hand_in(work)
    classmate = student_of(make_work(work.assignment, "classmate"))
    page = client_of(classmate).get(work.assignment.course.get_absolute_url()).text
    assert "Not started" in page
    assert "Author" not in page
    assert "Handed in" not in page
