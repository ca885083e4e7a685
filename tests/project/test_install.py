"""GearLab installed outside the checkout, into an environment that has only its declared dependencies."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.pdf import pdf_text
from tests.support.server import environment, serving
from tests.support.sheets import SHIFTED

ROOT = Path(__file__).parents[2]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a clone would have it, so with no compiled translations."""
    copy = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    author = ("-c", "user.name=Sample", "-c", "user.email=sample@example.org", "-c", "commit.gpgsign=false")
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Sample"]):
        run("git", *author, *arguments, cwd=copy)
    return copy


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "venv", folder)
    return folder / "bin"


def wheel(repository, folder):
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, repository)
    return next(folder.glob("*.whl"))


def git_url(repository, folder):
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_install_serves_and_reports(source, repository, programs, tmp_path):
    run(programs / "pip", "uninstall", "--yes", "gearlab")
    run(
        programs / "pip",
        "install",
        "--no-compile",
        "-c",
        ROOT / "constraints.txt",
        source(repository, tmp_path / "dist"),
    )

    (tmp_path / "pair.json").write_text(json.dumps(SHIFTED))
    arguments = ("report", "pair.json", "-o", "report.pdf", "--lang", "uk")
    run(programs / "gearlab", *arguments, cwd=tmp_path, env=environment(tmp_path / "data"))
    assert "Таблиця 2.1 — Параметри черв'ячної пари" in pdf_text((tmp_path / "report.pdf").read_bytes())

    with serving(tmp_path, [programs / "gearlab"]) as server:
        assert "Пара відповідає стандарту" in server.fetch("/calc/worm-lab/?example&lang=uk")[2].decode()
        for asset in ("css/site.css", "js/workspace.js", "pictures/da2.svg"):
            assert server.fetch(f"/static/{asset}")[2] == (ROOT / "static" / asset).read_bytes()
        assert server.fetch("/api/v1/report/worm-lab", json.dumps(SHIFTED).encode())[2].startswith(b"%PDF")
