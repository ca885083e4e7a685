import json
import resource
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.support.browser import PHONE, assert_usable
from tests.support.live_class import make_class
from tests.support.postgres import running_postgres
from tests.support.processes import descendants, wait_until
from tests.support.server import serving
from tests.support.sheets import FIVE

KEY = {"GEARLAB_SECRET_KEY": "for the test of a lost database, and for nothing else at all"}
FORM = {"attempt": 1, "seen": 99, "shown": "{}", "action": "save"}


@contextmanager
def full_disk(server, folder):
    """The kernel refuses the web processes every write to a file."""
    workers = descendants(server.process.pid)
    soft, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
    for pid in workers:
        resource.prlimit(pid, resource.RLIMIT_FSIZE, (0, hard))
    yield
    for pid in workers:
        resource.prlimit(pid, resource.RLIMIT_FSIZE, (soft, hard))


@contextmanager
def lost_database(server, folder):
    """As when its volume is unmounted."""
    (folder / "data").rename(folder / "away")
    yield
    (folder / "away").rename(folder / "data")


@contextmanager
def stopped(cluster):
    cluster.stop()
    yield
    cluster.start()


@pytest.mark.parametrize("outage", [full_disk, lost_database])
def test_an_outage_is_told_honestly_and_ends_by_itself(server, students, tmp_path, outage):
    go_through(outage(server, tmp_path), server, students[0])


def test_so_is_one_of_postgresql(tmp_path):
    with running_postgres() as cluster:
        url = cluster.new_database()
        student = make_class(tmp_path, DATABASE_URL=url, **KEY)[0]
        with serving(tmp_path, DATABASE_URL=url, **KEY) as server:
            go_through(stopped(cluster), server, student)


def go_through(outage, server, student):
    assert student.save(server, "Before.")[0] == 200
    with outage:
        status, headers, body = student.save(server, "During.", 2)
        assert (status, headers["Retry-After"]) == (503, "15")
        assert "disk is full" in json.loads(body)["message"]
        assert student.hand_in(server)[0] == 503
        status, _, page = student.fetch(server, student.work + "?lang=uk", {"conclusions": "<b>Моє", **FORM})
        assert status == 503
        assert all(words in page.decode() for words in ("Не збережено", "бази даних", "&lt;b&gt;Моє"))

        for path in ("/", "/calc/", "/calc/worm-lab/?example"):
            assert student.fetch(server, path)[0] == 200
        assert student.fetch(server, "/calc/worm-lab/live", {"z1": 2})[0] == 200
        assert (
            json.loads(server.fetch("/api/v1/calc/worm-lab", json.dumps(FIVE).encode())[2])["values"]["m"]
            == 4
        )
    wait_until(lambda: server.fetch("/healthz")[0] == 200)
    assert b"Before." in student.fetch(server, student.work)[2]
    assert student.save(server, "After.", 3)[0] == student.hand_in(server)[0] == 200


def open_draft(browser, server, student, **options):
    context = browser.new_context(viewport=PHONE, **options)
    context.add_cookies([{"name": "sessionid", "value": student.session, "url": server.url}])
    page = context.new_page()
    page.goto(server.url + student.work)
    return page


def test_the_typing_outlasts_a_full_disk_with_and_without_javascript(browser, server, students, tmp_path):
    scripted = open_draft(browser, server, students[0])
    plain = open_draft(browser, server, students[1], java_script_enabled=False)
    with full_disk(server, tmp_path):
        scripted.fill("#id_z2", "41")
        expect(scripted.locator("[data-when=unavailable]")).to_be_visible()
        expect(scripted.locator("[data-when=saved]")).to_be_hidden()
        plain.fill("#id_z2", "43")
        plain.click("#save")
        expect(plain.locator("h1")).to_have_text("Not saved")
        expect(plain.locator("#typed")).to_contain_text("43")
    expect(scripted.locator("[data-when=saved]")).to_be_visible()
    plain.click("text=Send again")
    expect(plain.locator("main")).to_contain_text("The draft is saved")
    for student, typed in zip(students, (b'value="41"', b'value="43"'), strict=False):
        assert typed in student.fetch(server, student.work)[2]

    with lost_database(server, tmp_path):
        scripted.reload()
        expect(scripted.locator("html")).to_have_attribute("data-offline", "true")
        expect(scripted.locator("#id_z2")).to_have_value("41")
        with_no_copy = open_draft(browser, server, students[0])
        expect(with_no_copy.locator("h1")).to_have_text("The site is not available just now")
        assert_usable(with_no_copy)
    for page in (scripted, plain, with_no_copy):
        page.context.close()
