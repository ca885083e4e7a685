"""The pictures of the spur calculators."""

from gearlab.drawings.drawing import Drawer

DRAWINGS: dict[str, Drawer] = {}
