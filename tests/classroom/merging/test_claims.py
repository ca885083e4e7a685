import re
from functools import partial

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.courses.models import Enrolment
from gearlab.classroom.exports.gradebook import Gradebook
from gearlab.classroom.merging.duplicates import likely_duplicates, waiting_claims
from gearlab.classroom.people.changes import remove_students
from gearlab.classroom.people.one_time import find_code, issue_reset, issue_slips, use_code
from gearlab.classroom.rosters.importing import import_roster
from gearlab.classroom.rosters.students import Student
from gearlab.classroom.submissions.drafts import start
from tests.support.classroom import PASSWORD, client_of, hand_in, make_assignment, make_user
from tests.support.together import at_once


def confirm(teacher, row, claimant):
    return teacher.post(reverse("merging:confirm", args=[row.course_id, row.pk, claimant.pk]), follow=True)


def add_slip(client, slip):
    return client.post(reverse("merging:add-slip", args=[slip.code]), follow=True)


@pytest.mark.parametrize(
    "typed",
    [
        "Лук'яненко Марія Іванівна",
        "Марія Лук’яненко",
        "ЛУКʼЯНЕНКО марія І.",
        "Лукяненко Марія",
        'Лук"яненко Марія',
        "Марія Іванівна Лук`яненко",
        "Лyк'янeнкo Мapiя",  # Latin y, e, o, a, p, i
        "Ker`zytyrj Vfhsz",  # the English layout
        "Lukianenko Mariia",
        "Maria Lukyanenko",
        "Лукьяненко Мария",
        "Лук'яненко-Зразок Марія",
    ],
)
def test_a_name_typed_in_another_way_claims_its_row(course, listed, joined, typed):
    row, _ = listed(), listed("Лук'яненко Олена Іванівна", "lukianenko.o")
    claimant = joined(typed)
    assert waiting_claims(course) == [(row.pk, claimant.pk)]


@pytest.mark.parametrize(
    "typed", ["Лук'яненко Марія Петрівна", "Зразок Марія Іванівна", "Лук'яненко Іван", "王 芳"]
)
def test_another_name_claims_nothing(course, listed, joined, typed):
    listed(), listed("李 娜", "student"), joined(typed)
    assert waiting_claims(course) == likely_duplicates(course) == []


@pytest.mark.parametrize("list_first", [True, False])
def test_one_tap_leaves_one_row_with_the_work_and_the_lists_details(lab, teacher, listed, joined, list_first):
    course = lab.course
    row = listed() if list_first else None
    claimant = joined("марія лукяненко")
    version = hand_in(start(lab, claimant))
    row = row or listed()
    for page in ("submissions:course", "people:list", "exports:gradebook"):
        assert 'id="waiting-claims"' in teacher.get(reverse(page, args=[course.pk])).text
    confirm(teacher, row, claimant)
    [line] = Gradebook(course).all_lines()
    student = line.enrolment.student
    assert (str(student), student.login) == ("Лук'яненко Марія Іванівна", "masha")
    assert (student.email, line.enrolment.group.name) == ("lukianenko.m@example.org", "ІМ-21")
    assert line.results[0].receipt == version.receipt
    assert not User.objects.filter(login="lukianenko.m").exists()
    assert claimant.client.get(version.get_absolute_url()).status_code == 200
    assert 'id="waiting-claims"' not in teacher.get(course.get_absolute_url()).text
    assert "lukianenko.m · " in teacher.get(reverse("people:student", args=[claimant.pk])).text


def test_a_signed_in_student_who_joins_has_a_claim(course, listed):
    row, student = listed("Sample Old"), make_user("old")
    enrol(make_assignment("other").course, student)
    client_of(student).post(reverse("courses:join", args=[course.code]))
    assert waiting_claims(course) == [(row.pk, course.enrolments.get(student=student).pk)]


def test_a_stranger_sees_the_same_whether_or_not_the_name_is_on_the_list(course, listed, joined):
    stranger = joined()
    stranger.client.get(course.get_absolute_url())  # takes the welcome

    def seen():
        pages = (course.get_absolute_url(), reverse("accounts:account"), reverse("courses:list"))
        return [re.sub(r'value="\w{64}"', "", stranger.client.get(page).text) for page in pages]

    before = seen()
    listed()
    assert waiting_claims(course)
    assert seen() == before


def test_rival_claims_are_shown_as_such_and_only_one_is_granted(course, teacher, listed, joined):
    row, real, rival = listed(), joined(), joined(login="rival")
    assert (
        "Several accounts claim this row" in teacher.get(reverse("merging:duplicates", args=[course.pk])).text
    )
    confirm(teacher, row, real)
    assert "no longer waiting" in confirm(teacher, row, rival).text
    assert likely_duplicates(course) == [(real.pk, rival.pk)]


def test_one_who_fits_two_rows_gets_one(course, teacher, listed, joined):
    hers, _ = listed(), listed("Лук'яненко Марія", "lukianenko.m2")
    claimant = joined()
    assert "fits another row" in teacher.get(reverse("merging:duplicates", args=[course.pk])).text
    confirm(teacher, hers, claimant)
    assert waiting_claims(course) == []


def test_one_whom_an_import_has_matched_claims_no_namesakes_row(course, joined):
    joined("Лук'яненко Марія Іванівна")
    import_roster(course, [Student(1, "Лук'яненко", "Марія", group="ІМ-21", patronymic="Іванівна")])
    assert course.enrolments.count() == 1
    enrol(course, User(login="namesake", last_name="Лук'яненко", first_name="Марія", password="!"), "ІМ-22")
    assert waiting_claims(course) == []


def test_different_people_stay_apart(course, teacher, listed, joined):
    row, namesake = listed(), joined()
    teacher.post(reverse("merging:tell-apart", args=[course.pk, row.pk, namesake.pk]))
    assert waiting_claims(course) == likely_duplicates(course) == []
    assert "no longer waiting" in confirm(teacher, row, namesake).text


def test_a_row_that_has_been_used_cannot_be_claimed(course, instructor, teacher, listed, joined):
    row, rival = listed(), joined()
    use_code(issue_slips([row], by=instructor)[0].stored, PASSWORD)
    assert "no longer waiting" in confirm(teacher, row, rival).text
    row.student.refresh_from_db()
    assert "only sets a password" in add_slip(rival.client, issue_reset(row.student, row, by=instructor)).text
    assert course.enrolments.count() == 2


@pytest.mark.parametrize("by_slip", [True, False])
def test_a_claim_gives_no_place_in_another_course(course, instructor, teacher, listed, joined, by_slip):
    row, claimant = listed(), joined()
    elsewhere = enrol(make_assignment("other").course, row.student)
    if by_slip:
        add_slip(claimant.client, issue_slips([row], by=instructor)[0])
    else:
        confirm(teacher, row, claimant)
    assert list(course.enrolments.all()) == [claimant]
    assert Enrolment.objects.get(pk=elsewhere.pk).student.login == "lukianenko.m"
    assert claimant.client.get(elsewhere.course.get_absolute_url()).status_code == 404


def test_a_slip_settles_a_claim_with_no_instructor_and_is_used_up(course, instructor, listed, joined):
    [slip] = issue_slips([listed()], by=instructor)
    claimant = joined()
    assert "Sign in and add this slip" in Client().get(slip.path).text
    assert "Add this slip to my account" in claimant.client.get(slip.path).text
    assert "Your login is still masha" in add_slip(claimant.client, slip).text
    assert [str(each) for each in course.enrolments.all()] == ["Лук'яненко Марія Іванівна"]
    assert find_code(slip.code) is None


def test_a_slip_brings_a_student_of_another_course_in(course, instructor, listed):
    [slip] = issue_slips([listed("Sample Old")], by=instructor)
    student = make_user("old")
    add_slip(client_of(student), slip)
    assert [(each.student, each.group.name) for each in course.enrolments.all()] == [(student, "ІМ-21")]


def test_a_slip_is_not_added_to_a_classmate_who_is_still_signed_in_or_to_one_removed(
    course, instructor, listed, joined
):
    [slip] = issue_slips([listed()], by=instructor)
    assert "another name" in add_slip(joined("Зразок Іван", "ivan").client, slip).text
    removed = joined()
    remove_students(course.enrolments.filter(pk=removed.pk))
    assert "You were removed" in add_slip(removed.client, slip).text
    assert find_code(slip.code).user.login == "lukianenko.m"


def test_a_printed_slip_still_works_after_a_confirmation(instructor, teacher, listed, joined):
    row, claimant = listed(), joined()
    [slip] = issue_slips([row], by=instructor)
    confirm(teacher, row, claimant)
    Client().post(slip.path, {"password": "a new password"})
    assert User.objects.get(login="masha").check_password("a new password")


def test_the_pages_keep_a_constant_number_of_queries(course, teacher, listed, joined):
    def queries(*names):
        for number, name in enumerate(names):
            listed(f"{name} Іван", f"{name}-{number}"), joined(f"{name} Іван", name)
            joined(f"{name} Олег", f"{name}-a"), joined(f"Олег {name}", f"{name}-b")
        with CaptureQueriesContext(connection) as made:
            for page in ("merging:duplicates", "people:list"):
                teacher.get(reverse(page, args=[course.pk]))
        return len(made)

    assert queries("Дуб") == queries("Клен", "Граб", "Бук")


@pytest.mark.django_db(transaction=True)
def test_of_two_rival_claims_confirmed_at_once_one_is_granted(course, instructor, listed, joined):
    row, rivals = listed(), [joined(), joined(login="rival")]
    at_once(*(partial(confirm, client_of(instructor), row, each) for each in rivals))
    assert sorted(each.student.email for each in course.enrolments.all()) == ["", "lukianenko.m@example.org"]
