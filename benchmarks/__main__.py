"""Runs the named benchmarks, or all of them: `make bench ARGS="calculation report"`."""

import os
import platform
import sys
from importlib import import_module

import django

NAMES = ("calculation", "identification", "signing_in", "report", "classroom")

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"No such benchmark: {', '.join(unknown)}. There are: {', '.join(NAMES)}.")
    os.environ["DJANGO_SETTINGS_MODULE"] = "gearlab.settings"
    django.setup()
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores")
    for name in sys.argv[1:] or NAMES:
        module = import_module(f"benchmarks.{name}")
        print(f"\n{name}: {module.__doc__}")
        module.run()
