"""Protecting a draft's page that was opened before an upgrade, and still runs the earlier script.

That script makes an empty save just before it hands in, and copies a teammate's edits into its boxes
when it is too late to read them. Its form then looks up to date, so the session has to remember.
"""

from django.http import HttpRequest

from gearlab.classroom.submissions.draft_rows import DraftRow
from gearlab.classroom.submissions.stamps import by_teammates, last_revision_by

_UNREAD = "unread-edits"


def note_unread_edits(request: HttpRequest, row: DraftRow, student: int) -> None:
    if by_teammates(row.stamps, student, after=last_revision_by(row.stamps, student)):
        request.session[_UNREAD] = row.submission


def take_unread_edits(request: HttpRequest, work: int) -> bool:
    return request.session.get(_UNREAD) == work and bool(request.session.pop(_UNREAD))
