"""The pictures of the conchoidal calculators."""

from gearlab.drawings.drawing import Drawer

DRAWINGS: dict[str, Drawer] = {}
