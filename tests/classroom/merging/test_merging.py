import html
import io
import json
import re
import zipfile
from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from gearlab.classroom.accounts.models import Role, User
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.courses.models import Course, Deadline, Enrolment
from gearlab.classroom.exports.gradebook import Gradebook
from gearlab.classroom.merging import moving
from gearlab.classroom.merging.changes import MergeError, merge
from gearlab.classroom.people.changes import remove_students
from gearlab.classroom.people.one_time import find_code, issue_slips
from gearlab.classroom.people.permissions import resettable_by
from gearlab.classroom.photos.changes import attach
from gearlab.classroom.privacy import export
from gearlab.classroom.privacy.erasure import erase
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.submissions.decisions import accept
from gearlab.classroom.submissions.drafts import start
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.classroom.teams.changes import invite, join
from tests.support.classroom import READINGS, client_of, hand_in, make_assignment, make_user, saved, type_into
from tests.support.photos import phone_photo


@pytest.fixture
def two(joined):
    return joined(), joined("Лукяненко Маша", "masha2")


def address(kept, absorbed):
    return reverse("merging:students", args=[kept.course_id]) + f"?kept={kept.pk}&absorbed={absorbed.pk}"


def as_offered(page):
    """What the preview's form sends if nothing is touched."""
    tags = re.findall(r'<input type="(?:hidden|radio)" name="([^"]+)" value="([^"]*)"', page.text)
    return dict(reversed(tags))


def merge_on_page(teacher, kept, absorbed, **chosen):
    offered = as_offered(teacher.get(address(kept, absorbed)))
    return teacher.post(address(kept, absorbed), offered | chosen, follow=True)


def graded(lab, enrolment, score):
    version = hand_in(start(lab, enrolment))
    accept(version, lab.course.instructors.first(), Decimal(score), f"Comment on {score}")
    return version


def scores(course):
    return {
        line.enrolment.student.login: [each.score for each in line.results]
        for line in Gradebook(course).all_lines()
    }


def test_work_on_different_assignments_comes_together(lab, course, teacher, two):
    graded(lab, two[0], 70), graded(course.assignments.create(), two[1], 90)
    merge_on_page(teacher, *two)
    assert scores(course) == {"masha": [70, 90]}
    assert {each.handed_in_by.login for each in Version.objects.all()} == {"masha"}


@pytest.mark.parametrize("chosen", [None, 0, 1])
def test_of_two_scores_one_counts_and_both_stay_reachable(lab, course, teacher, two, chosen):
    versions = [graded(lab, two[0], 70), graded(lab, two[1], 90)]
    choice = {} if chosen is None else {f"counts-{lab.pk}": versions[chosen].submission_id}
    merge_on_page(teacher, *two, **choice)
    assert scores(course) == {"masha": [70 if chosen == 0 else 90]}
    for version, score in zip(versions, (70, 90), strict=True):
        counts = scores(course)["masha"] == [score]
        for client in (teacher, two[0].client):
            page = client.get(version.get_absolute_url()).text
            assert f"Comment on {score}" in page
            assert ("no longer counts" not in page) == counts
        assert Client().get(reverse("exports:check", args=[version.seal])).status_code == 200
        if not counts:
            assert version.get_absolute_url() in two[0].client.get(course.get_absolute_url()).text
            assert version.get_absolute_url() in teacher.get(reverse("people:student", args=[two[0].pk])).text
        else:
            assert not teacher.get(version.get_absolute_url()).context["coincidence"]


@pytest.mark.parametrize("archived", [False, True])
def test_two_drafts_lose_no_text_and_no_photo(lab, course, instructor, two, archived):
    first, second = (start(lab, each) for each in two)
    type_into(first, {"z1": "1", "z2": "32"})
    type_into(second, {"z2": "40", "conclusions": "Мої висновки"})
    attach(second, phone_photo())
    Course.objects.update(archived=archived)
    merge(two[0].student, two[1].student, instructor, course, counting=[first.pk])
    aside = first.set_aside.get()
    assert aside.enrolment == two[0]
    assert aside.typed | saved(first) == {"z1": "1", "z2": "32", "conclusions": "Мої висновки"}
    assert (aside.typed["z2"], first.photos.count(), Submission.objects.count()) == ("40", 1, 1)


def test_a_draft_beside_accepted_work_is_shown_on_the_course_page(lab, course, teacher, two):
    graded(lab, two[0], 70)
    type_into(draft := start(lab, two[1]), {"conclusions": "Друга спроба"})
    attach(draft, phone_photo())
    merge_on_page(teacher, *two)
    page = two[0].client.get(course.get_absolute_url()).text
    assert "Друга спроба" in page
    assert two[0].client.get(re.search(r'<img src="(/photos[^"]+)"', page)[1]).status_code == 200


def test_a_teammate_keeps_the_work_that_does_not_count(lab, course, teacher, two, joined):
    join(invite(start(lab, two[1])), joined("Зразок Іван", "ivan"))
    graded(lab, two[0], 90), graded(lab, two[1], 60)
    merge_on_page(teacher, *two)
    assert scores(course) == {"masha": [90], "ivan": [60]}


def test_two_accounts_in_one_team_become_one_author(lab, course, teacher, two):
    join(invite(start(lab, two[0])), two[1])
    version = graded(lab, two[1], 80)
    merge_on_page(teacher, *two)
    assert (version.submission.team, scores(course)) == ([two[0]], {"masha": [80]})


@pytest.mark.parametrize("days", [(1, 2), (2, 1)])
def test_the_later_extension_stays(lab, teacher, two, days):
    now = timezone.now()
    for enrolment, later in zip(two, days, strict=True):
        lab.deadlines.create(enrolment=enrolment, moment=now + timedelta(later))
    merge_on_page(teacher, *two)
    assert list(Deadline.objects.values_list("enrolment", "moment")) == [(two[0].pk, now + timedelta(2))]


@pytest.mark.parametrize("given", [[(0, 9), (1, 4)], [(0, 4), (1, 9)], [(0, 9), (1, 10), (1, None)]])
def test_the_higher_standing_defence_counts(lab, course, instructor, teacher, two, given):
    course.assignments.update(defence_points=10)
    for who, score in given:
        lab.defences.create(enrolment=two[who], instructor=instructor, score=score, top_score=10)
    assert "<b>9</b>" in teacher.get(address(*two)).text
    merge_on_page(teacher, *two)
    assert [line.defences for line in Gradebook(course).all_lines()] == [[(9, 10)]]
    assert {each.score for each in two[0].defences.all()} == {score for _, score in given}


def test_a_duplicate_that_was_removed_gives_its_work_back(lab, course, teacher, two):
    graded(lab, two[1], 75)
    remove_students(course.enrolments.filter(pk=two[1].pk))
    merge_on_page(teacher, *two)
    assert scores(course) == {"masha": [75]}


def test_the_account_that_has_a_password_stays_whichever_is_chosen(course, teacher, listed, joined):
    merge_on_page(teacher, listed(), joined("Інакше Марія"))
    assert [(str(each), each.student.login) for each in course.enrolments.all()] == [
        ("Лук'яненко Марія Іванівна", "masha")
    ]


def test_a_hand_in_since_the_preview_stops_the_merge(lab, course, teacher, two):
    offered = as_offered(teacher.get(address(*two)))
    hand_in(start(lab, two[1]))
    assert "changed since the preview" in teacher.post(address(*two), offered).text
    assert course.enrolments.count() == 2


def test_a_second_click_changes_nothing(course, teacher, two):
    offered = as_offered(teacher.get(address(*two)))
    teacher.post(address(*two), offered)
    assert "no longer in the course" in teacher.post(address(*two), offered).text
    assert two[0].merges.count() == 1


def test_a_failure_halfway_leaves_both_accounts_whole(lab, course, instructor, two, monkeypatch):
    graded(lab, two[0], 70), graded(lab, two[1], 90)
    monkeypatch.setattr(moving, "_keep_slips", lambda *arguments: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        merge(two[0].student, two[1].student, instructor, course)
    assert scores(course) == {"masha": [70], "masha2": [90]}


def test_another_instructors_course_is_not_reached_but_by_the_administrator(course, teacher, two):
    other = make_assignment("other")
    version = graded(other, enrol(other.course, two[1].student), 95)
    preview = teacher.get(address(*two)).text
    assert "a course that you do not teach" in preview
    assert str(version) not in preview
    merge_on_page(teacher, *two)
    assert scores(other.course) == {"masha2": [95]}
    assert two[0].client.get(version.get_absolute_url()).status_code == 404
    head, page = client_of(make_user("head", Role.ADMINISTRATOR)), reverse("merging:accounts")
    head.post(page, as_offered(head.post(page, {"kept": "MASHA", "absorbed": "masha2"})))
    assert scores(other.course) == {"masha": [95]}
    assert not User.objects.filter(login="masha2").exists()


def test_a_slip_does_not_become_a_key_to_another_instructors_course(
    course, instructor, teacher, listed, joined
):
    row, student = listed(), joined()
    [slip] = issue_slips([row], by=instructor)
    elsewhere = enrol(make_assignment("other").course, student.student)
    merge_on_page(teacher, student, row)
    Enrolment.objects.filter(pk=elsewhere.pk).delete()
    assert course.enrolments.count() == 1
    assert find_code(slip.code) is None


def test_an_account_that_a_list_brought_from_elsewhere_gains_no_new_master(
    lab, course, instructor, teacher, listed
):
    stranger = User(login="stranger", last_name="Зразок", first_name="Іван", password="!")
    enrol(make_assignment("other").course, stranger)
    brought, row = enrol(course, stranger), listed()
    assert "comes from a course that you do not teach" in teacher.get(address(brought, row)).text
    with pytest.raises(MergeError):
        merge(stranger, row.student, instructor, course)
    assert not resettable_by(instructor, course).contains(brought)


def test_an_instructor_or_one_account_twice_is_refused(course, instructor, teacher, two):
    assert "two different accounts" in teacher.get(address(two[0], two[0])).text
    with pytest.raises(MergeError, match="instructor's account"):
        merge(two[0].student, enrol(course, make_user("guest", Role.INSTRUCTOR)).student, instructor, course)


def test_the_preview_keeps_a_constant_number_of_queries(course, teacher, two):
    def queries(more):
        for _ in range(more):
            lab = course.assignments.create()
            graded(lab, two[0], 70), graded(lab, two[1], 90)
            lab.deadlines.create(enrolment=two[1], moment=timezone.now())
        with CaptureQueriesContext(connection) as made:
            assert "Which one counts?" in html.unescape(teacher.get(address(*two)).text)
        return len(made)

    assert queries(1) == queries(2)


def test_export_and_erasure_reach_what_a_merge_kept(lab, course, teacher, two, joined, monkeypatch):
    attach(start(lab, two[1]), phone_photo())
    lesser, _ = graded(lab, two[1], 60), graded(lab, two[0], 90)
    classmates = start(lab, joined("Зразок Іван", "ivan"))
    type_into(classmates, {**READINGS, "conclusions": "Допомагали Маша Лукяненко і Марія Лук'яненко."})
    merge_on_page(teacher, *two)
    monkeypatch.setattr(export, "stored_pdf", lambda *arguments, **options: b"%PDF")
    export.write_export(file := io.BytesIO(), Holdings(two[0].student), "http://testserver")
    with zipfile.ZipFile(file) as archive:
        record = json.loads(archive.read("person.json"))
        assert {f"work-{lesser.submission_id}/{name}" for name in ("version-1.pdf", "photo-1.jpg")} <= {
            *archive.namelist()
        }
    assert [each["receipt"] for each in record["former_versions"]] == [str(lesser)]
    assert [each["login"] for each in record["enrolments"][0]["merged_accounts"]] == ["masha2"]
    erase(two[0].student, make_user("head", Role.ADMINISTRATOR))
    assert list(Submission.objects.all()) == [classmates]
    assert saved(classmates)["conclusions"] == "Допомагали […] і […]."
