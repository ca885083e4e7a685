import pytest

from gearlab.classroom.courses.models import Course
from tests.support.classroom import make_assignment
from tests.support.rosters import MISREAD, command
from tests.support.sheets import DATA, load

pytestmark = pytest.mark.django_db

CANVAS = DATA / "rosters" / "canvas.csv"


@pytest.fixture
def course():
    return make_assignment().course


@pytest.fixture
def run(course, tmp_path):
    def run(text, *options):
        (path := tmp_path / "list.csv").write_text(text, "utf-8")
        return command(course.code, path, *options)

    return run


def enrolled(course):
    return [f"{each.student} {each.student.email}".strip() for each in course.enrolments.order_by("pk")]


def twice(course, name, *options):
    assert command(course.code, MISREAD / f"reimport-{name}-1.csv")[0] == 0
    return command(course.code, MISREAD / f"reimport-{name}-2.csv", *options)


@pytest.mark.parametrize(("options", "stored"), [([], 3), (["--dry-run"], 0)])
def test_a_clean_list(course, options, stored):
    status, output = command(course.shown_code, CANVAS, *options)
    assert (status, output["students"], output["problems"]) == (
        0,
        load("rosters/expected.json")["students"],
        [],
    )
    assert [each["text"] for each in output["left_out"]] == [
        "ID",
        "SIS User ID",
        "Lab 5 (101)",
        "Points Possible, 10.00",
    ]
    assert course.enrolments.count() == stored


@pytest.mark.parametrize("options", [[], ["--doubtful", "enrol"], ["--doubtful", "skip"]])
def test_one_bad_row_stops_them_all(course, run, options):
    status, output = run("Name\nMary Sample\nTom", *options)
    assert (status, [each["row"] for each in output["problems"]], enrolled(course)) == (2, [3], [])


@pytest.mark.parametrize(
    ("options", "status", "stored"),
    [([], 2, 0), (["--doubtful", "skip"], 0, 1), (["--doubtful", "enrol"], 0, 2)],
)
def test_a_doubtful_row_is_enrolled_only_on_request(course, run, options, status, stored):
    found, output = run("ПІБ;Примітка\nЗразок Олена;\nПробний Тарас;відрахований", *options)
    assert (found, len(enrolled(course))) == (status, stored)
    assert [each["row"] for each in output["doubtful"]] == [3] * (stored < 2)
    assert [each["row"] for each in output["problems"]] == [3] * (stored < 1)


def test_hidden_rows_are_named(course):
    _, output = command(course.code, MISREAD / "filtered-rows.xlsx")
    assert [(each["row"], each["message"]) for each in output["left_out"]] == [
        (row, "It is hidden in the file.") for row in (4, 5)
    ]


def test_a_file_with_no_students(run):
    status, output = run("z1;z2\n1;32")
    assert (status, output["students"]) == (2, [])
    assert "No students were found" in output["problems"][-1]["message"]


def test_initials_find_the_same_student(course):
    _, output = twice(course, "initials")
    assert (output["rows"][0]["outcome"], enrolled(course)) == ("present", ["Зразок Олена Петрівна"])


def test_namesakes_get_their_own_emails(course):
    twice(course, "namesakes")
    assert enrolled(course) == [
        "Зразок Олена Петрівна petrivna@example.org",
        "Зразок Олена Іванівна ivanivna@example.org",
    ]


def test_a_new_last_name_is_known_by_the_email(course):
    _, output = twice(course, "new-surname")
    assert output["rows"][0]["changes"] == {"last_name": {"old": "Зразок", "new": "Пробна"}}
    assert enrolled(course) == ["Пробна Олена Петрівна z@example.org"]


@pytest.mark.parametrize(
    ("options", "status", "last_names", "missing"),
    [
        ([], 2, ["Зразок"], []),
        (["--doubtful", "enrol"], 2, ["Зразок"], []),
        (["--doubtful", "skip"], 0, ["Зразок"], []),
        (["--similar", "same"], 0, ["Пробна"], []),
        (["--similar", "another"], 0, ["Зразок", "Пробна"], ["zrazok.o"]),
    ],
)
def test_a_new_last_name_with_no_email_is_asked_about(course, options, status, last_names, missing):
    found, output = twice(course, "new-surname-no-email", *options)
    assert (found, [each.split()[0] for each in enrolled(course)]) == (status, last_names)
    assert [each["login"] for each in output["missing"]] == missing


def test_the_same_person_is_not_assumed_among_namesakes(run):
    run("ПІБ\nЗразок Олена Петрівна\nЗразок Олена Іванівна")
    status, output = run("ПІБ;Email\nЗразок Олена;z@example.org", "--similar", "same")
    assert (status, len(output["doubtful"][0]["candidates"])) == (2, 2)


@pytest.mark.parametrize(("code", "cause"), [("absent", "no course"), (None, "archived")])
def test_the_course_must_be_open(course, code, cause):
    Course.objects.update(archived=True)
    status, output = command(code or course.code, CANVAS)
    assert (status, output["students"]) == (2, [])
    assert cause in output["problems"][0]["message"]
