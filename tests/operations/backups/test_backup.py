import hashlib
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.conf import settings
from django.core.management import CommandError
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from gearlab.operations.backups import snapshot
from tests.support.backups import MANIFEST, all_rows, call, entries_of, rows_in
from tests.support.classroom import client_of, hand_in, make_work, student_of


def test_the_archive_is_as_the_manual_describes_it(backup):
    entries = entries_of(backup)
    manifest = json.loads(entries[MANIFEST])
    assert manifest["format"] == 1
    assert ["accounts", "0001_initial"] in manifest["migrations"]
    counts = {table["name"]: table["rows"] for table in manifest["tables"]}
    assert counts == {name: len(rows) for name, rows in all_rows().items()}
    for table in manifest["tables"]:
        assert hashlib.sha256(entries[f"tables/{table['name']}.jsonl"]).hexdigest() == table["sha256"]
    assert rows_in(backup, "submissions_review")[0]["score"] == "87.10"
    assert rows_in(backup, "submissions_version")[0]["handed_in_at"] == "2026-10-25T00:59:59.999999+00:00"
    assert rows_in(backup, "submissions_storedpdf")[0]["content"].startswith("AAECAwQF")
    assert backup.stat().st_mode & 0o777 == 0o600


def test_it_holds_neither_the_secret_key_nor_a_session(work, tmp_path):
    session = client_of(student_of(work)).session.session_key
    call("backup", tmp_path / "out.zip")
    content = b"".join(entries_of(tmp_path / "out.zip").values()).decode()
    assert session not in content
    assert settings.SECRET_KEY not in content


def test_a_hand_in_during_a_backup_is_not_held_up_and_is_left_out_whole(work, tmp_path, monkeypatch):
    def hand_in_another():
        hand_in(make_work(work.assignment, "meanwhile"))
        connection.close()

    def write_table(archive, model, original=snapshot._write_table):
        if model._meta.db_table == "courses_course":
            with ThreadPoolExecutor() as pool:
                pool.submit(hand_in_another).result()
        return original(archive, model)

    before = all_rows()
    monkeypatch.setattr(snapshot, "_write_table", write_table)
    call("backup", tmp_path / "out.zip")
    assert len(all_rows()["submissions_version"]) == 2
    for table, rows in before.items():
        assert len(rows_in(tmp_path / "out.zip", table)) == len(rows)


def test_it_replaces_a_backup_or_an_empty_file_and_follows_a_link(backup, work, tmp_path):
    make_work(work.assignment, "newcomer")
    (tmp_path / "empty").touch()
    (tmp_path / "link").symlink_to(backup)
    for name in ("empty", "link"):
        call("backup", tmp_path / name)
    assert {rows_in(path, "accounts_user")[-1]["login"] for path in tmp_path.iterdir()} == {"newcomer"}
    assert (tmp_path / "link").is_symlink()


@pytest.mark.parametrize(
    ("name", "cause"),
    [("thesis.docx", "is not a backup"), (".", "is not a backup"), ("nowhere/out.zip", "no such file")],
)
def test_it_replaces_nothing_else(transactional_db, tmp_path, name, cause):
    (tmp_path / "thesis.docx").write_text("years of work")
    with pytest.raises(CommandError, match=cause) as refusal:
        call("backup", tmp_path / name)
    assert refusal.value.returncode == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["years of work"]


def test_an_empty_site_is_pointed_out_and_replaces_no_real_backup(backup, tmp_path):
    call("flush", "--no-input")
    assert "The site is empty" in call("backup", tmp_path / "new.zip")
    with pytest.raises(CommandError, match="This site is empty"):
        call("backup", backup)
    assert rows_in(backup, "submissions_version")


def test_a_later_releases_database_is_refused_and_the_old_backup_stays(backup, tmp_path):
    content, recorder = backup.read_bytes(), MigrationRecorder(connection)
    recorder.record_applied("courses", "9999_later")
    try:
        with pytest.raises(CommandError, match=r"later release.*courses\.9999_later"):
            call("backup", backup)
    finally:
        recorder.record_unapplied("courses", "9999_later")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [content]
