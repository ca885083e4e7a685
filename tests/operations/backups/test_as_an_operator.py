"""The real commands, each on a site of its own."""

import json
import resource
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import psycopg
import pytest

import gearlab.classroom.review.migrations
from tests.support.backups import FORMAT_1, MANIFEST, entries_of, rows_in, run
from tests.support.server import serving

# A release to come, which renames a column, rewrites its rows, and then alters the table again.
LATER_MIGRATION = """
from django.db import migrations, models

def shout(apps, editor):
    for comment in apps.get_model("review", "SavedComment").objects.all():
        comment.wording = comment.wording.upper()
        comment.save()

class Migration(migrations.Migration):
    dependencies = [("review", "{latest}")]
    operations = [
        migrations.RenameField("savedcomment", "text", "wording"),
        migrations.AddField("savedcomment", "uses", models.IntegerField(default=7)),
        migrations.RunPython(shout),
    ]
"""
MIGRATED = [
    ("GIVE THE OVERALL AND MOUNTING DIMENSIONS IN THE CONCLUSIONS.", 7),
    ("READ EACH SIZE THREE TIMES.", 7),
]
COMMENTS = "SELECT wording, uses FROM review_savedcomment ORDER BY id"


@pytest.fixture(scope="module")
def sample_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample") / "data"
    run(folder, "restore", FORMAT_1)
    return folder


@pytest.fixture
def site(sample_site, tmp_path):
    return shutil.copytree(sample_site, tmp_path / "site")


@pytest.fixture
def later_release(tmp_path):
    """The options that run a command as that release."""
    folder = shutil.copytree(gearlab.classroom.review.migrations.__path__[0], tmp_path / "later_migrations")
    latest = max(path.stem for path in folder.glob("0*.py"))
    (folder / "9999_later.py").write_text(LATER_MIGRATION.format(latest=latest))
    settings = "from gearlab.settings import *\nMIGRATION_MODULES = {'review': 'later_migrations'}"
    (tmp_path / "later_settings.py").write_text(settings)
    return "--settings", "later_settings", "--pythonpath", tmp_path


def query(site, statement):
    with closing(sqlite3.connect(site / "gearlab.sqlite3")) as database:
        return database.execute(statement).fetchall()


def dump(site):
    with closing(sqlite3.connect(site / "gearlab.sqlite3")) as database:
        return list(database.iterdump())


def disk_of(size):
    """No file can grow past this, which a program meets as it meets a full disk."""
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def test_a_site_moves_to_postgresql_and_back_through_pipes_unchanged(site, tmp_path, postgres_url):
    on_postgresql = {"variables": {"DATABASE_URL": postgres_url}}
    there = run(site, "backup", "-").stdout
    run(tmp_path / "node", "restore", "-", input=there, **on_postgresql)
    run(tmp_path / "node", "backup", tmp_path / "back.zip", **on_postgresql)
    run(tmp_path / "home", "restore", tmp_path / "back.zip")
    for table in json.loads(entries_of(tmp_path / "back.zip")[MANIFEST])["tables"]:
        everything = f"SELECT * FROM {table['name']} ORDER BY 1"
        assert query(tmp_path / "home", everything) == query(site, everything)
    with psycopg.connect(postgres_url) as database:
        added = "INSERT INTO review_savedcomment (text, instructor_id) VALUES ('', 1) RETURNING id"
        assert database.execute(added).fetchall() == [(3,)]


def test_an_earlier_schema_is_loaded_and_then_migrated(tmp_path, later_release, postgres_url):
    run(tmp_path / "site", "restore", FORMAT_1, *later_release)
    assert query(tmp_path / "site", COMMENTS) == MIGRATED
    run(tmp_path / "node", "restore", FORMAT_1, *later_release, variables={"DATABASE_URL": postgres_url})
    with psycopg.connect(postgres_url) as database:
        assert database.execute(COMMENTS).fetchall() == MIGRATED


def test_an_upgrade_backs_up_first_and_the_earlier_release_can_go_back_to_that(site, later_release):
    start = (site, "grades", "export", "demo", "-o", site / "grades.csv")
    # The released backup has a score that was given as one number, though its assignment has a rubric.
    [notice] = run(*start).stderr.decode().splitlines()
    assert notice.endswith("await a regrade.")
    folder = site / "backups"
    folder.mkdir()
    for name in ("before-upgrade-0001.zip", "before-upgrade-0002.zip", "before-upgrade-0003.zip", "mine.zip"):
        (folder / name).touch()

    failed = run(*start, *later_release, status=1, preexec_fn=disk_of(50_000))
    assert b"not upgraded, because it could not be backed up" in failed.stderr
    said = run(*start, *later_release).stderr.decode()
    *older, made, mine = sorted(folder.iterdir())
    assert [path.name[-8:] for path in (*older, mine)] == ["0002.zip", "0003.zip", "mine.zip"]
    assert str(made) in said
    assert query(site, COMMENTS) == MIGRATED

    run(site, "restore", made, "--overwrite")
    assert query(site, "SELECT text FROM review_savedcomment WHERE id = 2") == [
        ("Read each size three times.",)
    ]


def test_a_full_disk_spoils_neither_the_site_nor_the_last_backup(site, tmp_path):
    before = dump(site)
    failed = run(site, "restore", FORMAT_1, "--overwrite", status=1, preexec_fn=disk_of(600_000))
    assert b"nothing was changed: disk I/O error" in failed.stderr
    assert dump(site) == before
    last = Path(shutil.copy(FORMAT_1, tmp_path))
    assert b"cannot be written" in run(site, "backup", last, status=2, preexec_fn=disk_of(50_000)).stderr
    assert last.read_bytes() == FORMAT_1.read_bytes()
    assert set(tmp_path.iterdir()) == {site, last}


def test_a_broken_database_file_is_explained_and_left_alone(site):
    (site / "gearlab.sqlite3").write_bytes(b"rubbish" * 1000)
    assert b"database is damaged" in run(site, "restore", FORMAT_1, "--overwrite", status=1).stderr
    assert (site / "gearlab.sqlite3").read_bytes() == b"rubbish" * 1000


def test_a_site_that_is_serving_shows_the_restored_data_at_once(tmp_path):
    check = f"/check/{rows_in(FORMAT_1, 'submissions_version')[0]['seal']}"
    with serving(tmp_path) as server:
        assert server.fetch(check)[0] == 404
        run(tmp_path / "data", "restore", FORMAT_1)
        assert server.fetch(check)[0] == 200
