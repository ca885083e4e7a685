"""Every column that points at an account or an enrolment must be known to merging, export and erasure.

A new one fails here. Handle it in all three, test that, and then give it a row.
"""

import pytest
from django.db import models

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Enrolment
from gearlab.classroom.merging.moving import REPOINTED
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.privacy.record import record_of
from tests.support.classroom import make_work, student_of

MOVED = "listed in REPOINTED"
INSTRUCTORS = "only instructors have it, and they are never merged"
CASCADE, CLEARED = "deleted with the person", "cleared with the person"
BY_ERASURE = "protected: the erasure deletes or reassigns it first"
ON_DELETE = {CASCADE: models.CASCADE, CLEARED: models.SET_NULL, BY_ERASURE: models.PROTECT}

# The column: what a merge does with it, where the export has it, and how it is erased.
HANDLED = {
    "courses.Course_instructors.user": (INSTRUCTORS, "courses_taught", CASCADE),
    "courses.Deadline.enrolment": (MOVED, "enrolments.extensions", CASCADE),
    "courses.Enrolment.student": ("each becomes the kept account's", "enrolments", CASCADE),
    "merging.Merge.by": (INSTRUCTORS, "merges_made", CLEARED),
    "merging.Merge.enrolment": (MOVED, "enrolments.merged_accounts", CASCADE),
    "merging.Namesakes.first": (MOVED, "enrolments.namesakes", CASCADE),
    "merging.Namesakes.second": (MOVED, "enrolments.namesakes", CASCADE),
    "people.Consent.enrolment": ("made again", "enrolments.joined_by_code", CASCADE),
    "people.OneTimeCode.enrolment": ("moved if the decider may reset", "one_time_codes", CASCADE),
    "people.OneTimeCode.issued_by": (INSTRUCTORS, "one_time_codes_made", CASCADE),
    "people.OneTimeCode.user": ("moved if the decider may reset", "one_time_codes", CASCADE),
    "review.SavedComment.instructor": (INSTRUCTORS, "saved_comments", CASCADE),
    "scores.Defence.enrolment": (MOVED, "enrolments.defences", CASCADE),
    "scores.Defence.instructor": (INSTRUCTORS, "defences_scored", BY_ERASURE),
    "submissions.Author.enrolment": (MOVED, "work", BY_ERASURE),
    "submissions.FormerAuthor.enrolment": (MOVED, "former_versions", CASCADE),
    "submissions.Review.instructor": (INSTRUCTORS, "decisions_made", BY_ERASURE),
    "submissions.Version.handed_in_by": ("reassigned course by course", "work", BY_ERASURE),
    "teams.SetAside.enrolment": (MOVED, "work.set_aside", CASCADE),
}

RELATIONS = {
    f"{each.related_model._meta.label}.{each.field.name}": each
    for model in (User, Enrolment)
    for each in model._meta.get_fields(include_hidden=True)
    if each.auto_created and not each.concrete and not each.many_to_many
}


def test_every_relation_is_handled():
    assert sorted(RELATIONS) == sorted(HANDLED)


def test_merging_moves_what_it_is_said_to():
    moved = {f"{model._meta.label}.{column}" for model, column in REPOINTED}
    assert moved == {name for name, (merging, _, _) in HANDLED.items() if merging == MOVED}


@pytest.mark.parametrize("name", HANDLED)
def test_erasure_deletes_as_it_is_said_to(name):
    assert RELATIONS[name].on_delete is ON_DELETE[HANDLED[name][2]]


def test_the_export_has_every_part_that_it_is_said_to(db):
    record = record_of(Holdings(student_of(make_work())))
    for _, place, _ in HANDLED.values():
        outer, _, inner = place.partition(".")
        assert outer in record
        assert not inner or inner in record[outer][0]
