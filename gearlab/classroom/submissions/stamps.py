"""A draft's stamps: for each box, the record of the edit that last wrote it."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

Stamps = Mapping[str, Sequence[Any]]

# Changes that are in no box have a stamp too, under a name that no box can have.
PHOTOS = ":photos"
TRY = ":try"
WITHDRAWAL = ":withdrawal"


class Stamp(NamedTuple):
    """The revision that an edit made, its place in its run, and its writer's account, or 0 if unknown."""

    revision: int = 0
    run: str = ""
    place: int = 0
    writer: int = 0


def stamp_of(stamps: Stamps, name: str) -> Stamp:
    return Stamp(*stamps.get(name, ()))


def by_teammates(stamps: Stamps, student: int, *, after: int = 0) -> dict[str, int]:
    """What someone else wrote last, later than the revision `after`, each with that person's account."""
    read = {name: Stamp(*stored) for name, stored in stamps.items()}
    return {
        name: stamp.writer
        for name, stamp in read.items()
        if stamp.writer not in (0, student) and stamp.revision > after
    }


def last_revision_by(stamps: Stamps, student: int) -> int:
    read = (Stamp(*stored) for stored in stamps.values())
    return max((stamp.revision for stamp in read if stamp.writer == student), default=0)
