"""Adding and removing photos. Each change locks the submission's row, as handing in does.

`writer` is the account of whoever makes the change, for teammates' pages to name.
"""

from hashlib import sha256
from typing import IO

from django.db import transaction
from django.utils.translation import gettext

from gearlab.classroom.photos.models import Photo
from gearlab.classroom.photos.pictures import PhotoRefusedError, prepare
from gearlab.classroom.submissions.drafts import ClosedError, lock_open, next_attempt, note_change
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.stamps import PHOTOS
from gearlab.runtime.load.capacity import release_database

MOST_PHOTOS = 8


def attach(submission: Submission, file: IO[bytes], *, writer: int = 0) -> None:
    """Add a photo to the draft. Raises `PhotoRefusedError`, or `ClosedError` if the work is handed in."""
    if not submission.editable:
        raise ClosedError
    attempt, attached = next_attempt(submission), Photo.objects.in_draft(submission)
    _check_room(submission)
    release_database()
    picture = prepare(file)  # slow, so before the lock
    digest = sha256(picture.content).hexdigest()
    with transaction.atomic():
        lock_open(submission, attempt)
        if not attached.filter(digest=digest).exists():
            _check_room(submission)
            submission.photos.create(first_version=attempt, digest=digest, **picture._asdict())
            note_change(submission, PHOTOS, writer)


@transaction.atomic
def detach(submission: Submission, photo_id: int, *, writer: int = 0) -> None:
    """Remove a photo from the draft. Versions keep it. Raises `ClosedError` if the work is handed in."""
    attempt = next_attempt(submission)
    lock_open(submission, attempt)
    photo = Photo.objects.in_draft(submission).filter(pk=photo_id)
    photo.filter(first_version=attempt).delete()
    photo.update(last_version=attempt - 1)
    note_change(submission, PHOTOS, writer)


def _check_room(submission: Submission) -> None:
    if Photo.objects.in_draft(submission).count() >= MOST_PHOTOS:
        message = gettext("A work can have at most %(limit)d photos. Remove one first.")
        raise PhotoRefusedError(message % {"limit": MOST_PHOTOS})
