"""The `gearlab` command. It runs Django's management commands, and shows no traceback."""

import io
import os
import sys
from importlib.metadata import version

from django.core.management import execute_from_command_line

from gearlab.runtime.paths import data_folder
from gearlab.runtime.secret import prepare_data_folder

_STORE_NOTHING = ("calc", "report", "draw", "model", "help")
_USAGE = """\
usage: gearlab COMMAND [options]

  serve     serve the site
  demo      add a sample course, and print its logins
  calc      calculate an input file, and print the result as JSON
  report    make the PDF report of an input file
  draw      make one drawing of an input file, as SVG, PDF, PNG or DXF
  model     make a 3D model of the worm, the wheel or both, as STL, 3MF, GLB or STEP
  roster    import a class list into a course, from a spreadsheet or a document
  grades    export a course's gradebook, as CSV or XLSX
  backup    write all of the site's data to one archive, even while it serves
  restore   check such an archive, and make it the site's data

`gearlab COMMAND --help` gives a command's options. Django's own commands work too.
"""


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "gearlab.settings"
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", line_buffering=True)
    try:
        _run(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:
        # The reader has seen enough, as `head` has. Python would complain again as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        if "--traceback" in sys.argv:
            raise
        sys.exit(f"gearlab: {type(error).__name__}: {error}")


def _run(arguments: list[str]) -> None:
    if arguments in ([], ["-h"], ["--help"], ["help"]):
        print(_USAGE, end="")
    elif arguments == ["--version"]:
        print(version("gearlab"))
    else:
        if arguments[0] not in _STORE_NOTHING and not {"-h", "--help"} & set(arguments):
            prepare_data_folder(data_folder())
        execute_from_command_line(["gearlab", *arguments])
