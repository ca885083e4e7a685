"""Arithmetic on deadlines. They are stored in UTC, but moved by the clock of the course's time zone."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from django.utils import timezone

# A deadline of 23:59 lasts while the clock shows 23:59.
_LAST_MINUTE = timedelta(minutes=1)


def has_passed(deadline: datetime | None, moment: datetime) -> bool:
    return deadline is not None and moment >= deadline + _LAST_MINUTE


def days_past(deadline: datetime | None, moment: datetime, zone: ZoneInfo) -> int:
    """The days begun since the deadline. Each ends at the deadline's time on the local clock."""
    if deadline is None or not has_passed(deadline, moment):
        return 0
    return max(0, (on_the_wall(moment, zone) - on_the_wall(deadline, zone) - _LAST_MINUTE).days) + 1


def on_the_wall(moment: datetime, zone: ZoneInfo) -> datetime:
    return timezone.make_naive(moment, zone)


def moments_showing(wall: datetime, zone: ZoneInfo) -> set[datetime]:
    """The moments that a local time can mean: one, or two in an hour that the clocks skip or repeat."""
    return {wall.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}


def days_later(moment: datetime, days: int, zone: ZoneInfo) -> datetime:
    """The same time of day, whether or not the clocks change in between."""
    return max(moments_showing(on_the_wall(moment, zone) + timedelta(days=days), zone))


def in_new_zone(moment: datetime, old: ZoneInfo, new: ZoneInfo) -> datetime:
    """The deadline after a change of time zone, at the same local time.

    One that has passed in either zone does not move, since that would change who is late.
    """
    moved = max(moments_showing(on_the_wall(moment, old), new))
    return moved if min(moment, moved) > timezone.now() else moment
