"""An instructor's view of the course as a student."""

import re

import pytest
from django.urls import reverse

from calculations.worm.lab import WORM_LAB
from gearlab.classroom.accounts.models import Role
from gearlab.classroom.assignments.student_view import discard
from gearlab.classroom.courses.models import Course, Mode, Specimen
from gearlab.classroom.people.changes import remove_instructor
from gearlab.classroom.photos.models import Photo
from gearlab.classroom.privacy.erasure import erase
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.teams.changes import invite
from tests.support.classroom import (
    READINGS,
    client_of,
    hand_in,
    instructor_of,
    make_user,
    make_work,
    student_of,
)
from tests.support.sheets import SHIFTED


def enter(teacher, course, **options):
    page = teacher.post(reverse("assignments:student-view", args=[course.pk]), options, follow=True)
    return course.student_views.get(), page.text


def begin(teacher, view):
    teacher.get(reverse("submissions:assignment", args=[view.assignments.first().pk]))
    return Submission.objects.get(assignment__course=view)


def test_the_instructor_gets_the_students_pages_under_a_banner(assignment, teacher):
    assignment.course.assignments.update(mode=Mode.SELF_CALCULATION)
    view, course_page = enter(teacher, assignment.course)
    work = begin(teacher, view)
    draft = teacher.get(work.get_absolute_url()).text
    receipt = teacher.get(hand_in(work).get_absolute_url()).text
    assert "Start the lab" in course_page
    assert all("viewing the course as a student" in page for page in (course_page, draft, receipt))
    assert "Marks earned" in receipt
    assert "Computed" not in receipt


@pytest.mark.parametrize(("options", "is_listed"), [({}, False), ({"with_hidden": "on"}, True)])
def test_hidden_assignments_are_shown_only_if_asked_for(assignment, teacher, options, is_listed):
    assignment.course.assignments.update(title="The secret test", hidden=True)
    assert ("The secret test" in enter(teacher, assignment.course, **options)[1]) == is_listed
    assert assignment.course.assignments.get().hidden


def test_nothing_of_it_shows_in_the_course(assignment, teacher):
    def pages():
        of_course = (
            "submissions:course",
            "people:list",
            "assignments:list",
            "specimens:list",
            "exports:gradebook",
        )
        addresses = [
            reverse("courses:list"),
            version.get_absolute_url(),
            *(reverse(name, args=[assignment.course_id]) for name in of_course),
            *(reverse(name, args=[assignment.pk]) for name in ("teams:list", "review:class")),
        ]
        return [re.sub(r'value="\w{64}"', "", teacher.get(address).text) for address in addresses]

    reference = WORM_LAB.check(SHIFTED)
    specimen = Specimen.objects.create(course=assignment.course, name="Sample reducer", reference=reference)
    typed = READINGS | {"specimen": specimen.code}
    version = hand_in(make_work(assignment), typed)
    before = pages()
    hand_in(begin(teacher, enter(teacher, assignment.course)[0]), typed)
    assert pages() == before


def test_it_takes_no_variant_from_the_students(assignment, teacher):
    rows = [{"z1": 20}, {"z1": 24}]
    assignment.course.assignments.update(kind="spur", variants=rows)
    assert (
        begin(teacher, enter(teacher, assignment.course)[0]).given == make_work(assignment).given == rows[0]
    )


def test_it_opens_no_students_work_and_nobody_else_can_enter_it(assignment, teacher):
    assignment.course.assignments.update(team_size=2)
    real = make_work(assignment)
    view, _ = enter(teacher, assignment.course)
    trial, colleague = begin(teacher, view), make_user("colleague", Role.INSTRUCTOR)
    assignment.course.instructors.add(colleague)
    for address in (
        real.get_absolute_url(),
        invite(real).get_absolute_url(),
        f"/courses/{view.pk}/settings/",
    ):
        assert teacher.get(address).status_code == 404
    for other in map(client_of, (student_of(real), colleague)):
        other.post(reverse("assignments:leave-student-view", args=[view.pk]))
        assert other.post(f"/join/{view.code}/").status_code == 403
        for each in (view, trial, invite(trial)):
            assert other.get(each.get_absolute_url()).status_code == 404


@pytest.mark.parametrize("way", ["leaving", "entering again", "removal", "erasure"])
def test_it_is_deleted_with_its_work_and_the_course_is_not(assignment, teacher, way):
    course, real = assignment.course, hand_in(make_work(assignment))
    instructor, view = instructor_of(real.submission), enter(teacher, course)[0]
    work = begin(teacher, view)
    Photo.objects.create(submission=work, first_version=1)
    hand_in(work)
    course.instructors.add(head := make_user("head", Role.ADMINISTRATOR))
    {
        "leaving": lambda: teacher.post(reverse("assignments:leave-student-view", args=[view.pk])),
        "entering again": lambda: enter(teacher, course),
        "removal": lambda: remove_instructor(course, instructor),
        "erasure": lambda: erase(instructor, head),
    }[way]()
    assert not Course.objects.filter(pk=view.pk).exists()
    assert list(Submission.objects.all()) == [real.submission]


def test_a_real_course_is_never_discarded(assignment):
    work = make_work(assignment)
    client_of(student_of(work)).post(reverse("assignments:leave-student-view", args=[assignment.course_id]))
    discard(Course.objects.all())
    assert Submission.objects.get() == work
