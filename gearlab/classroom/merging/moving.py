"""Carrying out a merge: everything that points at the absorbed account moves to the one that is kept."""

from collections.abc import Collection

from django.db.models import F, Model

from gearlab.classroom.accounts.hashing import digest
from gearlab.classroom.accounts.models import User
from gearlab.classroom.accounts.names import NAME_PARTS
from gearlab.classroom.courses.models import Deadline, Enrolment
from gearlab.classroom.merging.models import Merge, Namesakes
from gearlab.classroom.merging.plan import Part, Plan, Works
from gearlab.classroom.people.models import Consent, OneTimeCode
from gearlab.classroom.people.permissions import editable_students, resettable_by
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.scores.signals import announce
from gearlab.classroom.submissions.models import Author, FormerAuthor, Version
from gearlab.classroom.teams.changes import give_up
from gearlab.classroom.teams.models import SetAside

# The columns that point at an enrolment, and that simply change over once their clashes are settled.
REPOINTED: tuple[tuple[type[Model], str], ...] = (
    (Author, "enrolment"),
    (FormerAuthor, "enrolment"),
    (SetAside, "enrolment"),
    (Deadline, "enrolment"),
    (Defence, "enrolment"),
    (Merge, "enrolment"),
    (Namesakes, "first"),
    (Namesakes, "second"),
)


def carry_out(plan: Plan, by: User | None, counting: Collection[int] = ()) -> None:
    """For a caller that holds the locks. With no `by`, the student did it with their slip."""
    moving = [part.absorbed for part in plan.parts]
    slips = list(OneTimeCode.objects.filter(enrolment__in=moving, replaces=digest(plan.absorbed.password)))
    places = [_move_place(plan, part, by, counting) for part in plan.parts]
    name = plan.name
    for field in (*NAME_PARTS, "email"):
        setattr(plan.kept, field, getattr(name, field))
    plan.kept.save(update_fields=[*NAME_PARTS, "email", "name_order"])
    if by:
        _keep_slips(slips, places, by)
    Enrolment.with_removed.filter(pk__in=[each.pk for each in moving]).delete()
    if not plan.stays_elsewhere:
        plan.absorbed.delete()


def _move_place(plan: Plan, part: Part, by: User | None, counting: Collection[int]) -> Enrolment:
    old = part.absorbed
    new = part.kept or Enrolment(course=old.course, student=plan.kept, removed=old.removed)
    new.group = (old.group or new.group) if plan.from_list else (new.group or old.group)
    new.removed = new.removed and old.removed
    new.save()
    for works in part.works:
        _settle_work(works, new, old, counting)
    _settle_former_work(new, old)
    _settle_extensions(new, part.extensions)
    for model, column in REPOINTED:
        model._base_manager.filter(**{column: old}).update(**{column: new})
    _drop_needless_rows(new)
    _settle_defences(new, [scores[0] for scores in part.defences])
    for assignment in old.course.assignments.all():
        announce(assignment.pk, [new.pk])
    hand_ins = Version.objects.filter(handed_in_by=plan.absorbed, submission__assignment__course=old.course)
    hand_ins.update(handed_in_by=plan.kept)
    _settle_consent(new, old, joins=by is None, from_list=plan.from_list)
    new.merges.create(
        login=plan.absorbed.login,
        name=str(plan.absorbed),
        works=len(part.works),
        by_slip=by is None,
        by=by,
    )
    return new


def _settle_work(works: Works, new: Enrolment, old: Enrolment, counting: Collection[int]) -> None:
    """Leave the two enrolments with one place in one team."""
    if works.kept == works.absorbed:
        works.absorbed.authors.filter(enrolment=old).delete()
    elif works.rivals:
        counts, other = sorted(works.rivals, key=lambda work: work.pk not in counting)
        give_up(other, old if other == works.absorbed else new, counts)


def _settle_consent(new: Enrolment, old: Enrolment, *, joins: bool, from_list: bool) -> None:
    """A student who `joins` with their slip consents as one who joins by the code does."""
    given = list(Consent.objects.filter(enrolment__in=[new, old]).values_list("on_list", flat=True))
    if given or joins:
        Consent.objects.update_or_create(enrolment=new, defaults={"on_list": from_list or any(given)})


def _settle_former_work(new: Enrolment, old: Enrolment) -> None:
    """Where both were authors of the same work, the one who stayed longer opens all that the other does."""
    seen = set()
    for each in FormerAuthor.objects.filter(enrolment__in=[new, old]).order_by("-last_version"):
        if each.submission_id in seen:
            each.delete()
        seen.add(each.submission_id)


def _settle_extensions(new: Enrolment, moving: list[Deadline]) -> None:
    """Of two extensions on one assignment, the later stays."""
    for extension in moving:
        if own := Deadline.objects.filter(enrolment=new, assignment=extension.assignment).first():
            min(extension, own, key=lambda each: each.moment).delete()


def _settle_defences(new: Enrolment, counting: list[Defence]) -> None:
    """The last row is the score that stands, so the one that is to count is given again if it is not last."""
    for defence in counting:
        if not Defence.objects.standing().contains(defence):
            defence.pk, defence._state.adding, defence.enrolment = None, True, new
            defence.save()


def _drop_needless_rows(new: Enrolment) -> None:
    own_work = Author.objects.filter(enrolment=new).values("submission")
    FormerAuthor.objects.filter(enrolment=new, submission__in=own_work).delete()
    Namesakes.objects.filter(first=new, second=F("first")).delete()


def _keep_slips(slips: list[OneTimeCode], places: list[Enrolment], by: User) -> None:
    """Make the absorbed account's slips open the kept one, if `by` could have made such a slip anyway."""
    for place in places:
        teaches = place.course.is_taught_by(by)
        if (resettable_by(by, place.course) if teaches else editable_students(place.course)).contains(place):
            student = place.student
            moved = OneTimeCode.objects.filter(pk__in=[each.pk for each in slips])
            moved.update(user=student, enrolment=place, replaces=digest(student.password))
            if teaches:
                moved.update(issued_by=by)
            return
