"""People, courses and work for the tests, made through the product's own functions."""

import json

from django.test import Client

from gearlab.classroom.accounts.models import Role, User
from gearlab.classroom.courses.changes import enrol, save_course
from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.submissions import draft_rows
from gearlab.classroom.submissions.drafts import Edit, next_attempt, save_draft, save_onto, start
from gearlab.classroom.submissions.handing_in import submit
from gearlab.classroom.submissions.models import Draft

PASSWORD = "bronze wheel rim"
# m = 3.15, q = 10, x = −1: da1 = 3.15·12, da2 = 3.15·32, aw = 3.15·20.
READINGS = {"z1": "1", "z2": "32", "da1_1": "37,8", "da2_1": "100,8", "b2_1": "28"}


def make_user(login, role=Role.STUDENT, last_name="Sample"):
    user = User(login=login, last_name=last_name, first_name=login.title(), role=role)
    user.set_password(PASSWORD)
    user.save()
    return user


def make_assignment(instructor="teacher", **details):
    assignment = Assignment(**details)
    course = Course(title="Sample course", institution="Sample University")
    save_course(course, assignment, make_user(instructor, Role.INSTRUCTOR))
    return assignment


def make_work(assignment=None, login="student", typed=None, last_name="Sample"):
    assignment = assignment or make_assignment()
    work = start(assignment, enrol(assignment.course, make_user(login, last_name=last_name), "ІМ-21"))
    type_into(work, typed or {})
    return work


def type_into(work, typed):
    work.refresh_from_db()
    edits = {name: Edit(text, work.revision) for name, text in typed.items()}
    save_draft(work, edits, attempt=next_attempt(work))
    work.refresh_from_db()


def hand_in(work, typed=READINGS):
    type_into(work, typed)
    return submit(work, student_of(work), attempt=next_attempt(work))


def saved(work):
    return {name: text for name, text in Draft.objects.get(pk=work.pk).typed.items() if text}


def state_of(work):
    work.refresh_from_db()
    return work.state


def student_of(work):
    return work.team[0].student


def instructor_of(work):
    return work.assignment.course.instructors.earliest("pk")


def client_of(user):
    client = Client()
    if user:
        client.force_login(user)
    return client


def draft_form(boxes, *, shown=None, seen=0, attempt=1, action="save"):
    """What a browser without JavaScript sends from the draft's page."""
    return {**boxes, "shown": json.dumps(shown or {}), "seen": seen, "attempt": attempt, "action": action}


def sign_in(page, login):
    """On the sign-in page of a real browser."""
    page.fill("[name=username]", login)
    page.fill("[name=password]", PASSWORD)
    page.click("main button")
    page.wait_for_url(lambda url: "sign-in" not in url)


def add_teammate(work, login="mate"):
    """Their account. The assignment's team size is not checked."""
    enrolment = enrol(work.assignment.course, make_user(login), "ІМ-21")
    work.authors.create(assignment=work.assignment, enrolment=enrolment)
    return enrolment.student


def type_as(user, work, typed):
    """As `type_into`, but the edits carry this person's name."""
    row = draft_rows.read(work.pk)
    edits = {name: Edit(text, row.revision) for name, text in typed.items()}
    save_onto(row, edits, attempt=next_attempt(work), writer=user.pk)
    work.refresh_from_db()
