"""Stores with each score the maximum and the lateness that it was given under."""

from datetime import timedelta
from decimal import Decimal

from django.db import migrations, models

from gearlab.runtime.database.exact_json import ExactJSONField

_ROWS_AT_ONCE = 200


def record_rules(apps, schema_editor):
    reviews = apps.get_model("submissions", "Review").objects
    for assignment in apps.get_model("courses", "Assignment").objects.prefetch_related("deadlines"):
        scored = reviews.filter(version__submission__assignment=assignment, outcome="accepted")
        related = ("version__submission__versions", "version__submission__authors__enrolment")
        changed = []
        for review in scored.prefetch_related(*related).iterator(_ROWS_AT_ONCE):
            days_late = _days_late(review.version.submission, assignment)
            changed.append(
                reviews.model(pk=review.pk, top_score=_top(review, assignment), days_late=days_late)
            )
        reviews.bulk_update(changed, ["top_score", "days_late"], batch_size=_ROWS_AT_ONCE)


def _top(review, assignment):
    """A score that is the plain sum of its marks was given out of the sum of their points."""
    if review.score and review.score == sum(Decimal(mark[-1]) for mark in review.marks):
        return sum(Decimal(mark[1]) for mark in review.marks)
    return assignment.top_score


def _days_late(work, assignment):
    """By the rule of the time, in which an extension replaced the group's deadline."""
    own = {(each.group_id, each.enrolment_id): each.moment for each in assignment.deadlines.all()}
    team = [author.enrolment for author in work.authors.all()]
    moments = [
        own.get((None, each.pk)) or own.get((each.group_id, None), assignment.deadline) for each in team
    ]
    if not moments or None in moments:
        return 0
    first = min(version.handed_in_at for version in work.versions.all() if not version.withdrawn_at)
    return max(0, (first - max(moments) - timedelta(minutes=1)).days + 1)


class Migration(migrations.Migration):
    dependencies = [
        ("submissions", "0008_tries_and_heading"),
        ("courses", "0003_assignment_rules"),
    ]

    operations = [
        migrations.AddField("version", "overrides", ExactJSONField(null=True)),
        migrations.AddField(
            "review", "top_score", models.DecimalField(max_digits=6, decimal_places=2, null=True)
        ),
        migrations.AddField("review", "days_late", models.PositiveIntegerField(null=True)),
        migrations.AddField(
            "review", "penalty", models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(0))
        ),
        migrations.AddField("review", "proposal", ExactJSONField(default=dict)),
        migrations.AddField("review", "regrade", ExactJSONField(null=True)),
        migrations.AddField("review", "regrade_note", models.TextField(blank=True, default="")),
        migrations.AddField(
            "review", "regrade_stamp", models.CharField(max_length=32, blank=True, default="")
        ),
        migrations.RunPython(record_rules, migrations.RunPython.noop),
    ]
