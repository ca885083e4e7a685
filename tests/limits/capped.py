"""Runs each of the cases in a process of its own, which the kernel caps in memory and CPU time."""

import json
import math
import os
import resource
import sys
import time
from pathlib import Path

import django


def cap(megabytes, seconds):
    pages = int(Path("/proc/self/statm").read_text().split()[0])
    resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + megabytes * 2**20, -1))
    resource.setrlimit(resource.RLIMIT_CPU, (math.ceil(time.process_time()) + seconds, -1))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def main():
    """Prints what each case answered. A case that the kernel ended has no answer."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.limits.cases import CASES, prepare_site

    prepare_site()
    for name, case in CASES.items():
        if os.fork() == 0:
            try:
                send = case.prepare()
                cap(case.megabytes, case.seconds)
                started = time.process_time()
                print(json.dumps([name, send()[:20_000]]), flush=True)
                print(f"{name}: {time.process_time() - started:.2f} s", file=sys.stderr)
            except Exception as error:
                print(json.dumps([name, repr(error)]), flush=True)
            os._exit(0)
        os.wait()


if __name__ == "__main__":
    main()
