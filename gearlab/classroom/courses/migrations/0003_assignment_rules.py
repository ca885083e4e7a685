from decimal import Decimal

from django.db import migrations, models

import gearlab.runtime.database.exact_json


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0002_exact_json"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="allows_overrides",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="cut_off",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="assignment",
            name="defence_points",
            field=models.DecimalField(decimal_places=2, default=Decimal("0"), max_digits=6),
        ),
        migrations.AddField(
            model_name="assignment",
            name="hidden",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="instructions",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="assignment",
            name="lab_number",
            field=models.CharField(blank=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="assignment",
            name="most_tries",
            field=models.PositiveSmallIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="assignment",
            name="opens_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="assignment",
            name="penalty_per_day",
            field=models.DecimalField(decimal_places=2, default=Decimal("0"), max_digits=6),
        ),
        migrations.AddField(
            model_name="assignment",
            name="required_parts",
            field=gearlab.runtime.database.exact_json.ExactJSONField(default=list),
        ),
        migrations.AddField(
            model_name="assignment",
            name="variant_labels",
            field=gearlab.runtime.database.exact_json.ExactJSONField(default=list),
        ),
        migrations.AddField(
            model_name="course",
            name="closes_calculators",
            field=models.BooleanField(default=False),
        ),
    ]
