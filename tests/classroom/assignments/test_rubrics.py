from decimal import Decimal

import pytest

from gearlab.classroom.assignments.rubrics import offered_rubric
from gearlab.classroom.courses.models import Mode
from tests.support.review import hand_in_as
from tests.support.scores import grade, shown_score


def rows(*criteria):
    return {
        f"criterion-{place}-{name}": text
        for place, criterion in enumerate(criteria)
        for name, text in zip(("title", "points", "source"), criterion, strict=True)
    }


def shown(page):
    return [tuple(field.value() for field in row) for row in page.context["editor"].rubric]


def test_the_top_score_follows_the_sum_and_blank_rows_are_dropped(assignment, edit):
    edit(rows(("Readings", "7,5", "checks"), (" ", "", "instructor"), ("Висновки", "4.25", "instructor")))
    assert assignment.rubric == [["Readings", "7.5", "checks"], ["Висновки", "4.25", "instructor"]]
    assert assignment.top_score == Decimal("11.75")


@pytest.mark.parametrize(
    ("criteria", "words"),
    [
        ([("", "5", "checks")], "This field is required"),
        ([("A", "", "checks")], "This field is required"),
        ([("A", "-1", "checks")], "Must be at least"),
        ([("A", "1.005", "checks")], "two decimal places"),
        ([("A", "5", "luck")], "valid choice"),
        ([("A", "5", "arithmetic")], "Only self-calculation"),
        ([("A", "0.5", "checks")], "add up to 0.5"),
        ([("A", "600", "checks"), ("B", "401", "checks")], "must be from 1 to 1000"),
    ],
)
def test_a_bad_rubric_is_refused_and_stays_on_the_page(assignment, edit, criteria, words):
    page = edit(rows(*criteria))
    assert words in page.text
    assert (shown(page), assignment.rubric) == (criteria, [])


def test_the_rubric_s_buttons_keep_all_that_is_typed_and_save_nothing(assignment, edit):
    first, second = ("A", "x", "checks"), ("B", "2", "on-time")
    page = edit({**rows(first, second), "rubric": "add", "title": "Typed"})
    assert shown(page) == [first, second, ("", "", "instructor")]
    assert 'value="Typed"' in page.text
    assert "Not saved yet" in page.text
    assert shown(edit({**rows(first, second), "rubric": "remove-0"})) == [second]
    assert len(shown(edit({**rows(*[second] * 20), "rubric": "add"}))) == 20
    assert (assignment.title, assignment.rubric) == ("", [])


def test_the_offer_suits_the_mode_and_the_score_as_typed_and_the_specimens(assignment, edit):
    assignment.course.specimens.create(name="No. 1", reference={"z1": 2})
    page = edit({"rubric": "offer", "mode": "self-calculation", "top_score": "20"})
    assert [row[1:] for row in shown(page)] == [
        ("2", "checks"),
        ("4", "specimen"),
        ("8", "arithmetic"),
        ("4", "conclusions"),
        ("2", "on-time"),
    ]


@pytest.mark.parametrize("mode", Mode)
def test_the_offer_always_adds_up_to_the_top_score(assignment, mode):
    assignment.mode = mode
    for hundredths in range(100, 100_000, 997):
        assignment.top_score = Decimal(hundredths) / 100
        points = [each.points for each in offered_rubric(assignment)]
        assert (sum(points), min(points) > 0) == (assignment.top_score, True)


def test_a_lower_top_score_leaves_the_scores_and_leads_to_the_regrade(assignment, edit):
    grade(version := hand_in_as(assignment, "A"))
    assert f"/assignments/{assignment.pk}/regrade/" in edit({"top_score": "20"}).text
    assert (assignment.top_score, shown_score(version)) == (20, "100 / 100")


def test_the_defence_and_the_rule_on_own_values_are_saved(assignment, edit):
    edit({"kind": "spur"})
    edit({"kind": "spur", "defence_points": "7,5", "allows_overrides": "on"})
    assert (assignment.defence_points, assignment.allows_overrides) == (Decimal("7.5"), True)
