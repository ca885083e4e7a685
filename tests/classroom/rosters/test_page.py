from html.parser import HTMLParser

import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import RequestFactory
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.courses.models import Course
from gearlab.classroom.people.models import Consent
from gearlab.classroom.rosters.lists import read_roster
from gearlab.classroom.rosters.previews import Preview
from gearlab.classroom.rosters.sheets import Sheet
from gearlab.classroom.rosters.views import show_preview
from tests.support.classroom import client_of, make_assignment
from tests.support.rosters import MISREAD
from tests.support.sheets import DATA

pytestmark = pytest.mark.django_db

OLENA, TARAS = "Зразок Олена Петрівна", "Пробний Тарас Ігорович"


class Form(HTMLParser):
    """What a browser would send from the preview's form, if nothing were touched."""

    def __init__(self, html):
        super().__init__()
        self.fields, self._select = {}, None
        self.feed(html[html.index('<form id="preview"') :].partition("</form>")[0])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "select":
            self._select = given["name"]
        elif tag == "option" and "selected" in given:
            self.fields[self._select] = [given["value"]]
        elif tag == "input" and (given.get("type") not in ("checkbox", "radio") or "checked" in given):
            self.fields.setdefault(given["name"], []).append(given["value"])


@pytest.fixture
def course():
    return make_assignment().course


def post(course, **data):
    return client_of(course.instructors.get()).post(reverse("rosters:import", args=[course.pk]), data)


def send(course, page, changes=None):
    return post(course, **Form(page.text).fields | (changes or {}))


def take(course, text):
    assert send(course, post(course, pasted=text)).status_code == 302


def enrolled(course):
    return [each.name_and_group for each in course.enrolments.order_by("pk")]


def join(course, last_name, first_name):
    enrolment = enrol(
        course, User(login=f"own{User.objects.count()}", last_name=last_name, first_name=first_name)
    )
    Consent.objects.create(enrolment=enrolment)
    return enrolment


def test_a_clean_list_takes_one_confirmation(course):
    with (DATA / "rosters" / "deans-office.csv").open("rb") as file:
        preview = post(course, file=file)
    assert "Тестова-Пробна" in preview.text
    assert (User.objects.count(), course.groups.count()) == (1, 0)
    for _double_click in range(2):
        done = send(course, preview)
        assert (done.url, course.enrolments.count()) == (reverse("people:list", args=[course.pk]), 3)


def test_a_doubtful_row_comes_first_and_is_enrolled_only_if_ticked(course):
    preview = post(course, pasted=f"{OLENA}\n{TARAS} (відрахований)")
    assert preview.text.index("The row says “відрахований”") < preview.text.index("Зразок")
    send(course, preview)
    assert enrolled(course) == [OLENA]
    preview = post(course, pasted=f"{OLENA}\n{TARAS} (відрахований)")
    send(course, preview, {"take": ["0-1-0", "0-2-0"]})
    assert enrolled(course) == [OLENA, TARAS]


def test_a_row_can_be_unticked(course):
    send(course, post(course, pasted=f"{OLENA}\n{TARAS}"), {"take": "0-2-0"})
    assert enrolled(course) == [TARAS]


def test_a_corrected_row_is_shown_again_before_it_is_enrolled(course):
    preview = post(course, pasted="Mary <b>Sample\nTom")
    assert "“Tom” needs both" in preview.text
    assert "Mary &lt;b&gt;Sample\nTom</textarea>" in preview.text
    assert "<b>" not in preview.text
    faulty = send(
        course, preview, {"last_name-0-2-0": "Sample", "first_name-0-2-0": "Tom", "email-0-2-0": "t@"}
    )
    assert "“t@” is not an email" in faulty.text
    corrected = send(course, faulty, {"email-0-2-0": "T@example.org"})
    assert ("Your corrections are applied" in corrected.text, enrolled(course)) == (True, [])
    send(course, corrected)
    assert [(str(each.student), each.student.email) for each in course.enrolments.all()] == [
        ("Sample Tom", "t@example.org")
    ]


def test_the_instructor_says_what_a_column_is(course):
    preview = post(course, pasted=f"ПІБ;Потік\n{OLENA};ПМ-21")
    assert "Column B (“Потік”) is left out." in preview.text
    send(course, send(course, preview, {"column-0-1-1": "group", "refresh": ""}))
    assert enrolled(course) == [f"{OLENA} (ПМ-21)"]


def test_the_instructor_chooses_sheets(course):
    with (MISREAD / "two-sheets.xlsx").open("rb") as file:
        preview = send(course, post(course, file=file), {"use": "1"})
    assert "Sheet “ПМ-21” is left out." in preview.text
    send(course, preview)
    assert [str(each) for each in course.groups.all()] == ["ПМ-22"]


def test_a_hidden_row_can_be_ticked(course):
    with (MISREAD / "filtered-rows.xlsx").open("rb") as file:
        preview = post(course, file=file)
    again = send(course, preview, {"take": "0-5-0"})
    assert ("Nothing is imported yet" in again.text, enrolled(course)) == (True, [])
    send(course, again)
    assert enrolled(course) == ["Тестенко Богдан Ілліч (ЕК-11)"]


def test_changes_are_shown_and_only_ticked_students_are_removed(course):
    take(course, f"{OLENA}, z@example.org, ПМ-21\n{TARAS}, ПМ-21\nТестенко Іван, ПМ-21\nМакет Ірина, ГМ-22")
    preview = post(course, pasted="Пробна Олена Петрівна, z@example.org, ПМ-21")
    assert "<del>Зразок</del> → <ins>Пробна</ins>" in preview.text
    missing = list(preview.context["missing"])
    assert [each.student.last_name for each in missing] == ["Пробний", "Тестенко"]
    # Neither a listed student nor one of another group can be removed from here.
    send(course, preview, {"remove": [each.pk for each in course.enrolments.exclude(pk=missing[1].pk)]})
    assert enrolled(course) == [
        "Пробна Олена Петрівна (ПМ-21)",
        "Тестенко Іван (ПМ-21)",
        "Макет Ірина (ГМ-22)",
    ]


@pytest.mark.parametrize(
    ("answer", "students"), [("", ["Зразок Оля"]), ("same", [OLENA]), ("0", ["Зразок Оля", OLENA])]
)
def test_the_instructor_settles_a_doubtful_match(course, answer, students):
    own = join(course, "Зразок", "Оля")
    preview = post(course, pasted=OLENA)
    assert "joined with the code" in preview.text
    for _double_click in range(2):
        send(course, preview, {"answer-0-1-0": own.pk if answer == "same" else answer})
        assert enrolled(course) == students


def test_a_match_by_name_can_be_refused(course):
    join(course, "Зразок", "Олена")
    send(course, post(course, pasted=OLENA), {"answer-0-1-0": "0"})
    assert enrolled(course) == ["Зразок Олена", OLENA]


def test_two_rows_cannot_be_one_student(course):
    own = join(course, "Зразок", "Олена")
    preview = post(course, pasted=f"{OLENA}\nЗразок Олена Іванівна")
    again = send(course, preview, {"answer-0-1-0": own.pk, "answer-0-2-0": own.pk})
    assert ("matched to another row" in again.text, enrolled(course)) == (True, ["Зразок Олена"])


def test_an_answer_cannot_name_a_student_of_another_course(course):
    stranger = join(make_assignment("stranger").course, "Зразок", "Оля")
    again = send(course, post(course, pasted=OLENA), {"answer-0-1-0": stranger.pk})
    assert ("Оля" in again.text, enrolled(course), str(User.objects.get(pk=stranger.student_id))) == (
        False,
        [],
        "Зразок Оля",
    )


def test_a_stale_preview_is_shown_again(course):
    preview = post(course, pasted=f"{OLENA}\n{TARAS}")
    join(course, "Зразок", "Олена")
    again = send(course, preview)
    assert ("The course has changed" in again.text, enrolled(course)) == (True, ["Зразок Олена"])
    send(course, again)
    assert enrolled(course) == [OLENA, TARAS]


def test_a_stranger_who_joins_meanwhile_does_not_stop_the_import(course):
    preview = post(course, pasted=OLENA)
    join(course, "Пробний", "Тарас")
    send(course, preview)
    assert enrolled(course) == ["Пробний Тарас", OLENA]


def long_list(count, note=""):
    letters = str.maketrans("0123456789", "бвгдклмнпр")
    return "ПІБ;Примітка\n" + "".join(f"За{str(n).translate(letters)}ко Олена;{note}\n" for n in range(count))


def test_decisions_are_kept_from_page_to_page(course):
    first = post(course, pasted=long_list(150, "вибула"))
    second = send(course, first, {"take": "0-2-0", "page": "doubtful:2"})
    send(course, send(course, second, {"tick-all": ""}))
    assert course.enrolments.count() == 51


@pytest.mark.one_database
def test_a_long_list_has_no_more_fields_than_a_short_one(course):
    short, long = (post(course, pasted=long_list(count)) for count in (101, 1000))
    fields = [sum(map(len, Form(each.text).fields.values())) for each in (short, long)]
    assert fields[0] == fields[1] < settings.DATA_UPLOAD_MAX_NUMBER_FIELDS / 4
    send(course, long)
    assert course.enrolments.count() == 1000


def test_the_preview_takes_as_many_queries_for_any_list(course):
    def queries(count):
        take(course, long_list(count))
        with CaptureQueriesContext(connection) as made:
            post(course, pasted=long_list(count // 2))
        return len(made)

    assert queries(2) == queries(30)


def test_rows_from_another_source_go_through_the_same_preview(course):
    preview = Preview([Sheet.of_rows("Moodle", [["Last name", "First name"], ["Sample", "Mary"]])])
    request = RequestFactory().get("/")
    request.user = course.instructors.get()
    send(course, show_preview(request, course, preview, read_roster(preview.sheets)))
    assert enrolled(course) == ["Sample Mary"]


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "Choose a file"), (b"", "empty"), (b"%PDF-1.7", "PDF files")]
)
def test_a_refused_file(course, content, cause):
    files = {} if content is None else {"file": SimpleUploadedFile("list.csv", content)}
    assert cause in post(course, **files).text


def test_a_preview_serves_only_its_own_course_while_that_is_open(course):
    previewed = post(course, pasted="Mary Sample").context["previewed"]
    post(make_assignment("stranger").course, previewed=previewed)
    Course.objects.update(archived=True)
    assert "takes no new students" in post(course, previewed=previewed).text
    assert not User.objects.filter(first_name="Mary").exists()
