import pytest

from calculations.catalogue import CATALOGUE
from gearlab.classroom.submissions.models import Submission
from gearlab.public.calculators.forms import as_typed
from tests.support.classroom import READINGS, hand_in, make_assignment, make_work
from tests.support.review import hand_in_as, screen, teacher_of
from tests.support.scores import change_rules, grade, preview, words

pytestmark = pytest.mark.django_db

# The wheel is over 120 mm across, so its steel 45 has 200 HB: σHP = (2·200 + 70) / 1.1 = 427 MPa.
SPUR = as_typed(CATALOGUE["spur"], CATALOGUE["spur"].example)


def proposed(version):
    return [box.initial for box, _, _ in screen(version).context["form"].points()]


def queue(assignment):
    return teacher_of(assignment).get(assignment.course.get_absolute_url())


@pytest.mark.parametrize(
    ("title", "source", "conclusions", "points"),
    [
        ("Conclusions", "conclusions", "", 0),
        ("Conclusions", "conclusions", " — … ", 0),
        ("Conclusions", "conclusions", "It is standard.", 5),
        ("Висновки", "instructor", "", None),
        ("Висновки", "instructor", "It is standard.", 5),
        ("Фотографії редуктора", "instructor", "It is standard.", None),
        ("The adjustment", "instructor", "It is standard.", None),
        ("Photos", "photos", "It is standard.", 0),
    ],
)
def test_empty_work_is_never_proposed_points(title, source, conclusions, points):
    assignment = make_assignment(rubric=[[title, "5", source]], top_score=5)
    assert proposed(hand_in_as(assignment, "A", {**READINGS, "conclusions": conclusions})) == [points]


def test_work_that_lacks_a_required_part_is_not_clean():
    assignment = make_assignment(required_parts=["conclusions", "photos"])
    version = hand_in_as(assignment, "A", READINGS)
    assert "Required, and left empty: Conclusions; Photos." in words(screen(version))
    assert (proposed(version), queue(assignment).context["clean"]) == ([None], 0)


@pytest.mark.parametrize("allowed", [False, True])
def test_an_own_value_is_shown_beside_the_table_s_and_is_clean_only_if_allowed(allowed):
    assignment = make_assignment(kind="spur", allows_overrides=allowed)
    version = hand_in_as(assignment, "A", {**SPUR, "sigma_HP": "1500"})
    for page in (queue(assignment), screen(version)):
        assert "= 1500 MPa (by the tables 427 MPa)" in words(page)
    assert (proposed(version), queue(assignment).context["clean"]) == (([100], 1) if allowed else ([None], 0))


def test_a_value_that_was_dealt_is_no_override():
    assignment = make_assignment(kind="spur")
    work = make_work(assignment)
    Submission.objects.update(given={"sigma_HP": 600.0})
    assert proposed(hand_in(work, SPUR)) == [100]


def test_forbidding_own_values_later_points_out_who_used_them():
    assignment = make_assignment(kind="spur", allows_overrides=True)
    for name, own in (("A", {"KH": "1"}), ("B", {})):
        grade(hand_in_as(assignment, name, SPUR | own))
    change_rules(assignment, allows_overrides=False)
    assert [(str(each.students[0]), each.needs_a_look, each.new.score) for each in preview(assignment)] == [
        ("A A", True, 100)
    ]
