"""Finding the rows of a list that repeat an earlier one."""

from dataclasses import replace

from django.utils.translation import gettext

from gearlab.classroom.rosters.likeness import Index, Person
from gearlab.classroom.rosters.roster import Entry, Status


class Repeats:
    """The students read so far, on all the sheets."""

    def __init__(self) -> None:
        self._by_name: Index[tuple[object, str]] = Index()
        self._by_email: dict[str, tuple[Person, str]] = {}

    def checked(self, entry: Entry, table: object, where: str) -> Entry:
        """The entry, marked if it repeats a student. `where` names its row, for those that repeat it."""
        if entry.status not in (Status.SURE, Status.DOUBTFUL):
            return entry
        person = Person.of(entry.student)
        status, reason = self._by_its_email(person) or self._by_its_name(person, table) or (None, "")
        if status and not (status is Status.DOUBTFUL and entry.reason):
            return replace(entry, status=status, reason=reason)
        if entry.status is Status.SURE:
            self._by_name.add(person, (table, where))
        if person.email:
            self._by_email[person.email] = person, where
        return entry

    def _by_its_email(self, person: Person) -> tuple[Status, str] | None:
        if person.email not in self._by_email:
            return None
        earlier, where = self._by_email[person.email]
        if not person.has_name_of(earlier):
            return Status.FAULTY, gettext("%(row)s gives this email to another student.") % {"row": where}
        if person.other_group(earlier):
            return Status.FAULTY, gettext("%(row)s puts this student in another group.") % {"row": where}
        return Status.LEFT_OUT, gettext("%(row)s has the same student.") % {"row": where}

    def _by_its_name(self, person: Person, table: object) -> tuple[Status, str] | None:
        for earlier, (its_table, where) in self._by_name.named_as(person):
            has_patronymics = person.patronymic and earlier.patronymic
            if person.other_email(earlier) or (person.other_group(earlier) and not has_patronymics):
                continue
            adds_nothing = (
                not person.email
                and person.group in ("", earlier.group)
                and len(person.patronymic) <= len(earlier.patronymic)
            )
            if its_table is not table and adds_nothing:
                return Status.LEFT_OUT, gettext("%(row)s has the same student.") % {"row": where}
            reason = gettext("%(row)s has the same name. Tick this row only if it is another person.")
            return Status.DOUBTFUL, reason % {"row": where}
        return None
