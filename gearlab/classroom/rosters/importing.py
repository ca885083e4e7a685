"""Enrolling a class list: all that was planned, or nothing."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from django.db import IntegrityError, transaction

from calculations.text import Text
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import group_named, lock_course
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.people.changes import remove_students
from gearlab.classroom.people.models import Consent
from gearlab.classroom.rosters.logins import Logins
from gearlab.classroom.rosters.matching import Match, Outcome, match_roster
from gearlab.classroom.rosters.plans import ADDING, Plan
from gearlab.classroom.rosters.students import Student
from gearlab.parsing.tables.grid import refusal

_Result = TypeVar("_Result")

_BATCH = 500


def check_open(course: Course) -> None:
    if course.archived:
        raise refusal(Text("The course is archived, so it takes no new students."))


def import_roster(course: Course, students: Sequence[Student]) -> list[Match]:
    """Enrol the students whose match is in no doubt, and return what was done with each."""
    return _under_lock(course, lambda: _store(course, match_roster(course, students)))


def carry_out(course: Course, make_plan: Callable[[], Plan]) -> Plan:
    """Make a plan while nobody else can change the course's people, and store it. `make_plan` may raise."""

    def act() -> Plan:
        plan = make_plan()
        _store(course, plan.matches)
        if plan.removals:
            remove_students(course.enrolments.filter(pk__in=[member.pk for member in plan.removals]))
        return plan

    return _under_lock(course, act)


def _under_lock(course: Course, act: Callable[[], _Result]) -> _Result:
    @transaction.atomic
    def attempt() -> _Result:
        # The lock makes the second of two simultaneous imports see the students of the first.
        check_open(lock_course(course.pk))
        return act()

    # Somebody may take a login between its choice and its saving. The second try then sees that.
    with suppress(IntegrityError):
        return attempt()
    return attempt()


def _store(course: Course, matches: list[Match]) -> list[Match]:
    moved = [each for each in matches if any(change.detail == "group" for change in each.changes)]
    placed = [*(each for each in matches if each.outcome in ADDING), *moved]
    groups = {
        name: group_named(course, name) for name in dict.fromkeys(each.student.group for each in placed)
    }
    enrolments = [
        Enrolment(course=course, student=account, group=groups[each.student.group])
        for each, account in zip(placed, _accounts(placed), strict=True)
    ]
    Enrolment.objects.bulk_create(
        enrolments,
        _BATCH,
        update_conflicts=True,
        update_fields=["group"],
        unique_fields=["course", "student"],
    )
    _change_accounts([each for each in matches if each.outcome is Outcome.CHANGED])
    Consent.objects.filter(pk__in=[each.member.pk for each in matches if each.member]).update(on_list=True)
    return matches


def _accounts(matches: list[Match]) -> list[User]:
    """Each student's account, made if there is none. A new account has no password yet."""
    logins = Logins(User.objects.values_list("login_key", flat=True))
    known = (each.member.enrolment.student if each.member else each.account for each in matches)
    accounts = [
        account or _new_account(each.student, logins) for each, account in zip(matches, known, strict=True)
    ]
    User.objects.bulk_create([account for account in accounts if account.pk is None], _BATCH)
    return accounts


def _new_account(student: Student, logins: Logins) -> User:
    account = User(
        login=logins.new(student.last_name, student.first_name),
        last_name=student.last_name,
        first_name=student.first_name,
        patronymic=student.patronymic,
        email=student.email,
    )
    account.set_unusable_password()
    return account.derive_keys()


def _change_accounts(matches: list[Match]) -> None:
    """Write the new names and emails. A login never changes: its owner has learnt it."""
    accounts: list[User] = []
    fields: set[str] = set()
    for match in matches:
        details = {change.detail: change.new for change in match.changes if change.detail != "group"}
        if details and match.member:
            account = match.member.enrolment.student
            for name, value in details.items():
                setattr(account, name, value)
            accounts.append(account.derive_keys())
            fields.update(details)
    User.objects.bulk_update(accounts, [*sorted(fields), "name_order"], _BATCH)
