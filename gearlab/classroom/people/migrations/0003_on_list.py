from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("people", "0002_code_issued_by"),
    ]

    operations = [
        migrations.AddField(
            model_name="consent",
            name="on_list",
            field=models.BooleanField(default=False),
        ),
    ]
