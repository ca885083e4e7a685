"""List each version's filled inputs, and give dealt variants the numbers that they were shown with."""

from typing import Any

from django.db import migrations, models
from django.db.models.functions import Cast

from gearlab.runtime.database.exact_json import ExactJSONField


def _list_filled_inputs(apps: Any, schema_editor: Any) -> None:
    versions, sheets, photos = (
        apps.get_model(name).objects.using(schema_editor.connection.alias)
        for name in ("submissions.Version", "submissions.FrozenSheet", "photos.Photo")
    )
    for pk, submission, number in list(versions.values_list("pk", "submission", "number")):
        data = sheets.filter(pk=pk).values_list("data", flat=True).first()
        inputs = data["sheet"]["Sheet"]["inputs"]["dict"] if data else {}
        filled = [
            key for key, value in inputs.items() if not isinstance(value, str) or any(map(str.isalnum, value))
        ]
        if (
            photos.filter(submission=submission, first_version__lte=number)
            .exclude(last_version__lt=number)
            .exists()
        ):
            filled.append("photos")
        versions.filter(pk=pk).update(filled=filled)


def _label_variants(apps: Any, schema_editor: Any) -> None:
    submissions = apps.get_model("submissions.Submission").objects.using(schema_editor.connection.alias)
    unlabelled = submissions.filter(variant__gt=0, variant_label="")
    unlabelled.update(variant_label=Cast("variant", models.CharField(max_length=20)))


class Migration(migrations.Migration):
    dependencies = [("photos", "0001_initial"), ("submissions", "0005_variant_label_and_withdrawal")]

    operations = [
        migrations.AddField(model_name="version", name="filled", field=ExactJSONField(default=list)),
        migrations.RunPython(_list_filled_inputs, migrations.RunPython.noop),
        migrations.RunPython(_label_variants, migrations.RunPython.noop),
    ]
