"""Runs the named benchmarks, or all of them: `make bench ARGS="calculation report"`."""

import os
import platform
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import django

# A benchmark is a module here that has a `run`. None is imported before it is asked for.
NAMES = [
    path.stem
    for path in sorted(Path(__file__).parent.glob("[a-z]*.py"))
    if "\ndef run(" in path.read_text("utf-8")
]

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"No such benchmark: {', '.join(unknown)}. There are: {', '.join(NAMES)}.")
    # Whatever site this shell is set up for, the benchmarks leave it alone.
    os.environ.pop("DATABASE_URL", None)
    data = tempfile.TemporaryDirectory()
    os.environ.update(GEARLAB_DATA=data.name, GEARLAB_SECRET_KEY="for the benchmarks alone")
    os.environ["DJANGO_SETTINGS_MODULE"] = "gearlab.settings"
    django.setup()
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores")
    for name in sys.argv[1:] or NAMES:
        module = import_module(f"benchmarks.{name}")
        print(f"\n{name}: {module.__doc__}")
        module.run()
