"""The pictures of the bevel calculators."""

from gearlab.drawings.bevel.forces import forces
from gearlab.drawings.bevel.section import section
from gearlab.drawings.drawing import Drawer

DRAWINGS: dict[str, Drawer] = {"bevel-section": section, "bevel-forces": forces}
