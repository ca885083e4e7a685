"""A handed-in version as a report, and its stored PDFs."""

from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import formats, translation
from django.utils.translation import gettext

from gearlab.classroom.submissions.models import FrozenSheet, StoredPdf, Version
from gearlab.output.reports.delivery import report_pdf
from gearlab.output.reports.document import Heading, Report
from gearlab.output.reports.rendering import made_once

# A lab's server may be reached by its name, by its number and as localhost.
_ADDRESSES_KEPT = 3


def report_of(version: Version, language: str, site: str, *, withheld: bool = False) -> Report:
    """The version's report. `site` is the address that the QR code of the title page leads to."""
    moment = version.handed_in_at.astimezone(version.submission.assignment.course.zone)
    with translation.override(language):
        stamp = _stamp(version)
    link = site + reverse("exports:check", args=[version.seal])
    sheet = version.sheet(withheld=withheld)
    return Report(
        sheet,
        language,
        stamp=stamp,
        check_link=link,
        dated=moment.date(),
        heading=Heading(**version.heading),
        withdrawn=bool(version.withdrawn_at),
    )


def _stamp(version: Version) -> str:
    def shown(moment: datetime) -> str:
        return formats.date_format(moment.astimezone(version.submission.assignment.course.zone), "j E Y, H:i")

    facts = {"number": version.number, "time": shown(version.handed_in_at), "receipt": version}
    stamp = gettext("Version %(number)d, handed in on %(time)s. Receipt %(receipt)s") % facts
    if not version.withdrawn_at:
        return stamp
    warning = gettext("WITHDRAWN on %(time)s: this version does not count as handed in.")
    return f"{warning % {'time': shown(version.withdrawn_at)}} {stamp}"


def stored_pdf(version: Version, report: Report, *, withheld: bool = False) -> bytes:
    """The report's PDF, rendered and stored now if it is missing. Call it outside any transaction."""

    def find() -> bytes | None:
        stored = stored_pdfs(version, report, withheld=withheld).first()
        return bytes(stored.content) if stored else None

    def make() -> bytes:
        store_pdf(version, report, content := report_pdf(report), withheld=withheld)
        return content

    return made_once(pdf_name(report, withheld=withheld), find, make)


def pdf_name(report: Report, *, withheld: bool) -> str:
    """A name that is the same in every process, and that no other PDF has."""
    return f"{report.check_link} {report.language} {withheld}"


def stored_pdfs(version: Version, report: Report, *, withheld: bool) -> QuerySet[StoredPdf]:
    """None or one. A PDF is stored under the link that it prints, since a site may have several addresses."""
    return version.pdfs.filter(language=report.language, withheld=withheld, check_link=report.check_link)


@transaction.atomic
def store_pdf(version: Version, report: Report, content: bytes, *, withheld: bool) -> None:
    """Stores nothing if the version, or a name in it, was erased or withdrawn during the rendering."""
    if not _lock_unchanged(version):
        return
    which = {"language": report.language, "withheld": withheld}
    version.pdfs.get_or_create(**which, check_link=report.check_link, defaults={"content": content})
    newest_first = version.pdfs.filter(**which).order_by("-pk").values_list("pk", flat=True)
    version.pdfs.filter(pk__in=list(newest_first[_ADDRESSES_KEPT:])).delete()


def _lock_unchanged(version: Version) -> bool:
    """Locks the version against erasure and withdrawal, and tells whether it is still as it was read."""
    locked = FrozenSheet.objects.select_for_update().filter(pk=version.pk)
    now = locked.values_list("data", "withheld_data", "version__withdrawn_at").first()
    return now == (version.frozen.data, version.frozen.withheld_data, version.withdrawn_at)
