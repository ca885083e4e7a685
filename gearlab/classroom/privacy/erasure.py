"""Erasing one person: what was theirs alone is deleted, and what others need stays without their name."""

import secrets

from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.db import transaction
from django.db.models import Model, Q, QuerySet
from django.http import Http404

from gearlab.classroom.accounts.models import Invitation, User
from gearlab.classroom.assignments.student_view import discard, student_views_of
from gearlab.classroom.courses.models import Assignment, Course
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.privacy.mentions import mentions
from gearlab.classroom.privacy.names import Names
from gearlab.classroom.privacy.redaction import BLANK, Redactor
from gearlab.classroom.review.models import SavedComment
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.models import Author, Review, Submission, Version

_Notes = tuple[tuple[type[Model], str], ...]

_NOTES: _Notes = ((Invitation, "note"), (SavedComment, "text"), (Defence, "regrade_note"))
_NOTES_ON_INSTRUCTORS: _Notes = (
    (Course, "title"),
    (Course, "institution"),
    (Assignment, "title"),
    (Assignment, "instructions"),
    (Version, "heading"),
)


def erase(person: User, administrator: User) -> None:
    """Erase the person. `administrator` must be someone else, so a site never loses its last one."""
    holdings = Holdings(person)
    # The long search is made before the transaction, which on SQLite holds up everyone's saves.
    others_work = _work_within_reach(holdings).exclude(pk__in=holdings.work_taken_part_in())
    named_in = {mention.work for mention in mentions(Names(holdings), others_work)}
    with transaction.atomic():
        _lock(holdings, administrator)
        discard(student_views_of(person))
        names = Names(holdings)
        _delete_own_work(holdings)
        works = Submission.objects.filter(Q(pk__in=named_in) | Q(pk__in=holdings.work_taken_part_in()))
        _lock_rows(works)
        for mention in mentions(names, works):
            mention.remove()
        _redact_notes(names.anywhere(), _NOTES + _NOTES_ON_INSTRUCTORS if person.teaches else _NOTES)
        _clear_sessions(person, names.anywhere())
        administrator.courses_taught.add(*holdings.courses_taught_alone())
        _delete_account(holdings)


def _work_within_reach(holdings: Holdings) -> QuerySet[Submission]:
    """The submissions that may name the person.

    For an instructor that is all of them: after leaving a course, only their name on its title pages ties
    them to it.
    """
    if holdings.person.teaches:
        return Submission.objects.all()
    return Submission.objects.filter(assignment__course__in=holdings.enrolments().values("course"))


def _lock(holdings: Holdings, administrator: User) -> None:
    """Lock the person's rows, so that no team changes meanwhile. The order is that of a change of teams."""
    if _lock_rows(User.objects.filter(pk__in=[holdings.person.pk, administrator.pk])) != 2:
        raise Http404
    _lock_rows(Assignment.objects.filter(course__in=holdings.enrolments().values("course")))
    _lock_rows(holdings.enrolments())
    _lock_rows(holdings.work())


def _lock_rows(rows: QuerySet[Model]) -> int:
    return len(rows.select_for_update(no_key=True).order_by("pk").values_list("pk"))


def _delete_own_work(holdings: Holdings) -> None:
    Review.objects.filter(version__in=holdings.own_versions()).delete()
    holdings.own_versions().delete()
    holdings.own_work().delete()


def _redact_notes(redact: Redactor, notes: _Notes) -> None:
    for model, column in notes:
        for pk, text in model._base_manager.values_list("pk", column):
            if (redacted := redact(text)) != text:
                model._base_manager.filter(pk=pk).update(**{column: redacted})


def _clear_sessions(person: User, redact: Redactor) -> None:
    """Delete the person's sessions, and redact the others.

    An instructor's session may hold a name in its offer to undo a decision.
    """
    store = SessionStore()
    for key, encoded in Session.objects.values_list("pk", "session_data"):
        held, session = store.decode(encoded), Session.objects.filter(pk=key)
        if held.get(SESSION_KEY) == str(person.pk):
            session.delete()
        elif (redacted := redact(held)) != held:
            session.update(session_data=store.encode(redacted))


def _delete_account(holdings: Holdings) -> None:
    Author.objects.filter(enrolment__student=holdings.person).delete()
    holdings.wrong_passwords().delete()
    if holdings.hand_ins().exists() or holdings.decisions().exists() or holdings.defences_scored().exists():
        nobody = _placeholder_user()
        holdings.hand_ins().update(handed_in_by=nobody)
        holdings.decisions().update(instructor=nobody)
        holdings.defences_scored().update(instructor=nobody)
    holdings.person.delete()


def _placeholder_user() -> User:
    """A placeholder user, because a hand-in or a decision must have an author. Nobody can sign in as it."""
    nobody = User(login=f"erased-{secrets.token_hex(12)}", last_name=BLANK)
    nobody.set_unusable_password()
    nobody.save()
    return nobody
