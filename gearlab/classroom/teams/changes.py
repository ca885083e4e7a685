"""Everything that changes a team. Each change locks the assignment, and then the work that it touches."""

from contextlib import suppress

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext

from gearlab.classroom.courses.changes import lock_assignment
from gearlab.classroom.courses.models import Assignment, Enrolment
from gearlab.classroom.submissions.drafts import (
    ArchivedError,
    ClosedError,
    Edit,
    TooLongError,
    next_attempt,
    save_draft,
    start,
)
from gearlab.classroom.submissions.models import Author, Draft, State, Submission
from gearlab.classroom.teams.merging import Typed, merge_drafts
from gearlab.classroom.teams.models import SetAside, TeamCode

# So that leaving gives nobody new data, a new reducer or more tries.
_KEPT_ON_LEAVING = ("given", "variant", "variant_label", "tries", "virtual", "seed", "dealt")


class TeamError(Exception):
    """A change of team was refused. The message tells the user why."""


@transaction.atomic
def invite(team: Submission) -> TeamCode:
    assignment = _lock(team.assignment)
    team = get_object_or_404(Submission.objects.select_for_update(), pk=team.pk)
    _refuse(_why_closed(team) or _why_full(assignment, team))
    return TeamCode.objects.get_or_create(submission=team)[0]


@transaction.atomic
def join(code: TeamCode, student: Enrolment) -> None:
    """Add a student to the team whose code they were given. Joining twice changes nothing."""
    assignment = _lock(code.submission.assignment)
    if not TeamCode.objects.filter(pk=code.pk).exists():
        raise TeamError(gettext("The team has withdrawn this code."))
    team = Submission.objects.select_for_update().get(pk=code.submission_id)
    if (own := _locked_work(assignment, student)) != team:
        _refuse(why_not_join(assignment, team, own))
        _enter(team, student, own)


@transaction.atomic
def leave(team: Submission, student: Enrolment) -> Submission:
    """Let a student leave their team, and return their own copy of its draft and photos."""
    own = _locked_work(_lock(team.assignment), student) or team
    _refuse(_why_closed(own))
    return _split_off(own, student)


@transaction.atomic
def move(assignment: Assignment, student: Enrolment, teammate: Enrolment | None) -> None:
    """Move a student into a teammate's team or, with no `teammate`, out of their own.

    This is for instructors, and works after a hand-in too.
    """
    assignment = _lock(assignment)
    own = _locked_work(assignment, student)
    if teammate is None:
        if own:
            _split_off(own, student)
        return
    team = _locked_work(assignment, teammate)
    if team is None and own and own.authors.count() == 1 and not own.versions.exists():
        # The draft was typed for its own variant, so it is the one who has not started who moves.
        team, student, own = own, teammate, None
    team = team or start(assignment, teammate)
    if own == team:
        return
    _refuse(_why_full(assignment, team))
    if own and own.authors.count() == 1 and own.state != State.DRAFT:
        message = gettext("%(student)s is the only author of handed-in work, which would be left with none.")
        raise TeamError(message % {"student": student})
    _enter(team, student, own)


def give_up(own: Submission, student: Enrolment, team: Submission) -> None:
    """Take the student off `own`, and carry what is theirs over to `team`. The caller locks both.

    A draft that they had alone is deleted. Work with versions, even withdrawn ones, stays with no author.
    """
    alone, attempt = own.authors.count() == 1, next_attempt(own)
    own_draft = alone and own.state == State.DRAFT
    # Another team's readings and conclusions must not slip into this one's report.
    _carry_text(own, student, team, fill_in=own_draft)
    (own.set_aside if alone else own.set_aside.filter(enrolment=student)).update(submission=team)
    # Or a student who has used up their tries would get new ones in a new team.
    Submission.objects.filter(pk=team.pk, tries__lt=own.tries).update(tries=own.tries)
    if alone:
        unsent = own.photos.filter(first_version=attempt)
        unsent.filter(digest__in=team.photos.filter(last_version=None).values("digest")).delete()
        # They join the version being written, and none that is handed in.
        unsent.update(submission=team, first_version=next_attempt(team))
    _take_off(own, student)
    if alone and attempt == 1:
        own.delete()


def why_not_join(assignment: Assignment, team: Submission, own: Submission | None) -> str:
    """The reason why the student whose work is `own` may not join, or "" if they may."""
    if assignment.course.archived:
        return str(ArchivedError())
    if reason := _why_closed(team) or _why_full(assignment, team):
        return reason
    if own and own.state != State.DRAFT:
        return gettext("You have already handed in this work. Ask your instructor.")
    if own and own.authors.count() > 1:
        return gettext("You are in another team. Leave it first.")
    return ""


def _why_closed(team: Submission) -> str:
    fixed = gettext("This team has handed in its work, so only the instructor can change it.")
    return "" if team.state == State.DRAFT else fixed


def _why_full(assignment: Assignment, team: Submission) -> str:
    full = gettext("This team is full: the team size is %(size)d.") % {"size": assignment.team_size}
    return full if team.authors.count() >= assignment.team_size else ""


def _refuse(reason: str) -> None:
    if reason:
        raise TeamError(reason)


def _lock(assignment: Assignment) -> Assignment:
    current = lock_assignment(assignment.pk)
    _refuse(str(ArchivedError()) if current.course.archived else "")
    return current


def _locked_work(assignment: Assignment, student: Enrolment) -> Submission | None:
    place = Author.objects.filter(assignment=assignment, enrolment=student).first()
    return Submission.objects.select_for_update().get(pk=place.submission_id) if place else None


def _enter(team: Submission, student: Enrolment, own: Submission | None) -> None:
    if own:
        give_up(own, student, team)
    team.former_authors.filter(enrolment=student).delete()
    team.authors.create(assignment_id=team.assignment_id, enrolment=student)


def _carry_text(own: Submission, student: Enrolment, team: Submission, *, fill_in: bool) -> None:
    """With `fill_in`, the text fills the team's empty fields if its draft takes it. The rest is set aside."""
    fitting, differing = merge_drafts(own, team)
    aside = fitting | differing
    if fill_in:
        with suppress(ClosedError, TooLongError):
            _write_draft(team, fitting)
            aside = differing
    if aside:
        SetAside.objects.create(submission=team, enrolment=student, typed=aside)


def _take_off(team: Submission, student: Enrolment) -> None:
    team.authors.filter(enrolment=student).delete()
    if versions := team.versions.count():
        team.former_authors.update_or_create(enrolment=student, defaults={"last_version": versions})
    # Whoever knows the code could otherwise come back unasked.
    TeamCode.objects.filter(submission=team).delete()


def _split_off(team: Submission, student: Enrolment) -> Submission:
    """Take the student out of the team, and return the submission that they now have alone."""
    if team.authors.count() == 1:
        return team
    _take_off(team, student)
    kept = {name: getattr(team, name) for name in _KEPT_ON_LEAVING}
    own = Submission.objects.create(assignment_id=team.assignment_id, **kept)
    own.authors.create(assignment_id=team.assignment_id, enrolment=student)
    Draft.objects.create(submission=own, checked=team.draft.checked)
    _write_draft(own, team.draft.typed)
    team.set_aside.filter(enrolment=student).update(submission=own)
    for photo in team.photos.filter(last_version=None):
        own.photos.create(first_version=1, digest=photo.digest, preview=photo.preview, content=photo.content)
    return Submission.objects.get(pk=own.pk)


def _write_draft(work: Submission, typed: Typed) -> None:
    """Write text into a draft as an ordinary save, so that a teammate's open page merges it or asks."""
    edits = {name: Edit(text, work.revision) for name, text in typed.items()}
    save_draft(work, edits, attempt=next_attempt(work))
