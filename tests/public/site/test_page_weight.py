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
    print(f"{sum(sizes)} bytes in {len(sizes)} requests")
    assert len(sizes) > 15
    assert sum(sizes) <= 100_000


def test_a_static_file_is_compressed_only_for_those_who_ask(server):
    plain = server.fetch("/static/css/site.css")[2]
    assert gzip.decompress(server.fetch("/static/css/site.css", **{"Accept-Encoding": "gzip"})[2]) == plain
    assert b"{" in plain
