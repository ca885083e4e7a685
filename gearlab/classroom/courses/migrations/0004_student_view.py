import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("courses", "0003_assignment_rules")]

    operations = [
        migrations.AddField(
            model_name="course",
            name="original",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="student_views",
                to="courses.course",
            ),
        ),
    ]
