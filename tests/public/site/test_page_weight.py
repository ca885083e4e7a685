"""What a phone downloads on its first visit, from a real server."""

import gzip

import pytest

from tests.support.browser import PHONE
from tests.support.server import serving


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("site")) as running:
        yield running


@pytest.mark.parametrize("query", ["", "&example"])
def test_the_labs_first_load_is_100_kb_or_less(server, browser, query):
    with browser.new_context(viewport=PHONE) as context:
        page = context.new_page()
        page.goto(f"{server.url}/calc/worm-lab/?lang=uk{query}")
        page.evaluate("document.querySelectorAll('.group img').forEach((each) => (each.loading = 'eager'))")
        page.wait_for_load_state("networkidle")
        sizes = page.evaluate("performance.getEntries().map((each) => each.transferSize).filter(Boolean)")
        addresses = page.evaluate("performance.getEntries().map((each) => each.name)")
    print(f"{sum(sizes)} bytes in {len(sizes)} requests")
    assert len(sizes) > 15
    assert not [address for address in addresses if "bench" in address or "caliper" in address]
    assert sum(sizes) <= 100_000


def test_a_static_file_is_compressed_only_for_those_who_ask(server):
    plain = server.fetch("/static/css/site.css")[2]
    assert gzip.decompress(server.fetch("/static/css/site.css", **{"Accept-Encoding": "gzip"})[2]) == plain
    assert b"{" in plain


def test_the_benchs_first_load_is_600_kb_or_less(server, browser):
    """With the model and the caliper's shapes. This reducer's model is among the largest."""
    with browser.new_context(viewport=PHONE) as context:
        page = context.new_page()
        page.goto(f"{server.url}/bench/38/?lang=uk")
        page.wait_for_selector(".workbench .viewer[data-state=ready]", timeout=120_000)
        page.click(".stage-list [href='#measure']")
        page.wait_for_selector("#field-da1 .measure", state="attached", timeout=120_000)
        page.evaluate("document.querySelectorAll('.group img').forEach((each) => (each.loading = 'eager'))")
        page.wait_for_load_state("networkidle")
        sizes = page.evaluate("performance.getEntries().map((each) => each.transferSize).filter(Boolean)")
    print(f"{sum(sizes)} bytes in {len(sizes)} requests")
    assert max(sizes) > 100_000
    assert sum(sizes) <= 600_000
