#!/usr/bin/env python
"""The `gearlab` command, for use in a checkout."""

from gearlab.cli import main

if __name__ == "__main__":
    main()
