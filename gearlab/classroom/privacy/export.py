"""One person's data as a ZIP: the record, and a folder of reports and photos for each piece of work."""

import json
import zipfile
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Exists, OuterRef, Q

from gearlab.classroom.photos.models import Photo
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.privacy.record import record_of
from gearlab.classroom.submissions.models import Version
from gearlab.classroom.submissions.reports import report_of, stored_pdf
from gearlab.output.reports.pdf import PangoMissingError


def write_export(file: IO[bytes], holdings: Holdings, site: str) -> None:
    """Write the ZIP. `site` is the address in the reports' QR codes. Raises `ReportBusyError`."""
    record = json.dumps(record_of(holdings), cls=DjangoJSONEncoder, ensure_ascii=False, indent=2)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("person.json", record)
        for name, content in _files(holdings, site):
            archive.writestr(name, content)


def _files(holdings: Holdings, site: str) -> Iterator[tuple[str, bytes]]:
    former = holdings.former_versions()
    for version in Version.objects.filter(Q(submission__in=holdings.work()) | Q(pk__in=former)):
        language = version.submission.assignment.course.language
        report = report_of(version, language, site, withheld=version.withheld)
        # A site that cannot make PDFs still gives the rest, and the record has each version's figures.
        with suppress(PangoMissingError):
            pdf = stored_pdf(version, report, withheld=version.withheld)
            yield f"work-{version.submission_id}/version-{version.number}.pdf", pdf
    handed_in = former.filter(submission=OuterRef("submission"), number=OuterRef("first_version"))
    photos = Photo.objects.filter(Q(submission__in=holdings.work()) | Exists(handed_in))
    counts: Counter[int] = Counter()
    for work, content in photos.values_list("submission", "content").iterator(1):
        counts[work] += 1
        yield f"work-{work}/photo-{counts[work]}.jpg", bytes(content)
