"""The student view, in which an instructor does a course's assignments as a student would.

It is a throwaway copy of the course that has no instructors, and the instructor as its only student. So the
students' own pages and permissions serve it, and nothing done in it can reach the course's lists or counts.
"""

from django.db import transaction
from django.db.models import QuerySet

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol, lock_course
from gearlab.classroom.courses.codes import new_code
from gearlab.classroom.courses.copying import duplicate
from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.submissions.models import Submission, Version


def student_views_of(instructor: User) -> QuerySet[Course]:
    return Course.objects.visible_to(instructor, role="student").exclude(original=None)


@transaction.atomic
def open_student_view(course: Course, instructor: User, *, with_hidden: bool) -> Course:
    """Copy the course as it is now, in place of the instructor's earlier copy."""
    course = lock_course(course.pk)
    discard(student_views_of(instructor).filter(original=course))
    view = duplicate(course, original=course, code=new_code(), closes_calculators=False)
    shown = {"hidden": False, "opens_at": None} if with_hidden else {}
    for assignment in course.assignments.all():
        duplicate(assignment, course=view, **shown)
    for specimen in course.specimens.all():
        duplicate(specimen, course=view)
    enrol(view, instructor)
    return view


@transaction.atomic
def discard(views: QuerySet[Course]) -> None:
    """Delete student views with all their work. A real course among them is left alone."""
    doomed = list(views.exclude(original=None).values_list("pk", flat=True))
    # Locked as for a hand-in, so that none lands between the deletions.
    list(Assignment.objects.filter(course__in=doomed).select_for_update(no_key=True))
    works = Submission.objects.filter(assignment__course__in=doomed)
    list(works.select_for_update(of=["self"]))
    Version.objects.filter(submission__in=works).delete()
    works.delete()
    Course.objects.filter(pk__in=doomed).delete()
