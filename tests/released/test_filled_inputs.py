"""Versions from release 0.1 learn which of their parts are empty."""

from gearlab.classroom.photos.models import Photo
from gearlab.classroom.submissions.models import Version
from gearlab.classroom.submissions.required import empty_in_version, missing_in_version
from tests.released.test_stored_data import BACKUP
from tests.support.backups import call


def test_released_versions_know_their_empty_parts_and_miss_none(transactional_db):
    call("restore", BACKUP)
    seen = set()
    for version in Version.objects.all():
        assignment = version.submission.assignment
        empty = {part.key for part in empty_in_version(assignment, version)}
        assert ("conclusions" in empty) == (not version.sheet().inputs.get("conclusions"))
        assert ("photos" in empty) == (not Photo.objects.in_version(version).exists())
        assert missing_in_version(assignment, version) == []
        seen |= {(key, key in empty) for key in ("conclusions", "photos")}
    assert seen >= {("conclusions", False), ("photos", False), ("photos", True)}
