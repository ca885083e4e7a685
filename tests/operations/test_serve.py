import json
import sqlite3
import subprocess
from contextlib import closing
from urllib.parse import urlencode

from tests.support.server import GEARLAB, environment, serving
from tests.support.sheets import SHIFTED


def test_the_first_start_prepares_everything_and_a_second_keeps_it(tmp_path):
    with serving(tmp_path) as server:
        key = (tmp_path / "data/secret-key").read_text()
        assert f"GearLab is at {server.url}/" in server.log.read_text()
        assert b"DEBUG" not in server.fetch("/absent")[2]

        port = server.url.rpartition(":")[2]
        rival = subprocess.run(
            [*GEARLAB, "serve", "--port", port],
            env=environment(tmp_path / "data"),
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert rival.returncode == 1
        assert "another program is using it" in rival.stderr

    assert len(key) >= 50
    assert (tmp_path / "data/secret-key").read_text() == key
    assert (tmp_path / "data/secret-key").stat().st_mode & 0o077 == 0
    with closing(sqlite3.connect(tmp_path / "data/gearlab.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_without_pango_the_report_is_a_printable_page_that_says_why(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    with serving(tmp_path, PYTHONPATH=str(tmp_path)) as server:
        form = {"z1": 1, "z2": 32, "da1_1": 37.8, "da2_1": 100.8, "b2_1": 28, "action": "report"}
        status, _, page = server.fetch("/calc/worm-lab/?lang=uk", urlencode(form).encode())
        assert status == 200
        for words in ("немає бібліотеки Pango", "install", "Мета роботи", "86,94", "<svg"):
            assert words in page.decode()

        status, _, body = server.fetch("/api/v1/report/worm-lab", json.dumps(SHIFTED).encode())
        assert status == 503
        assert "Pango" in json.loads(body)["errors"][0]["message"]
