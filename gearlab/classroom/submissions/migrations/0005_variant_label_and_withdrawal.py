from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("submissions", "0004_name_the_means"),
    ]

    operations = [
        migrations.AddField(
            model_name="submission",
            name="variant_label",
            field=models.CharField(blank=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="version",
            name="withdrawn_at",
            field=models.DateTimeField(null=True),
        ),
    ]
