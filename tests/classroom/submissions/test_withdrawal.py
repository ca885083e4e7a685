from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.exports.archive import Archive
from gearlab.classroom.exports.gradebook import Gradebook
from gearlab.classroom.review.duplicates import coincidences
from gearlab.classroom.review.queue import latest_versions
from gearlab.classroom.submissions.decisions import OutdatedError, accept, send_back
from gearlab.classroom.submissions.drafts import ClosedError, Edit, save_draft
from gearlab.classroom.submissions.handing_in import submit
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.classroom.submissions.reports import report_of, store_pdf
from gearlab.classroom.submissions.withdrawal import WithdrawalError, withdraw_version
from tests.support.classroom import (
    add_teammate,
    client_of,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    saved,
    state_of,
    student_of,
)
from tests.support.pdf import pdf_text
from tests.support.together import at_once

pytestmark = pytest.mark.django_db
NOTICE = "This version was withdrawn."


def address(version):
    return reverse("submissions:withdraw", args=[version.receipt])


def result_of(work):
    return next(Gradebook(work.assignment.course).lines(work.team)).results[0]


def test_a_teammate_withdraws_and_every_page_says_so():
    work = make_work(make_assignment(team_size=2))
    client, version = client_of(add_teammate(work)), hand_in(work)
    assert address(version) in client.get(version.get_absolute_url()).text
    draft = client.post(address(version), follow=True)
    assert draft.redirect_chain[-1][0] == work.get_absolute_url()
    assert state_of(work) == "draft"
    for reader in (client, client_of(instructor_of(work))):
        assert NOTICE in reader.get(version.get_absolute_url()).text
    assert NOTICE in client_of(None).get(f"/check/{version.seal}").text


def test_the_pdf_says_so_even_if_one_was_stored_or_was_being_rendered():
    work = make_work()
    version = Version.objects.select_related("frozen").get(pk=hand_in(work).pk)
    report = report_of(version, "en", "http://testserver")
    store_pdf(version, report, b"%PDF stored before", withheld=False)
    withdraw_version(version)
    store_pdf(version, report, b"%PDF finished after", withheld=False)
    pdf = client_of(student_of(work)).get(reverse("submissions:pdf", args=[version.receipt, "en"]))
    text = pdf_text(pdf.content)
    assert "WITHDRAWN on" in text
    assert text.count("Withdrawn: not handed in") > 3, "on every page"


def test_it_leaves_the_instructors_lists():
    work = make_work()
    version, twin = hand_in(work), hand_in(make_work(work.assignment, "twin"))
    assert coincidences(work.assignment, [twin])
    withdraw_version(version)
    assert list(latest_versions()) == list(Archive(work.assignment, None, "").versions()) == [twin]
    assert coincidences(work.assignment, [twin]) == {}
    assert (result_of(work).state, result_of(work).receipt) == ("draft", None)


def test_withdrawing_mended_work_puts_it_back_as_returned():
    work = make_work()
    first = hand_in(work)
    send_back(first, instructor_of(work), "Measure again")
    withdraw_version(hand_in(work))
    assert (state_of(work), work.latest) == ("returned", first)
    assert "Measure again" in client_of(student_of(work)).get(work.get_absolute_url()).text
    assert "it is the latest" in client_of(None).get(f"/check/{first.seal}").text
    assert hand_in(work).number == 3


def test_a_page_from_before_still_saves_but_does_not_hand_in():
    work = make_work()
    withdraw_version(hand_in(work))
    save_draft(work, {"z2": Edit("33", work.revision)}, attempt=1)
    assert saved(work)["z2"] == "33"
    with pytest.raises(ClosedError):
        submit(work, student_of(work), attempt=1)


def test_after_the_deadline_the_student_is_warned_and_the_next_hand_in_is_late():
    work = make_work(make_assignment(deadline=timezone.now() - timedelta(hours=1)))
    version, client = hand_in(work), client_of(student_of(work))
    Version.objects.update(handed_in_at=timezone.now() - timedelta(hours=2))
    assert not work.late
    assert "The deadline has passed" in client.post(address(version)).text
    assert state_of(work) == "submitted"
    client.post(address(version), {"late": "known"})
    hand_in(work)
    assert Submission.objects.get().late
    assert result_of(work).late


def test_after_the_cut_off_it_is_refused():
    work = make_work()
    version = hand_in(work)
    Assignment.objects.update(cut_off=timezone.now() - timedelta(hours=1))
    page = client_of(student_of(work)).post(address(version), follow=True)
    assert "you could not hand it in again" in page.text
    assert address(version) not in page.text
    assert state_of(work) == "submitted"


def test_a_former_author_cannot_withdraw():
    work = make_work()
    mate, version = add_teammate(work), hand_in(work)
    work.authors.filter(enrolment__student=mate).delete()
    work.former_authors.create(enrolment=mate.enrolments.get(), last_version=1)
    assert client_of(mate).post(address(version)).status_code == 404


def test_whoever_comes_second_is_told_why():
    work = make_work()
    withdraw_version(first := hand_in(work))
    with pytest.raises(OutdatedError, match="has been withdrawn"):
        accept(first, instructor_of(work), 10)
    accept(second := hand_in(work), instructor_of(work), 10)
    with pytest.raises(WithdrawalError, match="already reviewed"):
        withdraw_version(second)


@pytest.mark.django_db(transaction=True)
def test_a_race_with_the_decision_has_one_winner():
    work = make_work()
    version, instructor = hand_in(work), instructor_of(work)

    def wins(action, *arguments):
        try:
            action(*arguments)
        except (OutdatedError, WithdrawalError):
            return False
        return True

    won = at_once(lambda: wins(withdraw_version, version), lambda: wins(accept, version, instructor, 10))
    assert (won, state_of(work)) in [([True, False], "draft"), ([False, True], "accepted")]
