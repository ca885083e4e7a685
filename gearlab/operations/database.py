"""Bringing the database up to date, which every command that needs it does first."""

from django.core.management import CommandError, call_command
from django.db import OperationalError
from django.utils.translation import gettext


def prepare_database() -> None:
    try:
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
    except OperationalError as error:
        raise CommandError(gettext("The database cannot be opened: %(cause)s") % {"cause": error}) from None
