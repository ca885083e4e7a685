"""An instructor at the review screen."""

from gearlab.classroom.accounts.models import Role
from tests.support.classroom import READINGS, client_of, hand_in, instructor_of, make_user, make_work

WRITTEN = {**READINGS, "conclusions": "The pair is standard."}
FAULTY = {**WRITTEN, "da2_1": "10,08"}


def hand_in_as(assignment, name, typed=WRITTEN):
    return hand_in(make_work(assignment, name, last_name=name), typed)


def teacher_of(assignment):
    return client_of(assignment.course.instructors.earliest("pk"))


def colleague_in(assignment):
    colleague = make_user("colleague", Role.INSTRUCTOR)
    assignment.course.instructors.add(colleague)
    return colleague


def screen(version, query=""):
    return client_of(instructor_of(version.submission)).get(version.get_absolute_url() + query)


def decide(version, instructor=None, query="", **form):
    client = client_of(instructor or instructor_of(version.submission))
    return client.post(version.get_absolute_url() + query, {"outcome": "accepted", "seen": 0, **form})
