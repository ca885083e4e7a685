"""The pictures of the conchoidal calculators."""

from gearlab.drawings.conchoidal.path import path_of_contact
from gearlab.drawings.conchoidal.rack import rack_contour
from gearlab.drawings.conchoidal.teeth import tooth_profiles
from gearlab.drawings.drawing import Drawer

DRAWINGS: dict[str, Drawer] = {
    "conchoidal-rack": rack_contour,
    "conchoidal-teeth": tooth_profiles,
    "conchoidal-path": path_of_contact,
}
