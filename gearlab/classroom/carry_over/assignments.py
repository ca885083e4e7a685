"""The assignments that a student has for a calculator."""

from django.db.models import QuerySet

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import EDITABLE, Submission


def assignments_of(user: User, kind: str) -> QuerySet[Assignment]:
    """In the courses that are running, the newest first. An instructor's student view is no such course."""
    shown = Assignment.objects.visible_to(user, role="student")
    running = shown.filter(kind=kind, course__archived=False, course__original=None)
    return running.select_related("course").order_by("-pk")


def unfinished_assignments_of(user: User, kind: str) -> QuerySet[Assignment]:
    """Those that the student can still type into."""
    handed_in = Submission.objects.visible_to(user, role="student").exclude(state__in=EDITABLE)
    return assignments_of(user, kind).exclude(pk__in=handed_in.values("assignment"))
