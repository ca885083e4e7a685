"""Moves a patronymic out of the first name, where a person or a class list had put it.

The release dropped the patronymics that it recognised in a list. Importing the list again brings them back.
"""

import re
from typing import Any

from django.db import migrations

from gearlab.classroom.accounts.alphabet import name_order

_WITH_PATRONYMIC = re.compile(
    r"(.+) (\w[\w'’ʼ]+(?:[иі]ч|[іїоеє]вна|[иі]чна|v[iy]ch|[ioe]vna))", re.IGNORECASE
)


def _split(apps: Any, schema_editor: Any) -> None:
    users = apps.get_model("accounts", "User").objects.using(schema_editor.connection.alias)
    for pk, last, given in list(users.filter(patronymic="").values_list("pk", "last_name", "first_name")):
        if found := _WITH_PATRONYMIC.fullmatch(given):
            first, patronymic = found.groups()
            order = name_order(last, first, patronymic)
            users.filter(pk=pk).update(first_name=first, patronymic=patronymic, name_order=order)


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0004_patronymic"),
    ]

    operations = [
        migrations.RunPython(_split, migrations.RunPython.noop),
    ]
