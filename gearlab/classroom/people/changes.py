"""The changes to a course's people that take more than one statement."""

from django.db import transaction
from django.db.models import QuerySet

from gearlab.classroom.accounts.models import User
from gearlab.classroom.assignments.student_view import discard, student_views_of
from gearlab.classroom.courses.changes import lock_course
from gearlab.classroom.courses.models import Course, Enrolment, Group
from gearlab.classroom.people.models import OneTimeCode
from gearlab.classroom.people.one_time import cancel_codes_of


@transaction.atomic
def dissolve(group: Group, into: Group | None) -> None:
    """Delete a group and move its students. Removed students move too, in case they are brought back."""
    lock_course(group.course_id)
    Enrolment.with_removed.filter(group=group).update(group=into)
    group.delete()


@transaction.atomic
def remove_instructor(course: Course, instructor: User) -> bool:
    """Remove an instructor, or return False for the last one. The lock stops two removing each other."""
    lock_course(course.pk)
    if not course.instructors.exclude(pk=instructor.pk).exists():
        return False
    course.instructors.remove(instructor)
    discard(student_views_of(instructor).filter(original=course))
    cancel_codes_of(instructor, [course])
    return True


@transaction.atomic
def remove_students(enrolments: QuerySet[Enrolment]) -> int:
    """Remove students, and return how many. Their slips and reset links are cancelled for good."""
    OneTimeCode.objects.filter(enrolment__in=enrolments).delete()
    return enrolments.update(removed=True)
