"""The `roster` command, which imports a class list into a course."""

import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext

from calculations.inputs import RefusedError
from gearlab.classroom.courses.codes import read_code
from gearlab.classroom.courses.models import Course
from gearlab.classroom.rosters.importing import check_open
from gearlab.classroom.rosters.reports import Json, refused
from gearlab.classroom.rosters.unattended import Orders, import_list
from gearlab.operations.database import prepare_database
from gearlab.parsing.tables.grid import refusal
from gearlab.public.calculators.files import read_file
from gearlab.runtime.command import REFUSED, GearLabCommand


class Command(GearLabCommand):
    """The options and the work of `gearlab roster`."""

    help = (
        "Enrol the students of a class list, and print them as JSON. One bad or doubtful row stops them all."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("action", choices=["import"])
        parser.add_argument("course", metavar="COURSE", help="the course's code")
        parser.add_argument(
            "file", metavar="FILE", help="a CSV, XLSX, XLS, ODS or DOCX file, or - for standard input"
        )
        parser.add_argument("--dry-run", action="store_true", help="read the list, and store nothing")
        parser.add_argument(
            "--doubtful",
            choices=["skip", "enrol"],
            help="leave out the doubtful rows, or enrol them as they were read",
        )
        parser.add_argument(
            "--similar",
            choices=["same", "another"],
            help="take a row that may be an enrolled student for them, or for another person",
        )

    def handle(self, *args: Any, course: str, file: str, dry_run: bool, **options: Any) -> None:
        prepare_database()
        orders = Orders(dry_run, options["doubtful"], options["similar"])
        try:
            output = import_list(_course(course), read_file(file), orders)
        except RefusedError as error:
            output = refused(error)
        self.stdout.write(json.dumps(output, ensure_ascii=False, indent=2))
        if output["problems"]:
            raise CommandError("\n".join(map(_complaint, output["problems"])), returncode=REFUSED)


def _course(code: str) -> Course:
    if (course := Course.objects.filter(code=read_code(code)).first()) is None:
        raise refusal(gettext("There is no course with the code “%(code)s”.") % {"code": code})
    check_open(course)
    return course


def _complaint(problem: Json) -> str:
    if problem["row"] is None:
        return str(problem["message"])
    return gettext("Row %(number)d, %(message)s") % {"number": problem["row"], "message": problem["message"]}
