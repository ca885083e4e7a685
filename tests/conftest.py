import os
import shutil

import pytest
from django.utils import translation
from hypothesis import settings
from playwright.sync_api import sync_playwright

from gearlab.public.calculators.access import ClosedKinds
from tests.support.browser import PHONE
from tests.support.postgres import running_postgres

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

_QUIET_CHROMIUM = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
# To a browser, loopback is as safe as HTTPS. Under this name it is a machine on a lab's network.
_LAB_NETWORK = ["--host-resolver-rules=MAP lab.test 127.0.0.1", "--no-proxy-server"]
_DATABASE_FIXTURES = {"db", "transactional_db", "live_server"}


def pytest_configure(config):
    config.addinivalue_line("markers", "database: run on PostgreSQL as well as on SQLite")
    config.addinivalue_line("markers", "one_database: slow, and the same whichever database it has")


def pytest_itemcollected(item):
    """Browser tests are slow and about the page, so one of them is run twice only if it has the mark."""
    is_slow = "browser" in item.fixturenames or item.get_closest_marker("one_database")
    if _uses_database(item) and not is_slow:
        item.add_marker("database")


def _uses_database(item):
    return item.get_closest_marker("django_db") or _DATABASE_FIXTURES & set(item.fixturenames)


@pytest.fixture(autouse=True)
def _english():
    """A request leaves its language active, which must not reach the next test."""
    with translation.override("en"):
        yield


@pytest.fixture(autouse=True)
def _closed_calculators(request, monkeypatch):
    """A test does not inherit what an earlier one closed. Without a database there is no course to ask."""
    closed = ClosedKinds() if _uses_database(request.node) else frozenset()
    monkeypatch.setattr("gearlab.public.calculators.access.CLOSED_KINDS", closed)


@pytest.fixture(scope="session")
def postgres():
    """A cluster that tests share. A test that stops one starts its own."""
    with running_postgres() as cluster:
        yield cluster


@pytest.fixture
def postgres_url(postgres):
    """The DATABASE_URL of an empty database."""
    return postgres.new_database()


@pytest.fixture(autouse=True)
def queued_ahead(monkeypatch):
    """The tasks that would render PDFs ahead. In their own thread they would outlive the test's database."""
    tasks = []
    monkeypatch.setattr("gearlab.output.reports.rendering.BACKGROUND.add", tasks.append)
    return tasks


def _chromium():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.fail("Chromium is not on PATH. Install it, or name it in the CHROMIUM variable.")
    return path


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=_chromium(), args=_QUIET_CHROMIUM + _LAB_NETWORK)


@pytest.fixture
def page_without_webgl(browser, live_server):
    """A phone-sized page in a Chromium whose 3D graphics are turned off."""
    args = [*_QUIET_CHROMIUM, "--disable-3d-apis"]
    with browser.browser_type.launch(executable_path=_chromium(), args=args) as plain:
        page = plain.new_page(viewport=PHONE, base_url=live_server.url)
        page.set_default_timeout(90_000)
        yield page


@pytest.fixture
def new_page(browser, live_server):
    """Opens a phone-sized page with its own cookies. A script error or CSP breach fails the test."""
    contexts, faults = [], []

    def open_page(**options):
        context = browser.new_context(**{"viewport": PHONE, "base_url": live_server.url, **options})
        context.set_default_timeout(90_000)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on(
            "console", lambda line: "Content Security Policy" in line.text and faults.append(line.text)
        )
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
