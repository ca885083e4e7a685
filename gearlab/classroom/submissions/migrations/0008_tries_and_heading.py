"""Count a team's tries, and keep with each version what its title page says of the assignment."""

from typing import Any

from django.db import migrations, models

from gearlab.runtime.database.exact_json import ExactJSONField


def _name_the_variants(apps: Any, schema_editor: Any) -> None:
    versions = apps.get_model("submissions.Version").objects.using(schema_editor.connection.alias)
    for label in set(versions.values_list("submission__variant_label", flat=True)) - {""}:
        versions.filter(submission__variant_label=label).update(heading={"variant": label})


class Migration(migrations.Migration):
    dependencies = [("submissions", "0007_former_author")]

    operations = [
        migrations.AddField(
            model_name="submission", name="tries", field=models.PositiveIntegerField(default=0)
        ),
        migrations.AddField(model_name="draft", name="checked", field=ExactJSONField(default=dict)),
        migrations.AddField(model_name="version", name="heading", field=ExactJSONField(default=dict)),
        migrations.RunPython(_name_the_variants, migrations.RunPython.noop),
    ]
