from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.urls import reverse

from gearlab.classroom.submissions.checks import checks_of
from gearlab.classroom.submissions.decisions import accept, send_back
from gearlab.classroom.submissions.models import Review, Version
from gearlab.classroom.submissions.proposals import propose
from tests.support.classroom import client_of, hand_in, instructor_of, make_assignment, student_of
from tests.support.review import FAULTY, colleague_in, decide, hand_in_as, screen, teacher_of

pytestmark = pytest.mark.django_db

PAST = datetime(2001, 1, 1, tzinfo=UTC)
RUBRIC = [
    ["Checks", "30", "checks"],
    ["Specimen", "20", "specimen"],
    ["Arithmetic", "25", "arithmetic"],
    ["On time", "10", "on-time"],
    ["Conclusions", "15", "instructor"],
]
MISCOUNTED = {
    "z1": 1,
    "z2": 31,
    "da1": [37.8],
    "da2": [100.8],
    "b2": [28],
    "resolution": 0.05,
    "ground": False,
    "tolerance_scale": 1,
}
SHORT_RUBRIC = [["Checks", "60", "checks"], ["Conclusions", "40", "instructor"]]


def boxes(version):
    return {box.name: box.initial for box, _, _ in screen(version).context["form"].points()}


@pytest.mark.parametrize(
    ("columns", "clean"),
    [
        ({"codes": ["unusual-ratio"], "steps_earned": 3, "steps_marked": 3}, True),
        ({"errors": 1}, False),
        ({"warnings": 1}, False),
        ({"steps_earned": 2, "steps_marked": 3}, False),
    ],
)
def test_what_is_clean(columns, clean):
    hand_in_as(make_assignment(), "A")
    Version.objects.update(**columns)
    assert checks_of(Version.objects.get()).clean is clean


@pytest.mark.parametrize(
    ("deadline", "columns", "points"),
    [
        (None, {}, [30, 20, 25, 10, 15]),
        (PAST, {}, [30, 20, 25, 0, 15]),
        (None, {"steps_earned": 2}, [30, 20, Decimal("16.67"), 10, None]),
        (None, {"errors": 1, "codes": ["wrong-unit"]}, [0, 20, 25, 10, None]),
        (
            None,
            {"errors": 1, "codes": ["specimen-disagrees", "unusual-ratio"], "inputs": MISCOUNTED},
            [30, 0, 25, 10, None],
        ),
        (None, {"specimen": None, "steps_earned": 0, "steps_marked": 0}, [30, None, None, 10, 15]),
    ],
)
def test_the_automatic_marks_are_filled_in(deadline, columns, points):
    assignment = make_assignment(rubric=RUBRIC, deadline=deadline)
    version = hand_in_as(assignment, "A")
    specimen = assignment.course.specimens.create(name="Sample", reference=version.inputs)
    Version.objects.update(**{"specimen": specimen, "steps_earned": 3, "steps_marked": 3, **columns})
    assert list(boxes(version).values()) == points


def test_with_no_rubric_only_clean_work_is_proposed_the_top_score():
    assignment = make_assignment(top_score=12)
    assert boxes(hand_in_as(assignment, "A")) == {"score": 12}
    assert boxes(hand_in_as(assignment, "B", FAULTY)) == {"score": None}


def test_a_rubric_is_scaled_to_the_top_score():
    rubric = [["Checks", "2", "checks"], ["On time", "1", "on-time"]]
    version = hand_in_as(make_assignment(rubric=rubric, top_score=Decimal(10), deadline=PAST), "A")
    assert propose(version).award.score == Decimal("6.67")


def test_the_marks_outlive_the_rubric_and_the_student_sees_them():
    assignment = make_assignment(rubric=SHORT_RUBRIC)
    version = hand_in_as(assignment, "A")
    decide(version, **dict(zip(boxes(version), ("60", "27,5"), strict=True)))
    assignment.rubric = []
    assignment.save()
    assert version.review.score == Decimal("87.5")
    receipt = client_of(student_of(version.submission)).get(version.get_absolute_url())
    assert "Conclusions: 27.5&nbsp;/&nbsp;40" in receipt.text


def test_points_do_not_land_on_a_rubric_that_changed_meanwhile():
    assignment = make_assignment(rubric=SHORT_RUBRIC)
    version = hand_in_as(assignment, "A")
    typed = dict.fromkeys(boxes(version), "30")
    assignment.rubric = SHORT_RUBRIC[::-1]
    assignment.save()
    assert len(decide(version, **typed).context["form"].errors) == 2


def listed(assignment):
    rows = teacher_of(assignment).get(reverse("review:clean", args=[assignment.pk])).context["rows"]
    return [offer for offer, _ in rows]


def accept_all(assignment, offers):
    tokens = [offer.token for offer in offers]
    address = reverse("review:clean", args=[assignment.pk])
    return teacher_of(assignment).post(address, {"listed": tokens}, follow=True)


def test_late_and_mended_work_is_listed_but_not_ticked_and_faulty_work_is_not_listed():
    assignment = make_assignment(deadline=datetime(2090, 1, 1, tzinfo=UTC))
    plain, late, first = (hand_in_as(assignment, name) for name in "ABC")
    hand_in_as(assignment, "D", FAULTY)
    Version.objects.filter(pk=late.pk).update(handed_in_at=datetime(2090, 1, 2, tzinfo=UTC))
    send_back(first, instructor_of(first.submission), "Write the conclusions.")
    mended = hand_in(first.submission)
    ticks = [(offer.version, offer.ticked) for offer in listed(assignment)]
    assert ticks == [(plain, True), (late, False), (mended, False)]


def test_a_grade_lands_only_on_a_listed_version_that_nobody_has_decided():
    assignment = make_assignment(rubric=SHORT_RUBRIC)
    untouched, graded, replaced = (hand_in_as(assignment, name) for name in "ABC")
    offers, colleague = listed(assignment), colleague_in(assignment)
    accept(graded, colleague, Decimal(70))
    send_back(replaced, colleague, "Again.")
    hand_in(replaced.submission)
    hand_in_as(assignment, "D")
    page = accept_all(assignment, offers)
    mine = Review.objects.exclude(instructor=colleague).get()
    assert (mine.version, mine.score, [mark.earned for mark in mine.scored]) == (untouched, 100, [60, 40])
    assert "has changed: 2." in page.text


def test_a_score_that_changed_since_the_list_is_not_given():
    assignment = make_assignment()
    hand_in_as(assignment, "A")
    offers = listed(assignment)
    assignment.top_score = 5
    assignment.save()
    accept_all(assignment, offers)
    assert not Review.objects.exists()


def test_accepting_all_twice_grades_once_and_is_undone_at_once():
    assignment = make_assignment()
    for name in "AB":
        hand_in_as(assignment, name)
    offers = listed(assignment)
    accept_all(assignment, offers)
    undo = accept_all(assignment, offers).context["undo"]
    assert Review.objects.count() == 2
    teacher_of(assignment).post(undo["address"], {"review": undo["reviews"]})
    assert [work.state for work in assignment.submissions.all()] == ["submitted"] * 2
