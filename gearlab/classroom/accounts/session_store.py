"""The store of sessions: Django's own, in the database, but a session ends at a fixed time."""

from datetime import datetime, timedelta
from typing import Any

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone


class SessionStore(db.SessionStore):
    """A session whose end is set at sign-in. Django would move the end on at every write.

    Keep the class's name: it is part of the salt that stored sessions are signed with.
    """

    _stored_end: datetime | None = None

    def set_expiry(self, value: datetime | timedelta | int | None) -> None:
        """Start the session's time again. Only signing in does this."""
        super().set_expiry(value)
        self._stored_end = None

    def get_expiry_date(self, **kwargs: Any) -> datetime:
        end = super().get_expiry_date(**kwargs)
        return min(end, self._stored_end or end)

    def create(self) -> None:
        """A site may run for years with nobody to clear the old ones."""
        self.clear_expired()
        super().create()

    def _get_session_from_db(self) -> Session | None:
        # Not `first()`: every save comes here, and its ordering would add a third to the time.
        session = next(iter(Session.objects.filter(pk=self.session_key or "")), None)
        if session and session.expire_date > timezone.now():
            self._stored_end = session.expire_date
            return session
        self._session_key = None
        return None
