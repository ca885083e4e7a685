"""The pictures of the spur calculators."""

from gearlab.drawings.drawing import Drawer
from gearlab.drawings.spur.forces import forces
from gearlab.drawings.spur.mesh import mesh
from gearlab.drawings.spur.pair import pair

DRAWINGS: dict[str, Drawer] = {"spur-pair": pair, "spur-mesh": mesh, "spur-forces": forces}
