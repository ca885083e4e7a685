"""Template tags for the pages of other apps, whose views know nothing of teams."""

from django import template
from django.db.models import Exists, F, OuterRef

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course, Enrolment
from gearlab.classroom.submissions.models import EDITABLE, State, Submission, Version
from gearlab.classroom.teams.merging import labelled
from gearlab.classroom.teams.models import SetAside, TeamCode
from gearlab.runtime.web.address import Link

register = template.Library()


@register.simple_tag(takes_context=True)
def team_of(context: template.Context, submission: Submission) -> dict[str, object]:
    assignment, members = submission.assignment, submission.team
    changeable = submission.state == State.DRAFT and not assignment.course.archived
    has_room = changeable and len(members) < assignment.team_size
    code = TeamCode.objects.filter(submission=submission).first() if has_room else None
    set_aside = submission.set_aside.select_related("enrolment__student")
    return {
        "members": members,
        "changeable": changeable,
        "has_room": has_room,
        "code": code,
        "link": code and Link(context["request"], code.get_absolute_url()),
        "set_aside": [(each.enrolment, labelled(assignment, each.typed)) for each in set_aside],
    }


@register.filter
def former_versions(enrolment: Enrolment) -> list[Version]:
    """The last version that the student may open of each work that no longer counts for them."""
    versions = Version.objects.filter(
        submission__former_authors__enrolment=enrolment, submission__former_authors__last_version=F("number")
    )
    return list(versions.select_related("submission__assignment").order_by("pk"))


@register.filter
def former_authors(submission: Submission) -> list[Enrolment]:
    return [each.enrolment for each in submission.former_authors.select_related("enrolment__student")]


@register.simple_tag
def kept_for(user: User, course: Course) -> dict[str, object]:
    """What a student brought into work that is handed in. Its draft, which would show that, is closed."""
    if (enrolment := course.enrolments.filter(student=user).first()) is None:
        return {}
    closed = Submission.objects.filter(authors__enrolment=enrolment).exclude(state__in=EDITABLE)
    texts = SetAside.objects.filter(enrolment=enrolment, submission__in=closed)
    sent = Version.objects.filter(submission=OuterRef("pk"), number=OuterRef("photos__first_version"))
    photos = closed.annotate(photo=F("photos"), sent=Exists(sent)).filter(photo__isnull=False, sent=False)
    return {
        "versions": former_versions(enrolment),
        "texts": [
            (each.submission.assignment, labelled(each.submission.assignment, each.typed))
            for each in texts.select_related("submission__assignment")
        ],
        "photos": list(photos.values_list("photo", flat=True)),
    }
