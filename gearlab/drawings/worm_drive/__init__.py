"""The pictures of the worm drive calculators."""

from gearlab.drawings.drawing import Drawer

DRAWINGS: dict[str, Drawer] = {}
