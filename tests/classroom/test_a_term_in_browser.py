"""A term on phones, in Ukrainian: a lecturer and two teammates, each on a device of their own.

The scores, by hand. The rubric has 50 points for the checks, 40 for the conclusions and 10 for being on time.
The work is 2 days late at 8 points a day. That costs 16: the rubric's 10, and a penalty of 6.

    late:               50 + 34 + 0 - 6 = 78
    after an extension: 50 + 34 + 10    = 94
    with the defences:  94 + 18 = 112, and 94 + 15.5 = 109.5
"""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from django.db.models import F
from playwright.sync_api import expect

from gearlab.classroom.accounts.models import Role
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import Version
from tests.support.browser import assert_usable, fill_in, open_step
from tests.support.classroom import PASSWORD, READINGS, make_user, sign_in

OLHA, TARAS = "Зразок Ольга Петрівна", "Пробний Тарас Ілліч"
CLASS_LIST = f"№;ПІБ;Група\n1;{OLHA};ПМ-21\n2;{TARAS};ПМ-21\n3;Тестенко Богдан Юрійович;ПМ-21"


def test_a_term_from_the_class_list_to_the_gradebook(transactional_db, new_page):
    make_user("teacher", Role.INSTRUCTOR)
    lecturer, olha, taras = (new_page(locale="uk") for _ in range(3))
    code = make_course(lecturer)
    slip = import_list_and_print_slips(lecturer)
    set_the_lab(lecturer)
    sign_in_by_slip(olha, slip)
    join_and_claim_the_row(taras, code, lecturer)
    form_a_team(olha, taras)
    measure_together(olha, taras)
    hand_in_past_a_teammates_change(olha, taras)
    let_time_pass(timedelta(days=2.5))
    withdraw_and_hand_in_late(olha, taras)

    score_the_defence_and_accept(lecturer)
    assert_scores(lecturer, olha, taras, work="78", totals=["96", "93,5"], late=True)
    extend(lecturer)
    assert_scores(lecturer, olha, taras, work="78", totals=["96", "93,5"], late=True)
    regrade(lecturer)
    assert_scores(lecturer, olha, taras, work="94", totals=["112", "109,5"], late=False)


def go(page, name, within="main"):
    """Presses a link or a button, and checks the page that it leads to."""
    with page.expect_navigation():
        page.locator(within).locator("a, button").filter(has_text=name, visible=True).first.click()
    assert_usable(page)


def open_tab(lecturer, name):
    go(lecturer, name, within=".tabs")


def in_days(days):
    return f"{datetime.now(ZoneInfo('Europe/Kyiv')) + timedelta(days):%Y-%m-%dT%H:%M}"


def let_time_pass(time):
    Assignment.objects.update(deadline=F("deadline") - time)
    Version.objects.update(handed_in_at=F("handed_in_at") - time)


def make_course(lecturer):
    lecturer.goto("/courses/")
    sign_in(lecturer, "teacher")
    go(lecturer, "Новий курс")
    lecturer.get_by_label("Назва курсу").fill("Деталі машин")
    go(lecturer, "Створити курс")
    return lecturer.inner_text("#join-code")


def import_list_and_print_slips(lecturer):
    open_tab(lecturer, "Учасники")
    go(lecturer, "Імпортувати список")
    lecturer.get_by_label("Або вставте список").fill(CLASS_LIST)
    go(lecturer, "Переглянути список")
    go(lecturer, "Імпортувати список", within="#preview")
    go(lecturer, "Надрукувати талони")
    go(lecturer, "Створити талони")
    slip = lecturer.locator(".slip", has_text=OLHA).locator(".qr title").text_content()
    lecturer.click(".trail a")
    return slip


def set_the_lab(lecturer):
    open_tab(lecturer, "Завдання")
    go(lecturer, "Редагувати завдання")
    lecturer.get_by_label("Місць у бригаді").fill("2")
    lecturer.get_by_label("Термін здачі", exact=True).fill(in_days(1))
    lecturer.get_by_label("Штраф за добу").fill("8")
    lecturer.get_by_label("Бали за усний захист").fill("20")
    go(lecturer, "Запропонувати критерії")
    go(lecturer, "Зберегти")
    expect(lecturer.get_by_text("Завдання збережено.")).to_be_visible()


def sign_in_by_slip(student, slip):
    student.goto(slip)
    assert_usable(student)
    student.fill("[name=password]", PASSWORD)
    go(student, "Встановити пароль")


def join_and_claim_the_row(student, code, lecturer):
    student.goto("/")
    student.fill("[name=code]", code)
    go(student, "Приєднатися")
    fill_in(student, {"last_name": "Пробний", "first_name": "Тарас", "login": "taras", "password": PASSWORD})
    student.fill("[name=group]", "пм 21")
    go(student, "Приєднатися до курсу")

    open_tab(lecturer, "Журнал")
    expect(lecturer.locator("tbody tr")).to_have_count(4)
    go(lecturer, "Звірити зі списком")
    go(lecturer, "Та сама особа")
    lecturer.click(".trail a")


def form_a_team(olha, taras):
    go(olha, "Почати роботу")
    go(olha, "Запросити до бригади")
    go(taras, "Почати роботу")
    go(taras, "У мене є код бригади")
    taras.fill("#code", olha.inner_text("#team-code"))
    go(taras, "Знайти бригаду")
    go(taras, "Приєднатися до бригади")
    expect(taras.locator("#team")).to_contain_text(f"{OLHA}, {TARAS}")
    olha.reload()


def measure_together(olha, taras):
    fill_in(olha, {name: text for name, text in READINGS.items() if name != "z2"})
    expect(taras.locator("#id_b2_1")).to_have_value("28")
    expect(taras.locator("#field-b2 .writer")).to_contain_text(OLHA)
    taras.fill("#id_z2", "32")
    expect(olha.locator("#field-z2 .writer")).to_contain_text(TARAS)
    assert_usable(olha)
    olha.get_by_text("Показати результати").first.click()
    expect(olha.locator("#results [data-key=m]").first).to_contain_text("3,15")
    assert_usable(olha)
    fill_in(olha, {"conclusions": "Черв'ячна пара відповідає стандарту."})
    assert_usable(olha)


def hand_in_past_a_teammates_change(olha, taras):
    open_step(olha, "finish")
    assert_usable(olha)
    go(olha, "Перевірити та здати")
    taras.fill("#id_z2", "41")
    expect(olha.locator("#outdated")).to_be_visible()
    go(olha, "Здати роботу")
    expect(olha.locator("#changes")).to_contain_text(TARAS)
    expect(olha.locator("#changes ins")).to_have_text("41")
    assert not Version.objects.exists()

    go(olha, "Повернутися до чернетки")
    fill_in(olha, {"z2": "32"})
    hand_in(olha)
    expect(taras.locator("#news")).to_contain_text(f"Хто здав: {OLHA}")
    expect(olha.locator("#receipt-card")).not_to_contain_text("Із запізненням")


def hand_in(student):
    open_step(student, "finish")
    go(student, "Перевірити та здати")
    go(student, "Здати роботу")


def withdraw_and_hand_in_late(olha, taras):
    taras.reload()
    go(taras, "Відкликати роботу")
    expect(taras.get_by_text("Термін здачі минув.")).to_contain_text("буде знято балів: 16")
    go(taras, "Відкликати роботу")
    expect(taras.get_by_text("буде знято балів: 16").first).to_be_visible()
    expect(olha.get_by_text("Цю версію відкликано.")).to_be_visible()
    fill_in(taras, {"conclusions": "Пара стандартна: m = 3,15 мм, q = 10."})
    hand_in(taras)
    expect(taras.locator("#receipt-card h2")).to_contain_text("Із запізненням")
    expect(taras.locator("#receipt-card")).to_contain_text("знімається балів: 16")
    olha.goto(taras.url)


def score_the_defence_and_accept(lecturer):
    open_tab(lecturer, "Роботи")
    go(lecturer, "Перевірити наступну")
    lecturer.locator("#defence").get_by_label(OLHA).fill("18")
    lecturer.locator("#defence").get_by_label(TARAS).fill("15,5")
    lecturer.locator("#decision").get_by_label("Висновки").fill("34")
    expect(lecturer.locator("#total")).to_have_text("78")
    go(lecturer, "Зарахувати", within="#decision")  # which saves the defence too


def extend(lecturer):
    open_tab(lecturer, "Завдання")
    go(lecturer, "Редагувати завдання")
    lecturer.click("#own-deadlines summary")
    lecturer.get_by_label("Кому продовжити термін").select_option(label=f"{TARAS} (ПМ-21)")
    lecturer.get_by_label("До", exact=True).fill(in_days(1))
    go(lecturer, "Зберегти")


def regrade(lecturer):
    go(lecturer, "", within="#regrade-notice")
    expect(lecturer.locator(".old-and-new")).to_have_text("78 / 100 → 94 / 100")
    go(lecturer, "Перерахувати позначені")


def assert_scores(lecturer, olha, taras, *, work, totals, late):
    """The queue, the gradebook and each student's receipt say the same."""
    open_tab(lecturer, "Роботи")
    expect(lecturer.locator(".register .score")).to_have_text([work])
    expect(lecturer.locator(".register").get_by_text("Із запізненням")).to_have_count(int(late))
    open_tab(lecturer, "Журнал")
    expect(lecturer.locator("tbody tr")).to_have_count(3)
    people = zip((olha, taras), (OLHA, TARAS), ("18", "15,5"), totals, strict=True)
    for student, name, defence, total in people:
        row = lecturer.locator("tbody tr", has_text=name)
        expect(row.locator(".points")).to_have_text([work, work, defence, total])
        expect(row.get_by_text("Із запізненням")).to_have_count(int(late))
        student.reload()
        expect(student.locator("#receipt-card .score")).to_have_text([work, defence])
        expect(student.locator("#receipt-card h2").get_by_text("Із запізненням")).to_have_count(int(late))
    assert_usable(olha)
