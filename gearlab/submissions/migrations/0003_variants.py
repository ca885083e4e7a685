from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("submissions", "0002_marks_and_fingerprints"),
    ]

    operations = [
        migrations.AddField(
            model_name="submission",
            name="given",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="variant",
            field=models.PositiveIntegerField(default=0),
        ),
    ]
