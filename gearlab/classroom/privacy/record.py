"""One person's data as JSON. It shows them no more of their work than the site does."""

from typing import Any

from django.db.models import Model, Q
from django.utils import timezone

from gearlab.classroom.accounts.names import NAME_PARTS
from gearlab.classroom.courses.models import Deadline, Enrolment
from gearlab.classroom.merging.models import Merge, Namesakes
from gearlab.classroom.people.models import Consent, OneTimeCode
from gearlab.classroom.privacy.holdings import Holdings
from gearlab.classroom.scores.models import Defence
from gearlab.classroom.submissions.models import Review, Submission, Version

FORMAT = 1

_Record = dict[str, Any]


def record_of(holdings: Holdings) -> _Record:
    person = holdings.person
    return {
        "format": FORMAT,
        "exported_at": timezone.now(),
        "account": _some(person, "login", *NAME_PARTS, "email", "role", "last_login"),
        "enrolments": [_enrolment(each) for each in holdings.enrolments()],
        "work": [_work(each, holdings) for each in holdings.work()],
        "former_versions": [
            {"work": each.submission_id, "assignment": str(each.submission.assignment), **_version(each)}
            for each in holdings.former_versions()
        ],
        "courses_taught": [course.title for course in person.courses_taught.all()],
        "decisions_made": [
            {"receipt": str(each.version), **_decision(each)}
            for each in holdings.decisions().select_related("version")
        ],
        "defences_scored": [_defence(each) for each in holdings.defences_scored()],
        "merges_made": list(Merge.objects.filter(by=person).values_list("merged_at", flat=True)),
        "one_time_codes": list(OneTimeCode.objects.filter(user=person).values("expires_at")),
        "one_time_codes_made": OneTimeCode.objects.filter(issued_by=person).count(),
        "saved_comments": [comment.text for comment in person.saved_comments.all()],
        "wrong_passwords": list(
            holdings.wrong_passwords().values("attempt_time", "ip_address", "user_agent")
        ),
    }


def _enrolment(enrolment: Enrolment) -> _Record:
    extensions = Deadline.objects.filter(enrolment=enrolment)
    return {
        "course": enrolment.course.title,
        "group": enrolment.group.name if enrolment.group else None,
        "removed": enrolment.removed,
        "joined_by_code": Consent.objects.filter(enrolment=enrolment).exists(),
        "merged_accounts": list(enrolment.merges.values("login", "name", "works", "by_slip", "merged_at")),
        "namesakes": Namesakes.objects.filter(Q(first=enrolment) | Q(second=enrolment)).count(),
        "extensions": [{"assignment": str(each.assignment), "until": each.moment} for each in extensions],
        "defences": [{"by": str(each.instructor), **_defence(each)} for each in enrolment.defences.all()],
    }


def _work(work: Submission, holdings: Holdings) -> _Record:
    return {
        **_some(work, "id", "state", "given", "variant_label", "tries", "virtual"),
        "course": work.assignment.course.title,
        "assignment": str(work.assignment),
        "team": list(map(str, work.team)),
        "draft": work.draft.typed,
        "set_aside": [each.typed for each in work.set_aside.filter(enrolment__student=holdings.person)],
        "versions": [_version(each) for each in work.versions.all()],
    }


def _version(version: Version) -> _Record:
    sheet = version.sheet(withheld=version.withheld)
    return {
        **_some(version, "number", "handed_in_at", "withdrawn_at", "virtual"),
        "receipt": str(version),
        "inputs": sheet.inputs,
        "values": sheet.values,
        "decisions": [{"by": str(each.instructor), **_decision(each)} for each in version.reviews.all()],
    }


def _decision(review: Review) -> _Record:
    said = _some(review, "decided_at", "outcome", "score", "marks", "comment", "field_comments")
    return said | _some(review, "top_score", "days_late", "penalty", "regrade", "regrade_note")


def _defence(defence: Defence) -> _Record:
    scored = _some(defence, "decided_at", "score", "top_score", "regrade", "regrade_note")
    return {"assignment": str(defence.assignment), **scored}


def _some(row: Model, *names: str) -> _Record:
    return {name: getattr(row, name) for name in names}
