"""The `grades` command, which exports a course's gradebook."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext

from gearlab.classroom.courses.codes import read_code
from gearlab.classroom.courses.models import Course
from gearlab.classroom.exports.gradebook import Gradebook
from gearlab.classroom.exports.spreadsheets import FORMATS
from gearlab.classroom.scores.pending import with_pending_changes
from gearlab.operations.database import prepare_database
from gearlab.public.calculators.files import write_output
from gearlab.runtime.command import REFUSED, GearLabCommand


class Command(GearLabCommand):
    """The options and the work of `gearlab grades`."""

    help = "Write a course's gradebook, with a row for every enrolled student."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("action", choices=["export"])
        parser.add_argument("course", metavar="COURSE", help="the course's code")
        parser.add_argument("-o", "--output", metavar="OUT.csv|.xlsx", type=Path, required=True)

    def handle(self, *args: Any, course: str, output: Path, **options: Any) -> None:
        file_format = FORMATS.get(output.suffix.lower().removeprefix("."))
        if file_format is None:
            message = gettext("The name of the gradebook's file must end in .csv or .xlsx.")
            raise CommandError(message, returncode=REFUSED)
        prepare_database()
        found = Course.objects.filter(code=read_code(course)).first()
        if found is None:
            message = gettext("There is no course with the code “%(code)s”.")
            raise CommandError(message % {"code": course}, returncode=REFUSED)
        gradebook = Gradebook(found)
        write_output(output, file_format.write(gradebook))
        for assignment in with_pending_changes(gradebook.assignments):
            self.stderr.write(gettext("Some scores of “%(title)s” await a regrade.") % {"title": assignment})
