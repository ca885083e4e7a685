import html
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calculations.catalogue import CATALOGUE
from calculations.inputs import Choice
from gearlab.classroom.assignments.variant_table import columns_of, name_of
from gearlab.classroom.courses.models import Mode
from gearlab.parsing.tables.headings import Headings
from tests.support.browser import assert_usable
from tests.support.classroom import client_of, hand_in, make_assignment, make_work, sign_in, student_of
from tests.support.pdf import pdf_text
from tests.support.tables import as_workbook

TABLE = "Варіант;z1;z2;m, мм;b\n1;24;72;3;50\n2;20;60;2,5;40\n"


@pytest.fixture
def assignment(db):
    return make_assignment(kind="spur")


def send(assignment, **data):
    url = reverse("assignments:variants", args=[assignment.pk])
    response = client_of(assignment.course.instructors.get()).post(url, data, follow=True)
    assignment.refresh_from_db()
    return response.text


def ranges(**numbers):
    ends = ("first", "last", "step")
    return {
        f"{key}-{end}": value
        for key, values in numbers.items()
        for end, value in zip(ends, values, strict=False)
    }


def test_the_rows_of_a_table_are_dealt_in_turn_and_cannot_be_typed_over(assignment):
    early = make_work(assignment, "early")
    page = send(assignment, way="table", file=SimpleUploadedFile("v.csv", TABLE.encode("cp1251")))
    assert "left out" not in page
    early.refresh_from_db()
    second, third = make_work(assignment, "second"), make_work(assignment, "third")
    assert [work.variant for work in (early, second, third)] == [1, 2, 1]
    assert "Your variant: 2" in client_of(student_of(second)).get(second.get_absolute_url()).text
    assert hand_in(second, {"m": "10"}).values["aw"] == 2.5 * (20 + 60) / 2


def test_a_bad_row_is_named_and_nothing_is_stored(assignment):
    page = send(assignment, way="table", pasted=TABLE + "3;2O;60;2;40\n")
    assert re.search(r"Row 4: [A-Z][\w ]+ z1: ", page)
    assert "2O;60" in page
    assert assignment.variants == []


def test_ranges_give_values_on_their_steps(assignment):
    send(assignment, way="ranges", **ranges(z1=("20", "24", "2"), m=("2", "3", "0,5"), b=("40",)))
    dealt = [make_work(assignment, f"student{number}").given for number in range(40)]
    assert {each["z1"] for each in dealt} == {20, 22, 24}
    assert {each["m"] for each in dealt} == {2, 2.5, 3}
    assert {each["b"] for each in dealt} == {40}


@pytest.mark.parametrize(
    ("m", "cause"),
    [
        (("3", "2", "1"), "must not end before"),
        (("2", "3"), "Give the step"),
        (("", "3"), "starts from"),
        ((), "at least one"),
    ],
)
def test_a_range_that_makes_no_sense_is_refused(assignment, m, cause):
    assert cause in send(assignment, way="ranges", **ranges(m=m))
    assert assignment.ranges == {}


def test_new_variants_change_a_draft_only_when_asked_and_handed_in_work_never(assignment):
    send(assignment, way="table", pasted=TABLE)
    handed_in, draft = make_work(assignment, "first"), make_work(assignment, "second")
    hand_in(handed_in, {})
    for again, module in (({}, 2.5), ({"again": "on"}, 5)):
        send(assignment, way="ranges", **ranges(m=("5",)), **again)
        handed_in.refresh_from_db()
        draft.refresh_from_db()
        assert (handed_in.given["m"], draft.given["m"]) == (3, module)


def test_a_variant_is_marked_in_self_calculation(db):
    assignment = make_assignment(kind="spur", mode=Mode.SELF_CALCULATION)
    send(assignment, way="table", pasted=TABLE)
    assert hand_in(make_work(assignment), {"own_d1": "72", "own_d2": "210"}).steps_earned == 1


def table_of(heading, labels):
    return "\n".join(
        [f"{heading};z1;z2;m;b", *(f"{label};24;72;3;{40 + n}" for n, label in enumerate(labels))]
    )


@pytest.mark.parametrize(
    "heading", ["Варіант", "№ варіанта", "Номер варіанта", "Variant", "Вар.", "№", "No."]
)
def test_a_variant_keeps_the_number_that_it_has_in_the_table(assignment, heading):
    send(assignment, way="table", pasted=table_of(heading, ["7", "12а", "03"]))
    dealt = [make_work(assignment, f"student{number}") for number in range(4)]
    assert [(work.variant_label, work.given["b"]) for work in dealt] == [
        ("7", 40),
        ("12а", 41),
        ("03", 42),
        ("7", 40),
    ]


def test_variants_may_run_across_and_what_is_left_out_is_listed(assignment):
    rows = [["Task 2"], ["Variant", 4, 9], ["z1", 24, 20], ["z2", 72, 60], ["m", 3, 2.5], ["b", 50, 40]]
    workbook = SimpleUploadedFile("v.xlsx", as_workbook(rows, [["Notes"]]))
    page = send(assignment, way="table", file=workbook)
    assert (assignment.labels, [each["m"] for each in assignment.variants]) == (["4", "9"], [3, 2.5])
    assert "Sheet “Sheet 2”. Left out, because it has no table of inputs." in page
    assert "Sheet “Sheet 1”. Row 1. Left out as a title" in page
    assert "Column C: Variant 4 is also in another place (Column B)" in send(
        assignment, way="table", pasted="Variant;4;4\nz1;24;20\nz2;72;60\nm;3;3\nb;50;40"
    )


def test_the_variants_column_comes_before_one_that_counts_rows(assignment):
    send(assignment, way="table", pasted=table_of("№;Варіант", ["1;21", "2;Варіант 25"]))
    assert assignment.labels == ["21", "25"]


@pytest.mark.parametrize(
    ("labels", "cause"),
    [
        (["5", "5"], "Variant 5 is also in"),
        (["5", ""], "has no number"),
        (["5", "1" * 21], "may have 20 characters"),
    ],
)
def test_numbers_that_cannot_tell_variants_apart_are_refused(assignment, labels, cause):
    assert cause in send(assignment, way="table", pasted=table_of("Variant", labels))
    assert assignment.variants == []


def test_a_row_put_in_later_goes_to_the_next_student(assignment):
    send(assignment, way="table", pasted=table_of("Variant", ["5", "9"]))
    first = make_work(assignment, "first")
    send(assignment, way="table", pasted=table_of("Variant", ["1", "5", "9"]))
    assert (first.variant_label, make_work(assignment, "second").variant_label) == ("5", "1")


@pytest.mark.one_database
def test_the_number_is_in_the_draft_the_queue_the_review_and_on_the_title_page(assignment):
    assignments, teacher = assignment.course.assignments, client_of(assignment.course.instructors.get())
    assignments.update(title="A conveyor's <b>drive</b>", lab_number="3")
    send(assignment, way="table", pasted=table_of("Variant", ["12а"]))
    work = make_work(assignment)
    student = client_of(student_of(work))
    assert "Your variant: 12а" in student.get(work.get_absolute_url()).text
    draft = student.get(reverse("submissions:preview", args=[work.pk]))
    version = hand_in(work, {})
    assignments.update(title="Renamed", lab_number="4")
    for pdf in (draft, student.get(reverse("submissions:pdf", args=[version.receipt, "en"]))):
        words = " ".join(pdf_text(pdf.content).split())
        assert "on calculation No. 3 in machine elements A conveyor's <b>drive</b> Variant 12а" in words
    for page in (version, assignment.course):
        assert "variant&nbsp;12а" in teacher.get(page.get_absolute_url()).text


@pytest.mark.parametrize("kind", [kind for kind, calculator in CATALOGUE.items() if not calculator.measures])
def test_the_page_has_no_internal_key_and_its_names_work_as_headings(db, kind):
    assignment, calculator = make_assignment(kind=kind), CATALOGUE[kind]
    columns = columns_of(calculator)
    choices = [field for field in columns if isinstance(field, Choice)]
    row = {**calculator.example, **{field.key: [*field.options][-1] for field in choices}}
    assignment.course.assignments.update(variants=[row])
    heading = ";".join(key for key, field in calculator.fields.items() if field.required or field in choices)
    page = send(assignment, way="table", pasted=heading + "\n" + ";".join("?!" for _ in heading.split(";")))
    shown = html.unescape(re.sub(r"<textarea.*?</textarea>|<[^>]*>", " ", page, flags=re.DOTALL))
    keys = [*(field.key for field in columns), *(key for field in choices for key in field.options)]
    unlike_words = [key for key in keys if re.search(r"_|[a-z]{5}\d|Kh|\d-[a-z]{3}", key)]
    assert [key for key in unlike_words if key in shown] == []
    assert [Headings(calculator).meaning(name_of(field)) for field in columns] == [
        field.key for field in columns
    ]


def test_the_page_is_usable(transactional_db, assignment, new_page):
    send(assignment, way="table", pasted=TABLE)
    page = new_page()
    page.goto(reverse("assignments:variants", args=[assignment.pk]))
    sign_in(page, "teacher")
    assert_usable(page)


def test_only_a_calculation_with_given_data_offers_variants(assignment):
    lab = assignment.course.assignments.create()
    page = client_of(assignment.course.instructors.get()).get(
        reverse("assignments:list", args=[lab.course_id])
    )
    assert [f"/assignments/{each.pk}/variants/" in page.text for each in (assignment, lab)] == [True, False]
