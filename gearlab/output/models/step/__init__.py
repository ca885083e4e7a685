"""The worm and the wheel as STEP solids. This needs Open CASCADE, which is the optional extra `step`.

Only the modules inside this package import it, so this one can be imported anywhere.
"""

import shlex
import subprocess
import sys
from collections.abc import Sequence
from importlib.util import find_spec

from calculations.inputs import refuse
from calculations.text import Text
from calculations.worm.solids import PairShape

# The same as the extra in pyproject.toml.
REQUIREMENT = "cadquery-ocp-novtk==8.0.1.1.0"
MOST_TEETH = 200


def is_installed() -> bool:
    return find_spec("OCP") is not None


def how_to_install(python: str) -> Text:
    """GearLab is not on PyPI, so the command names the extra's package. It then works in any folder."""
    words = [python, "-m", "pip", "install", REQUIREMENT]
    command = subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)
    return Text("STEP needs the optional extra gearlab[step]. Install it with: {command}", command=command)


def step(shape: PairShape, names: Sequence[str]) -> bytes:
    """A STEP file of the parts "worm" and "wheel" that are named. Raises `RefusedError`."""
    if not is_installed():
        refuse("output", how_to_install(sys.executable))
    if "wheel" in names and shape.z2 > MOST_TEETH:
        reason = Text(
            "STEP takes a wheel with up to {most} teeth. Choose another format.", most=str(MOST_TEETH)
        )
        refuse("z2", reason)
    from gearlab.output.models.step import kernel, wheel, worm

    makers = {"worm": worm.worm, "wheel": wheel.wheel}
    return kernel.step_file({name: makers[name](shape) for name in names})
