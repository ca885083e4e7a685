"""Where each student stands on an assignment, in a number of queries that does not grow with the class."""

from typing import NamedTuple

from gearlab.accounts.models import User
from gearlab.courses.models import Assignment, Enrolment
from gearlab.submissions.models import State, Submission


class Line(NamedTuple):
    """`submission` is None for a student who has typed nothing."""

    enrolment: Enrolment
    submission: Submission | None


class Register(NamedTuple):
    assignment: Assignment
    lines: list[Line]

    @property
    def waiting(self) -> list[Submission]:
        """The work that an instructor has yet to decide on."""
        started = (line.submission for line in self.lines if line.submission)
        return list(dict.fromkeys(each for each in started if each.state == State.SUBMITTED))


def register(assignment: Assignment, user: User) -> Register:
    """The whole class in alphabetical order for its instructor, and a student's own line for a student."""
    enrolments = assignment.course.enrolments.select_related("student", "group")
    if not assignment.course.is_taught_by(user):
        enrolments = enrolments.filter(student=user)
    started = Submission.objects.visible_to(user).filter(assignment=assignment, revision__gt=0)
    by_enrolment = {
        author.enrolment_id: submission
        for submission in started.with_history().prefetch_related("authors")
        for author in submission.authors.all()
    }
    ordered = sorted(enrolments, key=lambda each: (each.student.sort_key, each.pk))
    return Register(assignment, [Line(each, by_enrolment.get(each.pk)) for each in ordered])
