"""A student on a phone, who knows only what the screen shows. The reducer is dealt from a secret seed."""

import re
from random import Random
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.submissions import reducers
from gearlab.classroom.submissions.models import Submission
from tests.support.bench import Student
from tests.support.browser import DESKTOP, assert_usable, reach
from tests.support.caliper import HOUSING, measure, take_caliper
from tests.support.classroom import add_teammate, make_assignment, make_user, make_work, saved, sign_in
from tests.support.pdf import pdf_text
from tests.support.viewer import wait_until_drawn
from tests.support.virtual import virtual_work

pytestmark = pytest.mark.usefixtures("transactional_db")

THUMB = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "reduced_motion": "reduce"}


@pytest.fixture(autouse=True)
def _the_same_secrets_in_every_run(monkeypatch):
    seeds = Random(13)
    monkeypatch.setattr(
        reducers, "secrets", SimpleNamespace(token_hex=lambda size: seeds.randbytes(size).hex())
    )


def open_page(new_page, address, login, *, webgl=False, **options):
    """WebGL is drawn by the processor here, so only the whole lab has it."""
    page = new_page(**THUMB | options)
    if not webgl:
        page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    page.goto(address)
    sign_in(page, login)
    return page


def begin(new_page, **options):
    """The assignment's link, as a student follows it for the first time."""
    assignment = make_assignment(reducers="virtual", required_parts=["reducer", "adjustment", "conclusions"])
    enrol(assignment.course, make_user("student"), "ІМ-21")
    return open_page(new_page, f"/assignments/{assignment.pk}/", "student", **options)


def go_to(page, step):
    page.tap(f".stage-list [href='#{step}']")


def enter(page, **values):
    for name, value in values.items():
        box = page.locator(f"[name={name}]")
        if box.first.get_attribute("type") == "radio":
            page.locator(f"label:has([name={name}][value={value}])").tap()
        elif box.evaluate("box => box.localName") == "select":
            box.select_option(value)
        else:
            box.fill(str(value))


def read_nameplate(page):
    is_tin_free = "tin-free" in page.inner_text(".nameplate")
    enter(page, material="tin-free-bronze" if is_tin_free else "tin-bronze")


def take_apart_and_count(page):
    student = Student(page)
    student.move_by_list()
    go_to(page, "count")
    enter(page, z1=student.count_starts(), hand=student.see_hand(), z2=student.count_teeth())
    return student


def expect_saved(page):
    expect(page.locator("#save-state [data-when=saved]")).to_be_visible()


def test_the_whole_lab_by_touch_ends_in_an_accepted_report_of_the_dealt_pair(new_page):
    page = begin(new_page, webgl=True)
    wait_until_drawn(page)
    read_nameplate(page)
    student = take_apart_and_count(page)
    go_to(page, "measure")
    for key, times in {"da1": 3, "da2": 3, "b2": 1, "aw": 1, "span": 1, **dict.fromkeys(HOUSING, 1)}.items():
        measure(page, key, times)
    go_to(page, "adjustment")
    student.move_by_list()
    enter(page, **student.adjust())
    go_to(page, "conclusions")
    enter(page, conclusions="The pair conforms to the standard, and the patch is centred.")
    go_to(page, "finish")
    page.get_by_role("button", name="Check and hand in").tap()
    page.get_by_role("button", name="Hand in the work").tap()
    expect(page.locator("#receipt-card #virtual")).to_have_text("Virtual")

    review = open_page(new_page, page.url, "teacher", viewport=DESKTOP)
    expect(review.locator("#true-record tbody tr")).to_have_count(19)
    expect(review.locator("tr.error")).to_have_count(0)
    assert_usable(review)
    review.get_by_role("button", name="Accept").click()
    review.wait_for_url(re.compile("/courses/"))
    page.reload()
    expect(page.locator("#receipt-card")).to_contain_text("Accepted")
    report = pdf_text(page.request.get(f"{page.url}en.pdf").body())

    work = Submission.objects.get()
    shape = work.reducer.shape
    found = re.search(r"m = ([\d.]+) mm, q = ([\d.]+), x =", " ".join(report.split()))
    assert (float(found[1]), float(found[2])) == (shape.m, shape.q), work.seed
    assert "Performed on a virtual reducer" in report
    assert work.latest.review.score == 100


def test_jaws_on_the_edges_of_the_rim_get_that_finding(new_page):
    page = begin(new_page)
    take_apart_and_count(page)
    go_to(page, "measure")
    for key in ("da1", "b2", "aw", "span"):
        measure(page, key, 1)
    station = take_caliper(page, "da2")
    station.type(station.choose("da2-flat").take())
    notes = page.locator("#field-da2 .notes")

    expect(notes).to_contain_text("It was probably taken over the edges of the rim.")
    expect(notes).to_contain_text("does not fit the reducer on your bench")


def move(page):
    """Takes off the next part, and gives the sentence that follows."""
    bench = page.locator(".workbench")
    if bench.locator("details").get_attribute("open") is None:
        bench.locator("summary").tap()
    bench.locator(f'[data-remove="{bench.locator(".next-move").inner_text()}"]').tap()
    return bench.locator(".next-move").inner_text()


def test_a_team_shares_one_bench_through_a_lost_connection_and_a_reload(new_page):
    work = virtual_work()
    add_teammate(work)
    ann, bob = (open_page(new_page, work.get_absolute_url(), login) for login in ("student", "mate"))
    expect(bob.locator(".next-move")).to_have_text(move(ann))

    Student(ann).move_by_list()
    expect(bob.locator(".next-move")).to_have_text("The worm and the wheel are out.")
    bob.context.set_offline(True)
    go_to(bob, "count")
    Student(bob).tool("z2").locator("[data-act=chalk]").tap()
    expect(bob.locator("#save-state [data-when=offline]")).to_be_visible()
    go_to(ann, "adjustment")
    Student(ann).move_by_list()
    expect_saved(ann)
    bob.context.set_offline(False)

    expect(bob.locator(".gate")).to_be_visible()
    expect_saved(bob)
    expect(bob.locator("#clash")).to_be_hidden()
    ann.reload()
    go_to(ann, "count")
    ann.locator(".gate button").tap()
    expect(Student(ann).tool("z2").locator("[data-marks]").first.locator(".chalk")).to_have_count(1)


def test_choosing_a_reducer_keeps_what_was_typed_a_moment_before(new_page):
    work = make_work(make_assignment(reducers="choice"), typed={"ground": "on"})
    page = open_page(new_page, work.get_absolute_url(), "student")
    page.fill("[name=z2]", "32")
    page.get_by_role("button", name="Use a virtual reducer").tap()
    expect(page.locator(".workbench")).to_be_visible()
    assert_usable(page)
    reach(page, "[name=z1]").fill("2")
    page.get_by_role("button", name="Use a real reducer").tap()

    expect(page.get_by_role("button", name="Use a virtual reducer")).to_be_visible()
    assert saved(work) == {"z1": "2", "z2": "32", "ground": "on"}
