"""The pictures of the bevel calculators."""

from gearlab.drawings.drawing import Drawer

DRAWINGS: dict[str, Drawer] = {}
