"""What the queue's page shows: the counts by state, and a row for each entry."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from django.db.models import Count
from django.utils.translation import gettext

from gearlab.classroom.courses.models import Assignment, Enrolment
from gearlab.classroom.review.answers import OwnValue, own_values
from gearlab.classroom.review.duplicates import DuplicateCount, coincidences
from gearlab.classroom.review.queue import QueueEntry
from gearlab.classroom.review.selection import UNSTARTED, Selection
from gearlab.classroom.scores.changes import work_change
from gearlab.classroom.submissions.checks import Checks, checks_of
from gearlab.classroom.submissions.models import State, Submission, Version
from gearlab.classroom.submissions.overrides import prefetch_overrides


class StateCount(NamedTuple):
    """The number of teams in one state."""

    label: str
    number: int
    selection: Selection


class QueueRow(NamedTuple):
    """One row of the queue: a team and its latest version, or a student who has not started."""

    team: list[Enrolment]
    submission: Submission | None = None
    version: Version | None = None
    coincidence: DuplicateCount | None = None

    @property
    def groups(self) -> list[str]:
        return list(dict.fromkeys(each.group.name for each in self.team if each.group))

    @property
    def checks(self) -> Checks | None:
        return checks_of(self.version) if self.version else None

    @property
    def own_values(self) -> list[OwnValue]:
        return own_values(self.version) if self.version else []

    @property
    def awaits_regrade(self) -> bool:
        return self.submission is not None and work_change(self.submission) is not None


def state_counts(
    selection: Selection, assignments: Sequence[Assignment]
) -> list[tuple[Selection, list[StateCount]]]:
    """For each assignment, the group's teams in each state, and its students who have not started."""
    counts: defaultdict[int, Counter[str]] = defaultdict(Counter)
    rows = selection.authors.values_list("assignment", "submission__state")
    for key, state, teams, students in rows.annotate(Count("submission", distinct=True), Count("pk")):
        counts[key].update({state: teams, UNSTARTED: -students})
    enrolled = selection.enrolments.count()
    order = (State.SUBMITTED, State.RETURNED, State.ACCEPTED, State.DRAFT)
    labels = {state.value: str(state.label) for state in order} | {UNSTARTED: gettext("Not started")}
    labels[State.SUBMITTED] = gettext("Awaiting review")
    result = []
    for assignment in assignments:
        whole, count = replace(selection, assignment=assignment, state="", search=""), counts[assignment.pk]
        count[UNSTARTED] += enrolled
        by_state = [StateCount(labels[each], count[each], whole.in_state(each)) for each in labels]
        result.append((whole, by_state))
    return result


def queue_rows(selection: Selection, entries: Sequence[QueueEntry]) -> list[QueueRow]:
    started = selection.assignment.submissions.filter(pk__in=[entry.work for entry in entries])
    works = {work.pk: work for work in started.for_marking()}
    versions = [work.latest for work in works.values() if work.latest]
    prefetch_overrides(versions)
    students = selection.enrolments.select_related("student", "group")
    enrolments = students.in_bulk([entry.enrolment for entry in entries])
    same = coincidences(selection.assignment, versions)
    shown = []
    for entry in entries:
        if work := works.get(entry.work or 0):
            shown.append(QueueRow(work.team, work, work.latest, same.get(work.pk)))
        elif entry.enrolment in enrolments:
            shown.append(QueueRow([enrolments[entry.enrolment]]))
    return shown
