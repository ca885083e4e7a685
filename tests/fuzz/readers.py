"""Fuzzes a reader with atheris: `python -m tests.fuzz.readers NAME -max_total_time=60`.

The names are numbers, text, workbook, ods, docx, xls and photo.
"""

import os
import sys
import tempfile
from pathlib import Path

import atheris
import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
with atheris.instrument_imports(include=["gearlab.parsing", "gearlab.classroom.photos"]):
    django.setup()
    from tests.fuzz.targets import TARGETS

if __name__ == "__main__":
    target, seeds = TARGETS[sys.argv[1]]
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(seeds):
            Path(corpus, str(number)).write_bytes(seed)
        atheris.Setup([sys.argv[0], corpus, "-timeout=10", *sys.argv[2:]], target)
        atheris.Fuzz()
