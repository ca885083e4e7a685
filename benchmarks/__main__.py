"""Runs the named benchmarks, or all of them: `make bench ARGS="calculation report"`."""

import os
import platform
import sys
import tempfile
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path

_MODULES = sorted(Path(__file__).parent.glob("[a-z]*.py"))
NAMES = [path.stem for path in _MODULES if "\ndef run(" in path.read_text("utf-8")]


def main(names: list[str]) -> None:
    if unknown := set(names) - set(NAMES):
        sys.exit(f"No such benchmark: {', '.join(unknown)}. There are: {', '.join(NAMES)}.")
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores", flush=True)
    for name in names:
        # Each has a process of its own, so that none inherits another's memory.
        process = get_context("fork").Process(target=_run, args=[name])
        process.start()
        process.join()
        if process.exitcode:
            sys.exit(process.exitcode)


def _run(name: str) -> None:
    import django

    with tempfile.TemporaryDirectory() as data:
        # Whatever site this shell is set up for, the benchmarks leave it alone.
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(GEARLAB_DATA=data, GEARLAB_SECRET_KEY="for the benchmarks alone")
        os.environ["DJANGO_SETTINGS_MODULE"] = "gearlab.settings"
        django.setup()
        module = import_module(f"benchmarks.{name}")
        print(f"\n{name}: {module.__doc__}")
        module.run()


if __name__ == "__main__":
    main(sys.argv[1:] or NAMES)
