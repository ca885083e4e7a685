import pytest
from django.core.management import call_command
from django.urls import reverse

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from tests.support.classroom import PASSWORD, client_of, make_assignment, make_user

pytestmark = pytest.mark.django_db

GIVEN_NAMES = [
    ("Марія Іванівна", "Марія", "Іванівна"),
    ("Петро Кузьмич", "Петро", "Кузьмич"),
    ("Анна Марія Ігорівна", "Анна Марія", "Ігорівна"),
    ("ОЛЕГ ВАЛЕР'ЯНОВИЧ", "ОЛЕГ", "ВАЛЕР'ЯНОВИЧ"),
    ("Olha Petrivna", "Olha", "Petrivna"),
    ("Анна Марія", "Анна Марія", ""),
    ("Богданович", "Богданович", ""),
    ("John Paul", "John Paul", ""),
]


@pytest.mark.parametrize(("typed", "first_name", "patronymic"), GIVEN_NAMES)
def test_a_patronymic_typed_after_the_first_name_gets_its_own_field(client, typed, first_name, patronymic):
    form = {"last_name": "Зразок", "first_name": typed, "login": "new", "password": PASSWORD}
    client.post(reverse("courses:join", args=[make_assignment().course.code]), form)
    student = User.objects.get(login="new")
    assert (student.first_name, student.patronymic, str(student)) == (
        first_name,
        patronymic,
        f"Зразок {typed}",
    )


@pytest.mark.django_db(transaction=True)
def test_an_upgrade_moves_patronymics_out_of_first_names_and_changes_no_whole_name():
    call_command("migrate", "accounts", "0004", verbosity=0)
    for number, (typed, _, _) in enumerate(GIVEN_NAMES):
        User(login=f"s{number}", last_name="Зразок", first_name=typed).save()
    call_command("migrate", verbosity=0)
    found = [(str(each), each.first_name, each.patronymic) for each in User.objects.order_by("pk")]
    assert found == [(f"Зразок {typed}", first, patronymic) for typed, first, patronymic in GIVEN_NAMES]
    assert all(bytes(each.name_order) == each.sort_key[0] for each in User.objects.all())


def test_namesakes_are_in_the_order_of_their_patronymics():
    course = make_assignment().course
    teacher = client_of(course.instructors.get())
    for number, patronymic in enumerate(["Ярославович", "Євгенович", "", "Андрійович"]):
        enrolment = enrol(course, make_user(f"s{number}"))
        name = {"last_name": "Зразок", "first_name": "Іван", "patronymic": patronymic}
        teacher.post(reverse("people:student", args=[enrolment.pk]), name)
    ordered = course.enrolments.order_by("student__name_order").values_list("student__patronymic", flat=True)
    assert list(ordered) == ["", "Андрійович", "Євгенович", "Ярославович"]


def test_a_student_adds_a_patronymic_but_cannot_turn_into_a_namesake():
    student = make_user("student")
    for patronymic in ("Іванович", "Петрович"):
        client_of(student).post(reverse("accounts:account"), {"patronymic": patronymic})
    student.refresh_from_db()
    assert str(student) == "Sample Student Іванович"
    assert bytes(student.name_order) == student.sort_key[0]
