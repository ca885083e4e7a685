"""The latest report of each team, as one ZIP. The stored PDFs are the only record of its progress."""

import io
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import Exists, OuterRef, QuerySet

from gearlab.classroom.courses.models import Assignment, Group
from gearlab.classroom.exports.names import file_stem
from gearlab.classroom.submissions.models import Author, StoredPdf, Version
from gearlab.classroom.submissions.reports import report_of, stored_pdf
from gearlab.runtime.load.capacity import release_database


@dataclass(frozen=True)
class Archive:
    """The ZIP of an assignment's reports, for one group or for all. `site` is the address in QR codes."""

    assignment: Assignment
    group: Group | None
    site: str

    @property
    def name(self) -> str:
        return f"{file_stem(self.group, self.assignment) or self.assignment.kind}.zip"

    def versions(self) -> QuerySet[Version]:
        """A team belongs to the group of each of its members."""
        authors = Author.objects.filter(assignment=self.assignment, enrolment__removed=False)
        if self.group:
            authors = authors.filter(enrolment__group=self.group)
        return Version.objects.latest_of_each().filter(submission__in=authors.values("submission"))

    def unmade(self) -> QuerySet[Version]:
        stored = StoredPdf.objects.filter(
            version=OuterRef("pk"),
            language=self.assignment.course.language,
            withheld=False,
            check_link__startswith=f"{self.site}/",
        )
        return self.versions().filter(~Exists(stored))

    def make_one(self) -> None:
        """Any one, so that two tabs share the work. Raises `ReportBusyError` or `PangoMissingError`."""
        if version := self.unmade().order_by("?").first():
            self._pdf(version)

    def stream(self) -> Iterator[bytes]:
        """The ZIP, holding one PDF at a time."""
        pipe = _Pipe()
        with zipfile.ZipFile(pipe, "w") as archive:
            for version in self._one_by_one():
                archive.writestr(self._entry(version), self._pdf(version), compresslevel=1)
                release_database()
                yield pipe.drain()
        yield pipe.drain()

    def _one_by_one(self) -> Iterator[Version]:
        """Each is fetched in its turn, because a cursor would stay open for as long as the download."""
        versions = Version.objects.select_related("submission__assignment__course", "frozen")
        for key in list(self.versions().order_by("pk").values_list("pk", flat=True)):
            yield versions.get(pk=key)

    def _pdf(self, version: Version) -> bytes:
        return stored_pdf(version, report_of(version, self.assignment.course.language, self.site))

    def _entry(self, version: Version) -> zipfile.ZipInfo:
        """The receipt tells namesakes apart."""
        team = version.submission.team
        groups = dict.fromkeys(member.group for member in team)
        name = f"{file_stem(*groups, *team)}_v{version.number}_{version}.pdf"
        moment = version.handed_in_at.astimezone(self.assignment.course.zone)
        entry = zipfile.ZipInfo(name, moment.timetuple()[:6])
        # Some unpackers cannot find the end of an uncompressed entry in a streamed ZIP.
        entry.compress_type = zipfile.ZIP_DEFLATED
        entry.external_attr = 0o644 << 16
        return entry


class _Pipe(io.RawIOBase):
    """A file that cannot seek, and keeps what is written only until it is drained."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, data: Any) -> int:
        self._pieces.append(bytes(data))
        return len(data)

    def drain(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)
