import pytest
from django.db import DatabaseError

from gearlab.classroom.accounts.models import Role, User
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.people.permissions import editable_students
from gearlab.classroom.rosters import importing
from gearlab.classroom.rosters.logins import Logins, romanised
from tests.support.classroom import make_assignment, make_user
from tests.support.rosters import flagged, read
from tests.support.sheets import DATA

pytestmark = pytest.mark.django_db

EUGENE = "Зразковий Євген;e@example.edu;ПМ-21"


@pytest.fixture
def course():
    return make_assignment().course


def take(course, *lines):
    roster = read("\n".join(["ПІБ;Email;Група", *lines]).encode())
    assert flagged(roster) == []
    return [match.outcome for match in importing.import_roster(course, roster.students)]


def enrolled(course):
    return [(each.student.login, str(each.group or "")) for each in course.enrolments.order_by("pk")]


def joined(course, last_name, first_name, group="", **details):
    return enrol(course, User(login="own", last_name=last_name, first_name=first_name, **details), group)


@pytest.mark.parametrize(
    ("name", "latin"),
    [
        ("Згурський", "zghurskyi"),
        ("Їжакевич", "yizhakevych"),
        ("Знам'янка", "znamianka"),
        ("Müller", "muller"),
    ],
)
def test_romanisation(name, latin):
    assert romanised(name) == latin


def test_a_login_is_never_taken_or_empty():
    logins = Logins(["sample.m", "sample.m2"])
    made = [logins.new(*name) for name in [("Sample", "Mary"), ("Sample", "Max"), ("王", "明"), ("王", "芳")]]
    assert made == ["sample.m3", "sample.m4", "student", "student2"]


def test_new_students_get_a_login_and_no_password(course):
    assert take(course, EUGENE) == ["new"]
    student = User.objects.get_by_natural_key("Zrazkovyi.Y")
    assert (student.email, student.teaches, student.has_usable_password()) == ("e@example.edu", False, False)
    assert editable_students(course).get().student == student


def test_every_sample_file_in_turn_adds_nobody_twice(course):
    for path in sorted((DATA / "rosters").glob("*.csv"), key=lambda path: path.name != "deans-office.csv"):
        importing.import_roster(course, read(path.read_bytes()).students)
    assert enrolled(course) == [
        ("prykladenko.m", "ПМ-21"),
        ("zrazkovyi.y", "ПМ-21"),
        ("testovaprobna.y", "ГМ-22"),
    ]


def emails(course):
    return {each.student.patronymic: each.student.email for each in course.enrolments.all()}


def test_namesakes_get_their_own_emails(course):
    assert take(course, "Зразковий Євген Іванович;;ПМ-21", "Зразковий Євген Петрович;;ПМ-21") == ["new"] * 2
    lines = ["Зразковий Євген Петрович;p@example.edu;ПМ-21", "Зразковий Є. І.;i@example.edu;ПМ-21"]
    assert take(course, *lines) == ["changed"] * 2
    assert emails(course) == {"Іванович": "i@example.edu", "Петрович": "p@example.edu"}
    assert {each.student.first_name for each in course.enrolments.all()} == {"Євген"}


def test_an_email_is_not_given_to_one_of_two_namesakes_by_chance(course):
    take(course, "Зразковий Євген Іванович;;ПМ-21", "Зразковий Євген Петрович;;ПМ-21")
    assert take(course, EUGENE) == ["doubtful"]
    assert emails(course) == {"Іванович": "", "Петрович": ""}


def test_one_account_is_not_given_to_one_of_two_namesakes_by_chance(course):
    joined(course, "Зразковий", "Євген", "ПМ-21")
    assert (
        take(course, "Зразковий Євген Іванович;;ПМ-21", "Зразковий Євген Петрович;;ПМ-21") == ["doubtful"] * 2
    )


def test_namesakes_who_have_each_others_emails_are_asked_about(course):
    take(course, "Зразковий Євген Іванович;p@example.edu;", "Зразковий Євген Петрович;i@example.edu;")
    assert take(course, "Зразковий Євген Іванович;i@example.edu;") == ["doubtful"]


@pytest.mark.parametrize(
    ("line", "outcome"),
    [
        ("Зразок Ольга Петрівна;;ПМ-22", "doubtful"),
        ("Зразок Ольга Петрівна;other@example.edu;ПМ-21", "doubtful"),
        ("Зразок Оля;;ПМ-21", "doubtful"),
        ("Зрозок Ольга;;", "doubtful"),
        ("Zrazok Olha;;", "doubtful"),
        ("Зразок О.;;ПМ-21", "doubtful"),
        ("Пробна Ольга Петрівна;;ПМ-21", "doubtful"),
        ("Пробний Тарас;z@example.edu;ПМ-21", "doubtful"),
        ("Zrazok Olha;z@example.edu;ПМ-21", "present"),
        ("ЗРАЗОК Ольга;;пм 21", "present"),
        ("Зразок Ольга Іванівна;;ПМ-21", "new"),
        ("Зразок Ірина Петрівна;;ПМ-21", "new"),
        ("Зразок Ольга;other@example.edu;ПМ-22", "new"),
    ],
)
def test_a_row_that_is_like_an_enrolled_student(course, line, outcome):
    take(course, "Зразок Ольга Петрівна;z@example.edu;ПМ-21")
    assert take(course, line) == [outcome]
    first = course.enrolments.earliest("pk")
    assert (first.name_and_group, first.student.email) == ("Зразок Ольга Петрівна (ПМ-21)", "z@example.edu")
    assert course.enrolments.count() == 1 + (outcome == "new")


def test_a_list_does_not_rename_an_account_from_another_course(course):
    earlier = Course.objects.create(title="Last term")
    earlier.instructors.set(course.instructors.all())
    joined(earlier, "Зразковий", "Євген", email="e@example.edu")
    take(course, EUGENE)
    assert take(course, EUGENE.replace("Зразковий", "Пробний")) == ["present"]
    assert str(User.objects.get(login="own")) == "Зразковий Євген"


def test_the_email_tells_a_move_from_a_namesake(course):
    take(course, EUGENE)
    assert take(course, "Зразковий Євген;x@example.edu;ПМ-21", EUGENE.replace("ПМ", "ГМ")) == [
        "new",
        "changed",
    ]
    assert enrolled(course) == [("zrazkovyi.y", "ГМ-21"), ("zrazkovyi.y2", "ПМ-21")]


@pytest.mark.parametrize("name", [("зразковий", "Євген Іванович"), ("Євген", "Зразковий")])
def test_a_student_who_joined_by_the_code_is_recognised(course, name):
    joined(course, *name, "пм 21")
    assert take(course, EUGENE) == ["changed"]
    account = User.objects.get(email="e@example.edu")
    assert (account.login, account.last_name.title()) == ("own", "Зразковий")


def test_a_removed_student_stays_removed(course):
    take(course, EUGENE)
    course.enrolments.update(removed=True)
    assert (take(course, EUGENE), enrolled(course)) == (["removed"], [])


def test_an_instructors_own_student_keeps_their_account(course):
    earlier = Course.objects.create(title="Last term")
    earlier.instructors.set(course.instructors.all())
    joined(earlier, "Зразковий", "Євген", email="E@example.edu")
    assert (take(course, EUGENE), enrolled(course)) == (["returning"], [("own", "ПМ-21")])


@pytest.mark.parametrize("whose", ["a stranger's", "one colleague's", "removed", "an instructor"])
def test_no_other_account_is_handed_over(course, whose):
    other = make_assignment("stranger").course
    role = Role.INSTRUCTOR if whose == "an instructor" else Role.STUDENT
    joined(other, "Зразковий", "Євген", email="e@example.edu", role=role)
    if whose != "a stranger's":
        other.instructors.add(*course.instructors.all())
    if whose == "one colleague's":
        course.instructors.add(make_user("colleague", Role.INSTRUCTOR))
    other.enrolments.update(removed=whose == "removed")
    assert (take(course, EUGENE), enrolled(course)) == (["new"], [("zrazkovyi.y", "ПМ-21")])


def test_a_failure_at_the_end_leaves_nothing(course, monkeypatch):
    def fail(matches):
        raise DatabaseError

    monkeypatch.setattr(importing, "_change_accounts", fail)
    with pytest.raises(DatabaseError):
        take(course, EUGENE)
    assert (User.objects.count(), course.groups.count(), Enrolment.with_removed.count()) == (1, 0, 0)


def test_a_class_takes_few_queries(course, django_assert_max_num_queries):
    with django_assert_max_num_queries(20):
        take(course, *(f"Зразковий Євген;s{number}@example.edu;ПМ-21" for number in range(100)))
