import json
import re

import pytest

from gearlab.classroom.assignments.rubrics import offered_rubric
from gearlab.classroom.courses.rubric import Source
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.privacy.record import record_of
from gearlab.classroom.submissions.checks import checks_of
from gearlab.classroom.submissions.proposals import propose
from gearlab.output.models.reducer import housing_sizes
from tests.support.classroom import (
    READINGS,
    client_of,
    hand_in,
    make_assignment,
    make_work,
    student_of,
)
from tests.support.pdf import pdf_text
from tests.support.review import screen, teacher_of
from tests.support.sheets import SHIFTED
from tests.support.virtual import bench_state, readings_of, save, virtual_work

pytestmark = pytest.mark.django_db

# A reducer whose numbers could hardly be on a page by chance.
DEALT = {
    "shape": {
        **{"z1": 2, "z2": 37, "m": 3.15, "q": 12.5, "x": 80 / 3.15 - 24.75, "hand": "left", "profile": "ZA"},
        **{"da1": 45.61, "df1": 31.73, "da2": 126.84, "df2": 112.97, "daM2": 131.37, "b1": 58, "b2": 32.87},
        "backlash": 0.17,
    },
    "layout": "above",
    "material": "tin-bronze",
    "bearings": {"worm_closed": 0.63, "wheel_closed": 1.54, "centring": -0.4},
    "packs": {"worm": [0.5, 0.2, 0.2], "left": [0.5, 0.2, 0.2], "right": [0.5, 0.2, 0.2]},
}
SECRETS = re.compile(
    r"(?<![\d.])(3[.,]15|12[.,]5|0[.,]647|0[.,]6468|45[.,]61|31[.,]73|126[.,]84|112[.,]97|32[.,]87)(?!\d)"
)
# By hand: the plays are 0.9 − 0.63 and 1.8 − 1.54, and the wheel is 0.2 mm to the right. With the right
# pack 0.4 mm thinner than the left one it is centred.
ADJUSTED = bench_state(packs={"worm": [0.5, 0.2], "left": [0.5, 0.5], "right": [0.5, 0.1]})
RECORD = {
    **{"worm_play_before": "0.27", "wheel_play_before": "0.26", "patch_before": "left"},
    **{"worm_play_after": "0.07", "wheel_play_after": "0.06", "patch_after": "centred"},
    **{"shims_left_before": "0.9", "shims_right_before": "0.9"},
    **{"shims_left_after": "1", "shims_right_after": "0.6"},
    **{"layout": "above", "hand": "left", "material": "tin-bronze"},
}


def known_work(**details):
    work = virtual_work(make_assignment(**{"reducers": "virtual", **details}))
    work.dealt = DEALT
    work.save()
    return work


def disagreeing(version):
    return {each.field for each in version.sheet().findings if each.code == "specimen-disagrees"}


def test_own_readings_are_clean_and_copied_ones_fail():
    work = known_work()
    assignment = work.assignment
    assignment.course.specimens.create(name="A real one", reference=SHIFTED)
    criteria = offered_rubric(assignment)
    assignment.rubric = [each.stored() for each in criteria]
    assignment.save()
    own = hand_in(work, readings_of(work) | RECORD | ADJUSTED)
    copied = hand_in(virtual_work(assignment, "copier", seed="another"), readings_of(work))
    place = [each.source for each in criteria].index(Source.SPECIMEN)

    assert [checks_of(each).clean for each in (own, copied)] == [True, False]
    assert [propose(each).points[place] for each in (own, copied)] == [20, 0]
    assert "does not fit the reducer on your bench" in screen(copied).text
    assert screen(copied).context["coincidence"].teams == 1
    clean = teacher_of(assignment).get(f"/assignments/{assignment.pk}/clean/").text
    assert (str(student_of(work)) in clean, "Copier" in clean) == (True, False)


def test_an_adjustment_that_was_only_typed_is_found_out():
    work = known_work()
    version = hand_in(work, readings_of(work) | RECORD)

    assert disagreeing(version) == {key for key in RECORD if key.endswith("after")}
    assert not checks_of(version).clean


def test_what_is_only_recorded_is_checked_too():
    work = known_work()
    housing = housing_sizes(work.reducer.shape, "above")
    wrong = {"hand": "right", "layout": "below", "worm_play_before": "0.3", "shims_left_before": "0.85"}
    wrong |= {"overall_length": f"{housing.overall_length + 3:g}", "bolt_hole": f"{housing.bolt_hole - 1:g}"}
    near = {"overall_width": f"{housing.overall_width + 1.5:g}", "wheel_play_before": "0.28"}

    assert disagreeing(hand_in(work, readings_of(work) | RECORD | ADJUSTED | wrong | near)) == set(wrong)


def test_the_review_shows_the_truth_and_the_class_view_plots_only_real_reducers():
    work = known_work(reducers="choice")
    work.virtual = True
    work.save()
    version = hand_in(work, readings_of(work) | RECORD | ADJUSTED | {"wheel_play_after": "0.1"})
    hand_in(make_work(work.assignment, "real"))
    teacher, assignment = teacher_of(work.assignment), work.assignment
    text = " ".join(re.sub(r"<[^>]+>", " ", screen(version).text).split())
    overview = teacher.get(f"/assignments/{assignment.pk}/class/").context

    assert "126.85 126.84" in text
    assert "Wheel shaft play after adjustment 0.1 (differs) 0.06" in text
    assert "Right shims after adjustment 0.6 0.6" in text
    assert teacher.get(assignment.course.get_absolute_url()).text.count("virtual reducer") == 1
    assert ([each.teams for each in overview["readings_by_specimen"]], overview["virtual"]) == ([1], 1)


def test_the_receipt_and_both_reports_still_say_virtual_after_the_setting_changes():
    work = known_work()
    version = hand_in(work, readings_of(work))
    type(work).objects.update(virtual=False)
    client, address = client_of(student_of(work)), version.get_absolute_url()

    assert 'id="virtual"' in client.get(address).text
    assert "Performed on a virtual reducer" in pdf_text(client.get(f"{address}en.pdf").content)
    assert "Виконано на віртуальному редукторі" in pdf_text(client.get(f"{address}uk.pdf").content)


def without_drawings(text):
    """Their coordinates can be any number."""
    return re.sub(r"<svg.*?</svg>", "", text, flags=re.DOTALL)


@pytest.mark.parametrize("mode", ["assisted", "self-calculation"])
def test_nothing_that_a_student_can_get_has_the_truth(mode):
    work = known_work(mode=mode, team_size=2)
    client, draft = client_of(student_of(work)), work.get_absolute_url()
    # Of another pair: m = 5, q = 10, x = 0.
    typed = READINGS | {"da1_1": "60", "da2_1": "170", "b2_1": "44", "df1_1": "38", "df2_1": "148"}
    typed |= {"overall_length": "1", "worm_play_before": "1", "hand": "right"}
    answers = [save(work, typed, have="", unfolded="steps", writers="1")]
    answers += [client.post(f"{draft}live", typed | {"have": ""})]
    answers += [client.get(f"{draft}{end}") for end in ("", "?check", "news", "hand-in/")]
    version = hand_in(work, {})
    receipt = version.get_absolute_url()
    others = (f"{receipt}withdraw/", f"/check/{version.seal}", work.assignment.course.get_absolute_url())
    answers += [client.get(address) for address in (receipt, *others)]
    texts = [
        *(without_drawings(answer.text) for answer in answers),
        pdf_text(client.get(f"{receipt}en.pdf").content),
        json.dumps([version.frozen.data, version.frozen.withheld_data]),
        json.dumps(record_of(Holdings(student_of(work))), default=str),
    ]

    assert {answer.status_code for answer in answers} == {200}
    assert [set(SECRETS.findall(text)) for text in texts] == [set()] * len(texts)
    assert not any(work.seed in text for text in texts)
    assert {"3.15", "12.5", "45.61", "126.84"} <= set(SECRETS.findall(without_drawings(screen(version).text)))


def test_the_benchs_files_have_shapes_and_name_no_parameter():
    work = known_work()
    client = client_of(student_of(work))
    names = ("model", "shapes", "patch?left=90&right=90")
    model, shapes, patch = (client.get(f"/work/{work.pk}/bench/{name}").content for name in names)
    header = model[4 : 4 + int.from_bytes(model[:4], "little")]

    assert json.loads(header)["parts"]
    assert json.loads(patch)["side"] == "left"
    for text in (header, shapes, patch):
        assert not re.search(rb'"(m|q|x|seed|da1|da2|b2|centring)":\s*-?\d', text)
        assert work.seed.encode() not in text
    assert client.get(f"/work/{work.pk}/bench/sizes").status_code == 404


def test_a_draft_on_a_real_reducer_gets_no_files():
    work = make_work(make_assignment(reducers="choice"))

    assert client_of(student_of(work)).get(f"/work/{work.pk}/bench/shapes").status_code == 404
